import { formatRows, JTL_HEADER } from '../../../../../results/jtl/csv-row.ts';
import { simpleDateFormat } from '../../../../java/time/simple-date-format.ts';
import type { SampleResult } from '../../../sample-result.ts';
import type { Variables } from '../../../variables.ts';
import type { FormatSettings, ResultFormat } from './format.ts';
import type { SaveConfig, SaveOption } from './save-config.ts';

type Cell = (result: SampleResult, variables: Variables) => string | number | boolean;
type Column = readonly [option: SaveOption, heading: string, cell: Cell];

function allColumns(settings: FormatSettings): Column[] {
  const printDate = settings.datePattern === undefined ? Number : simpleDateFormat(settings.datePattern);
  return [
    ['timestamp', 'timeStamp', (result) => printDate(settings.timeStampOf(result))],
    ['time', 'elapsed', (result) => result.elapsed],
    ['label', 'label', (result) => result.label],
    ['code', 'responseCode', (result) => result.responseCode],
    ['message', 'responseMessage', (result) => result.responseMessage],
    ['threadName', 'threadName', (result) => result.threadName],
    ['dataType', 'dataType', (result) => result.dataType],
    ['success', 'success', (result) => result.success],
    ['saveAssertionResultsFailureMessage', 'failureMessage', (result) => result.failureMessage],
    ['bytes', 'bytes', (result) => result.bytes],
    ['sentBytes', 'sentBytes', (result) => result.sentBytes],
    ['threadCounts', 'grpThreads', (result) => result.groupThreads],
    ['threadCounts', 'allThreads', (result) => result.allThreads],
    ['url', 'URL', (result) => result.url || 'null'],
    ['fileName', 'Filename', (result) => result.savedAs],
    ['latency', 'Latency', (result) => result.latency],
    ['encoding', 'Encoding', (result) => result.encoding || 'UTF-8'],
    ['sampleCount', 'SampleCount', () => 1],
    ['sampleCount', 'ErrorCount', (result) => (result.success ? 0 : 1)],
    ['hostname', 'Hostname', () => settings.hostname],
    ['idleTime', 'IdleTime', (result) => result.idleTime],
    ['connectTime', 'Connect', (result) => result.connectTime],
  ];
}

export function csvHeadings(config: SaveConfig, settings: FormatSettings): string[] {
  return allColumns(settings).flatMap(([option, heading]) => (config[option] ? [heading] : []));
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Throws a DatePatternError for a time stamp format that is none. */
export function csvFormat(config: SaveConfig, settings: FormatSettings): ResultFormat {
  const { delimiter, sampleVariables } = settings;
  const columns = allColumns(settings).filter(([option]) => config[option]);
  const headings = `${[...csvHeadings(config, settings), ...sampleVariables.map(quoted)].join(delimiter)}\n`;
  const frame = { header: config.fieldNames ? headings : '', footer: '', readsBody: false };
  const isDefault =
    headings === JTL_HEADER && config.subresults && settings.stampsStart && settings.datePattern === undefined;
  if (isDefault) return { ...frame, print: formatRows };

  const cells: Cell[] = columns.map(([, , cell]) => cell);
  for (const name of sampleVariables) cells.push((_result, variables) => variables.get(name) ?? 'null');
  const field = (value: ReturnType<Cell>): ReturnType<Cell> =>
    typeof value === 'string' && (value.includes(delimiter) || /["\r\n]/.test(value)) ? quoted(value) : value;
  const print = (result: SampleResult, variables: Variables): string => {
    let rows = `${cells.map((cell) => field(cell(result, variables))).join(delimiter)}\n`;
    if (config.subresults) for (const subSample of result.subSamples) rows += print(subSample, variables);
    return rows;
  };
  return { ...frame, print };
}
