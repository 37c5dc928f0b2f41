// The few kinds of Grafana panel that the dashboards use, and their layout.
const GRID_WIDTH = 24;
const datasource = { type: 'prometheus', uid: '${datasource}' };
const PHASE_COLOURS = { Passed: 'green', Failed: 'red', Errored: 'orange', Stopped: 'purple', Running: 'blue' };

/** PromQL by legend, or by the name of a column. */
type Queries = Record<string, string>;
type Panel = { type: string } & Record<string, unknown>;

interface Row {
  title?: string;
  height: number;
  /** They share the row's width equally. */
  panels: Panel[];
}

function targets(queries: Queries, options: object = {}): object[] {
  return Object.entries(queries).map(([legendFormat, expr], index) => {
    return { refId: refId(index), datasource, expr, legendFormat, ...options };
  });
}

function refId(index: number): string {
  return String.fromCharCode(65 + index);
}

function fixedColour(fixedColor: string): object {
  return { mode: 'fixed', fixedColor };
}

function override(name: string, properties: Record<string, unknown>): object {
  return {
    matcher: { id: 'byName', options: name },
    properties: Object.entries(properties).map(([id, value]) => ({ id, value })),
  };
}

const INSTANT = { instant: true, range: false };
const LEGEND = { showLegend: true, displayMode: 'list', placement: 'bottom' };

export function stat(title: string, unit: string, query: string): Panel {
  return {
    type: 'stat',
    title,
    targets: targets({ [title]: query }, INSTANT),
    fieldConfig: { defaults: { unit, color: fixedColour('text') }, overrides: [] },
    options: { graphMode: 'none', colorMode: 'value', reduceOptions: { calcs: ['lastNotNull'] } },
  };
}

/** Shows the label `phase` of the query's series. */
export function verdict(title: string, query: string): Panel {
  const overrides = Object.entries(PHASE_COLOURS).map(([phase, name]) => override(phase, { color: fixedColour(name) }));
  return {
    type: 'stat',
    title,
    targets: targets({ '{{phase}}': `max by (phase) (${query})` }, INSTANT),
    fieldConfig: { defaults: { color: fixedColour('gray') }, overrides },
    options: { graphMode: 'none', colorMode: 'background', textMode: 'name', reduceOptions: { calcs: ['last'] } },
  };
}

export function graph(title: string, unit: string, queries: Queries, description?: string): Panel {
  return {
    type: 'timeseries',
    title,
    description,
    interval: '5s',
    targets: targets(queries),
    fieldConfig: {
      defaults: { unit, min: 0, custom: { lineWidth: 2, fillOpacity: 8, showPoints: 'never' } },
      overrides: [override('Failed', { color: fixedColour('red') })],
    },
    options: { legend: LEGEND, tooltip: { mode: 'multi', sort: 'desc' } },
  };
}

/** Joins the queries on their labels, into a row for each set of labels and a column for each query. */
function joined(queries: Queries, headings: Record<string, string>): { targets: object[]; transformations: object[] } {
  const columns = Object.keys(queries).map((name, index) => [`Value #${refId(index)}`, name]);
  const renameByName = { ...headings, ...Object.fromEntries(columns) };
  const indexByName = Object.fromEntries(Object.keys(renameByName).map((name, index) => [name, index]));
  return {
    targets: targets(queries, { ...INSTANT, format: 'table' }),
    transformations: [
      { id: 'merge', options: {} },
      { id: 'organize', options: { excludeByName: { Time: true }, indexByName, renameByName } },
    ],
  };
}

function coloured(words: Record<string, [text: string, colour: string]>): Record<string, unknown> {
  const options = Object.entries(words).map(([value, [text, color]]) => [value, { text, color }]);
  return {
    mappings: [{ type: 'value', options: Object.fromEntries(options) }],
    'custom.cellOptions': { type: 'color-text' },
  };
}

/** What a column may name in the place of a unit. */
const STYLES: Record<string, Record<string, unknown>> = {
  held: coloured({ 0: ['Missed', 'red'], 1: ['Met', 'green'] }),
  warning: coloured({ 0: ['No', 'text'], 1: ['Yes', 'orange'] }),
};

interface Table {
  /** Headings by the name of a metric label. */
  keys: Record<string, string>;
  /** Two or more, since Grafana names a lone column otherwise. */
  columns: Record<string, [unit: string, query: string]>;
  descendingBy: string;
  /** Where the column `run` leads. */
  runLink?: string;
}

export function table(title: string, { keys, columns, descendingBy, runLink }: Table): Panel {
  const entries = Object.entries(columns);
  const overrides = entries.map(([name, [unit]]) => override(name, STYLES[unit] ?? { unit }));
  if (keys.phase) {
    const phases = Object.entries(PHASE_COLOURS).map(([phase, colour]) => [phase, [phase, colour]]);
    overrides.push(override(keys.phase, coloured(Object.fromEntries(phases))));
  }
  if (keys.run && runLink) overrides.push(override(keys.run, { links: [{ title: 'Open the run', url: runLink }] }));
  return {
    type: 'table',
    title,
    ...joined(Object.fromEntries(entries.map(([name, [, query]]) => [name, query])), keys),
    fieldConfig: { defaults: { color: fixedColour('text') }, overrides },
    options: { sortBy: [{ displayName: descendingBy, desc: true }] },
  };
}

/** A group of bars for each value of the label `key`, in the order that the query `order` gives them. */
export function bars(title: string, unit: string, key: string, order: string, queries: Queries): Panel {
  const { targets, transformations } = joined({ Order: order, ...queries }, { [key]: key });
  return {
    type: 'barchart',
    title,
    targets,
    transformations: [
      ...transformations,
      { id: 'sortBy', options: { sort: [{ field: 'Order' }] } },
      { id: 'organize', options: { excludeByName: { Order: true } } },
    ],
    fieldConfig: { defaults: { unit, min: 0, color: { mode: 'palette-classic' } }, overrides: [] },
    options: { xField: key, xTickLabelRotation: -30, showValue: 'never', legend: LEGEND, tooltip: { mode: 'multi' } },
  };
}

const SORT = { ascending: 1, naturalDescending: 8 };
const ON_TIME_RANGE_CHANGE = 2;

export function variable(name: string, label: string, query: string, sort: keyof typeof SORT = 'ascending'): object {
  return { type: 'query', name, label, datasource, query, refresh: ON_TIME_RANGE_CHANGE, sort: SORT[sort] };
}

function layOut(rows: Row[]): object[] {
  const placed: object[] = [];
  let y = 0;
  for (const { title, height: h, panels } of rows) {
    if (title) placed.push({ type: 'row', title, collapsed: false, gridPos: { x: 0, y: y++, w: GRID_WIDTH, h: 1 } });
    const w = GRID_WIDTH / panels.length;
    placed.push(...panels.map((panel, index) => ({ ...panel, datasource, gridPos: { x: index * w, y, w, h } })));
    y += h;
  }
  return placed.map((panel, index) => ({ id: index + 1, ...panel }));
}

export interface Dashboard {
  uid: string;
  title: string;
  from: string;
  refresh: string;
  variables: object[];
  rows: Row[];
}

export function dashboardJson({ uid, title, from, refresh, variables, rows }: Dashboard): string {
  const source = { type: 'datasource', name: 'datasource', label: 'Data source', query: 'prometheus' };
  const model = {
    uid,
    title,
    tags: ['kubemeter'],
    schemaVersion: 39,
    graphTooltip: 1,
    time: { from, to: 'now' },
    refresh,
    links: [{ type: 'dashboards', tags: ['kubemeter'], includeVars: true }],
    templating: { list: [source, ...variables] },
    panels: layOut(rows),
  };
  return `${JSON.stringify(model, undefined, 2)}\n`;
}
