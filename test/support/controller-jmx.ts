import { element, javaTest, prefixed } from './jmx.ts';

/** Builds an element whose properties all start with its tag. */
const builder =
  (tag, prefix = tag) =>
  (name, settings, ...children) =>
    element(tag, name, prefixed(prefix, settings), ...children);

export const failing = (name, ...children) => javaTest(name, { Status: 'FAILED', ResponseCode: 500 }, ...children);
export const samplers = (...names) => names.map((name) => javaTest(name)).join('');
export const simple = (name, ...children) => element('GenericController', name, {}, ...children);
export const once = (...children) => element('OnceOnlyController', 'Once', {}, ...children);
export const loop = (name, loops, ...children) => builder('LoopController')(name, { loops }, ...children);
export const whileLoop = (name, condition, ...children) => builder('WhileController')(name, { condition }, ...children);
export const runtime = (name, seconds, ...children) => builder('RunTime')(name, { seconds }, ...children);
export const forEach = (name, settings, ...children) =>
  builder('ForeachController')(
    name,
    { inputVal: 'in', returnVal: 'out', useSeparator: true, ...settings },
    ...children,
  );
export const ifWith = (settings, ...children) => builder('IfController')('If', settings, ...children);
export const when = (condition, ...children) => ifWith({ condition, useExpression: true }, ...children);
export const switchOn = (value, ...children) => builder('SwitchController')('Switch', { value }, ...children);
export const interleave = (settings, ...children) => builder('InterleaveControl')('Interleave', settings, ...children);
export const random = (style, ...children) =>
  builder('RandomController', 'InterleaveControl')('Random', { style }, ...children);
export const randomOrder = (...children) => element('RandomOrderController', 'Random Order', {}, ...children);
export const throughput = (settings, ...children) => builder('ThroughputController')('Share', settings, ...children);
export const locked = (lockName, ...children) =>
  builder('CriticalSectionController')('Lock', { lockName }, ...children);
export const include = (includepath, ...children) =>
  builder('IncludeController')('Include', { includepath }, ...children);
export const fragment = (name, ...children) => element('TestFragmentController', name, { enabled: false }, ...children);
export const moduleAt = (...path) =>
  builder('ModuleController')('Module', { node_path: ['Test Plan', 'Test Plan', ...path] });
export const transaction = (name, ...children) =>
  builder('TransactionController')(name, { parent: false, includeTimers: false }, ...children);
export const parentTransaction = (name, ...children) =>
  builder('TransactionController')(name, { parent: true, includeTimers: false }, ...children);
export const parallel = (name, settings, ...children) =>
  element('com.blazemeter.jmeter.controller.ParallelSampler', name, settings, ...children);

const FLOW_ACTIONS = ['stop', 'pause', 'stopNow', 'nextThreadLoop', 'continue', 'break'];
export const flowControl = (action, settings = {}, ...children) =>
  builder('TestAction', 'ActionProcessor')(
    action,
    { action: FLOW_ACTIONS.indexOf(action), target: 0, duration: 0, ...settings },
    ...children,
  );

const ERROR_ACTIONS = ['none', 'stopThread', 'stopTest', 'stopTestNow', 'nextThreadLoop', 'continue', 'break'];
export const onError = (action) =>
  builder('ResultAction', 'OnError')(action, { action: ERROR_ACTIONS.indexOf(action) });

export const counter = (name) => builder('CounterConfig')(name, { name, start: 1, incr: 1, per_user: true });

/** A sampler after which the variable has that value. */
export const assign = (name, value) =>
  javaTest(
    `${name} becomes ${value}`,
    {},
    builder('RegexExtractor')('Assign', { refname: name, regex: 'never', template: '$0$', default: value }),
  );
