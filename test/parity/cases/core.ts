import { argumentRows, bag, element, javaTest, plan, planWith, threadGroup, variables } from '../../support/jmx.ts';

const csv = (options) =>
  element('CSVDataSet', 'Rows', {
    filename: 'd.csv',
    variableNames: 'a,b',
    delimiter: ',',
    recycle: true,
    shareMode: 'shareMode.all',
    ...options,
  });
const rows = (content, options, loops) => ({
  plan: plan(threadGroup({ loops }, csv(options), javaTest('${a}|${b}'))),
  files: { 'd.csv': content },
});
const shared = (shareMode) => {
  const group = (name) => threadGroup({ name, loops: 2 }, javaTest('${a}'));
  return {
    plan: planWith({ 'TestPlan.serialize_threadgroups': true }, csv({ shareMode }), group('One'), group('Two')),
    files: { 'd.csv': '1\n2\n3\n4' },
  };
};
const counter = (options) => {
  const settings = Object.entries({ start: 1, incr: 1, ...options }).map(([key, value]) => [
    `CounterConfig.${key}`,
    value,
  ]);
  return element('CounterConfig', 'Counter', Object.fromEntries(settings));
};

export const CASES = {
  // Empty lines are left out of these files: the native engine skips them, as its `differences` say.
  'CSV with short, long and empty rows': rows('1,x\n3\n4,y,z\n5,\n,\n', {}, 8),
  'CSV with names in its header': rows(' a , b\r\n1,2\r\n', { variableNames: '', recycle: false }, 2),
  'CSV with a skipped line and tabs': rows('h\n1\t2', { ignoreFirstLine: true, delimiter: '\\t' }, 2),
  'CSV with a long delimiter': rows('1, 2,3', { delimiter: ', ' }, 1),
  'CSV with quotes': rows('"a,b","c""d"\n"1\r\n2",e\n"",""', { quotedData: true }, 5),
  'CSV in a code page': rows(Buffer.from([0xd6, 0xd0, 44, 49]), { fileEncoding: 'GB2312' }, 1),
  'CSV that stops its user': rows('1,2\n3,4', { recycle: false, stopThread: true }, 5),
  'CSV shared by all': shared('All threads'),
  'CSV shared by a group': shared('shareMode.group'),
  'CSV for each user': shared('shareMode.thread'),
  'CSV shared by name': shared('team'),
  'two CSV data sets on one file': {
    plan: plan(
      threadGroup({ loops: 2 }, csv({ variableNames: 'a' }), csv({ variableNames: 'b' }), javaTest('${a}|${b}')),
    ),
    files: { 'd.csv': '1\n2\n3\n4' },
  },
  counters: {
    plan: plan(
      threadGroup(
        { loops: 2 },
        element(
          'LoopController',
          'Loop',
          { 'LoopController.loops': 2 },
          counter({ name: 'a', end: 3, format: 'u_000' }),
          counter({ name: 'b', start: 999, format: '#,##0.00' }),
          counter({ name: 'c', per_user: true, reset_on_tg_iteration: true, incr: -2 }),
          counter({ name: 'd', start: '', incr: '', end: '' }),
          javaTest('${a} ${b} ${c} ${d}'),
        ),
      ),
    ),
  },
  'user defined variables': {
    plan: planWith(
      { 'TestPlan.user_defined_variables': bag('Arguments', argumentRows({ a: 'one', b: '${a}' })) },
      threadGroup({}, javaTest('${b}|${c}|${d}|${e}'), variables({ c: '${a}', d: '${c}', e: 'early' })),
      variables({ e: 'late' }),
    ),
  },
  'setUp, tearDown and test samplers': {
    plan: plan(
      threadGroup({ tag: 'PostThreadGroup', name: 'Down' }, element('DebugSampler', 'Debug')),
      threadGroup({ name: 'Spaces', users: '2 ' }, javaTest('never')),
      threadGroup(
        {},
        element('ConstantTimer', 'Wait', { 'ConstantTimer.delay': 1 }),
        element('UniformRandomTimer', 'Wait', { 'ConstantTimer.delay': 1, 'RandomTimer.range': '2.0' }),
        javaTest('main', { ResponseMessage: 'é', ResultData: 'é', Status: 'no' }),
      ),
      threadGroup(
        { tag: 'SetupThreadGroup', name: 'Up' },
        element('JavaSampler', 'Sleep', {
          classname: 'org.apache.jmeter.protocol.java.test.SleepTest',
          arguments: bag('Arguments', argumentRows({ SleepTime: 1, SleepMask: 1 })),
        }),
      ),
    ),
  },
};
