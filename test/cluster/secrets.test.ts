import { join } from 'node:path';
import { expect } from 'vitest';
import { workspace } from '../cli/support/harness.ts';
import {
  CARELESS_SPEC,
  carelessPlan,
  leaksIn,
  MASKED_LOG,
  MASKED_ROWS,
  PASSWORD,
  SECRET_DATA,
  textsIn,
} from '../support/secret-plan.ts';
import { loadTest, operator, request, secret, test } from './support/harness.ts';

const PRINT_PROCESSES = 'cat /proc/[0-9]*/cmdline /proc/[0-9]*/environ || true';

test.for([
  ['Native', 'runner'],
  ['JMeter', 'bsh.Interpreter'],
])("on %s, a Secret's value reaches the target and nothing else", async ([engine, program], { namespace, target }) => {
  const inline = carelessPlan({ domain: 'target', port: 8080 }, request('Wait', '/_gate'));
  await namespace.apply(
    secret('login', SECRET_DATA),
    loadTest('careless', { ...CARELESS_SPEC, plan: { inline }, engine }),
  );

  const live = await namespace.statusWhen('careless', ({ labels }) =>
    expect(JSON.stringify(labels)).toContain('Throw'),
  );
  const pod = (await namespace.runnerPods('careless'))[0].metadata.name;
  const during = {
    liveStatus: JSON.stringify(live),
    processes: await namespace.kubectl('exec', pod, '--', 'sh', '-c', PRINT_PROCESSES),
    runnerMetrics: await namespace.proxy(`pods/${pod}:9464`, '/metrics'),
    operatorMetrics: await operator.metrics(),
  };
  await target.openGate();
  const status = await namespace.finalStatus('careless');
  const { kubemeter, folder } = workspace();
  await kubemeter('-n', namespace.name, 'results', 'careless', '--out', 'out');
  const texts = {
    ...during,
    ...textsIn(join(folder, 'out')),
    objects: await namespace.kubectl('get', 'loadtests,loadtestruns,pods,configmaps,events', '--output=json'),
    runnerLog: await namespace.kubectl('logs', pod),
    operatorLog: await operator.logs(),
  };

  expect(await target.requests()).toMatchObject([{ query: { password: PASSWORD } }]);
  expect(leaksIn(texts)).toEqual([]);
  expect(status).toMatchObject({ phase: 'Passed', engine, thresholds: [{ label: 'checkout', passed: true }] });
  // Each of these would have held the value.
  expect(texts.processes).toContain(program);
  for (const name of ['liveStatus', 'objects', 'runnerMetrics', 'report.html', 'summary.json']) {
    expect(texts[name], name).toContain('Log in with [secret:password]');
  }
  for (const text of MASKED_LOG) expect(texts.runnerLog).toContain(text);
  for (const text of MASKED_ROWS) expect(texts['results.jtl']).toContain(text);
});
