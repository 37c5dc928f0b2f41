// What a run keeps must not grow with the users that have gone, or with values that never come again.
import { expect, onTestFinished, test, vi } from 'vitest';
import { keptMebibytes } from '../../test/support/heap.ts';
import { cookieManager, httpRequest } from '../../test/support/http-jmx.ts';
import { javaTest, plan, threadGroup } from '../../test/support/jmx.ts';
import { response } from '../../test/support/recording-server.ts';
import { preparePlan, runPlan } from '../../test/support/run-plan.ts';
import { jsr223 } from '../../test/support/script-jmx.ts';
import { serve } from '../../test/support/serve.ts';
import { BackendMetrics } from './elements/listeners/backend/metrics.ts';

test('users who have gone leave no thread behind, and each had one id of its own', async () => {
  const script = "def id = Thread.currentThread().id\nassert id == Thread.currentThread().id\n'' + id";
  // Long names make each thread that is kept count.
  const group = threadGroup({ name: 'u'.repeat(20_000), users: 1000 }, jsr223('Sampler', 'id', script));
  const prepared = preparePlan(plan(group));
  const ids = new Set();
  const before = await keptMebibytes();
  const onSample = ({ threadName, success, responseText }) =>
    success && / 1-\d+$/.test(threadName) && ids.add(responseText);
  await prepared.start({ onSample }).finished;
  expect((await keptMebibytes()) - before).toBeLessThan(10);
  expect([ids.size, prepared.logged]).toEqual([1000, []]);
});

test('expired cookies do not pile up, so they cannot push a lasting one out', async () => {
  const brief = (page) => Array.from({ length: 90 }, (_, id) => `Set-Cookie: brief-${page}-${id}=1; Max-Age=1`);
  let page = 0;
  const { planOf, requests } = await serve(() => {
    vi.setSystemTime(Date.now() + 2000);
    return response({ headers: page++ === 0 ? ['Set-Cookie: session=kept'] : brief(page) });
  });
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  await runPlan(planOf({ loops: 15 }, cookieManager(), httpRequest('page', { path: '/' })));
  expect(requests.at(-1).header('cookie')).toContain('session=kept');
});

test('__XPath forgets old queries, but not the place of one in use', async () => {
  const label = '${__XPath(a.xml,//b)} ${__XPath(a.xml,//b[${__counter(FALSE)} > 0])}';
  const again = '${__XPath(a.xml,//b[1 > 0])}';
  const groups = [
    threadGroup({ loops: 1201 }, javaTest(label)),
    threadGroup({ tag: 'PostThreadGroup' }, javaTest(again)),
  ];
  const { labels } = await runPlan(plan(...groups), { files: { 'a.xml': '<a><b>1</b><b>2</b><b>3</b></a>' } });
  expect(labels.slice(0, -1)).toEqual(Array.from({ length: 1201 }, (_, turn) => `${(turn % 3) + 1} 1`));
  expect(labels.at(-1)).toBe('1');
});

test("a Backend Listener forgets labels that held an id, but keeps a busy one's window", () => {
  const metrics = new BackendMetrics({ plan: { properties: new Map() }, activeUsers: 1 }, () => true);
  const add = (label) => metrics.add({ label, elapsed: 5, success: true, subSamples: [], responseMessage: 'OK' });
  add('home');
  const home = metrics.labels.get('home');
  for (let id = 0; id < 5000; id++) {
    add('home');
    add(`order ${id}`);
    if (id % 100 === 99) metrics.endInterval();
  }
  expect(metrics.labels.size).toBe(1000);
  expect(metrics.labels.get('home')).toBe(home);
});
