const text = (name: string, value: string | number): string => `<stringProp name="${name}">${value}</stringProp>`;
const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

function element(tag: string, name: string, properties = '', children = ''): string {
  return `<${tag} testname="${name}">${properties}</${tag}><hashTree>${children}</hashTree>\n`;
}

const pause = (name: string): string => element('TestAction', name, text('ActionProcessor.action', 1));
const loops = `<elementProp name="ThreadGroup.main_controller">${text('LoopController.loops', 1)}</elementProp>`;
const group = (children: string): string =>
  element('ThreadGroup', 'Users', text('ThreadGroup.num_threads', 1) + loops, children);
const plan = (children: string): string =>
  `<jmeterTestPlan><hashTree>${element('TestPlan', 'Plan', '', children)}</hashTree></jmeterTestPlan>`;

const debug = (name: string): string => element('DebugSampler', name);
const row = (index: number): string =>
  `<elementProp>${text('Argument.name', `v${index}`)}${text('Argument.value', `\${v${index - 1}}`.repeat(index % 2))}</elementProp>`;
const variables = (rows: string): string =>
  element('Arguments', 'Variables', `<collectionProp name="Arguments.arguments">${rows}</collectionProp>`);
const moduleAt = (name: string): string =>
  element(
    'ModuleController',
    'Module',
    `<collectionProp name="ModuleController.node_path">${['Plan', 'Plan', name].map((step) => text('step', step)).join('')}</collectionProp>`,
  );
const include = element('IncludeController', 'Include', text('IncludeController.includepath', 'C:\\part.jmx'));
const dataSet = (index: number): string =>
  element('CSVDataSet', 'Data', text('filename', `C:\\${index}\\rows.csv`) + text('variableNames', 'v'));

const sharedPace = element('ConstantThroughputTimer', 'Pace', text('throughput', 60) + text('calcMode', 3));

/** The files that the plans name, and a LoadTest that splits the plan. */
export const BESIDE_PLAN = {
  'part.jmx': plan(element('TestFragmentController', 'Part', '', pause('p'))),
  'rows.csv': 'x\n',
  'split.yaml': JSON.stringify({
    apiVersion: 'kubemeter.dev/v1alpha1',
    kind: 'LoadTest',
    metadata: { name: 'split' },
    spec: { plan: { configMap: { name: 'plan' }, path: 'plan.jmx' }, distribution: 'Split', splitFiles: ['rows.csv'] },
  }),
};

/** Plans that grow in one way each, by their size in elements or the like. They send nothing. */
export const GROWING_PLANS: Record<string, (size: number) => string> = {
  samplers: (size) => plan(group(times(size, (index) => debug(`s${index}`)))),
  requests: (size) => {
    const requests = times(size, (index) => element('HTTPSamplerProxy', 'r', text('HTTPSampler.path', `/${index}`)));
    return plan(group(element('LoopController', 'Never', text('LoopController.loops', 0), requests)));
  },
  'thread groups': (size) => plan(times(size / 2, () => group(pause('p')))),
  nesting: (size) => {
    const tower = times(200, () => '<GenericController/><hashTree>') + pause('p') + '</hashTree>'.repeat(200);
    return plan(group(tower.repeat(size / 200)));
  },
  variables: (size) => plan(variables(times(size, row)) + group(pause('p'))),
  'tables of variables': (size) => plan(group(times(size / 2, (index) => variables(row(index)) + pause('p')))),
  modules: (size) => {
    const parts = times(size / 5, (index) => element('TestFragmentController', `f${index}`, '', pause('p')));
    return plan(parts + group(times(size / 5, (index) => moduleAt(`f${index}`))));
  },
  includes: (size) => plan(group(include.repeat(size / 10))),
  'data paths': (size) => plan(group(times(size / 10, dataSet) + pause('p'))),
  'one long name': (size) => plan(group(debug('&amp;\\x$ '.repeat(size * 10)))),
  references: (size) => plan(group(debug(times(size, (index) => `\${v${index}}\${__P(p,${index})}`)))),
  'one open reference': (size) => plan(group(debug(`\${v}\${${'a('.repeat(size * 5)}`))),
};

/** These are checked through `split.yaml`, and not run. */
export const GROWING_SPLIT_PLANS: typeof GROWING_PLANS = {
  'split groups': (size) => plan(group(dataSet(0) + sharedPace + debug('s')).repeat(size / 4)),
};
