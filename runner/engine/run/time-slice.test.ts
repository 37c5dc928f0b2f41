// These count the work done between two turns of the event loop, which a slow machine can only make less.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { lookup } from 'node:dns/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { httpRequest } from '../../../test/support/http-jmx.ts';
import { plan, threadGroup } from '../../../test/support/jmx.ts';
import { response } from '../../../test/support/recording-server.ts';
import { preparePlan, runPlan } from '../../../test/support/run-plan.ts';
import { jsr223 } from '../../../test/support/script-jmx.ts';
import { serve } from '../../../test/support/serve.ts';
import { lasting, syncTimer } from '../../../test/support/shape-jmx.ts';

vi.mock('node:dns/promises');

const USERS = 60;
const BUSY_5_MS = 'def end = System.nanoTime() + 5000000\nwhile (System.nanoTime() < end) {}';
const heavySampler = jsr223('Sampler', 'heavy', BUSY_5_MS);

function turnCounter() {
  const counter = { total: 0, inThisTurn: 0, mostInOneTurn: 0 };
  const count = () => {
    if (counter.inThisTurn++ === 0) setImmediate(() => Object.assign(counter, { inThisTurn: 0 }));
    counter.total++;
    counter.mostInOneTurn = Math.max(counter.mostInOneTurn, counter.inThisTurn);
  };
  return { counter, count };
}

async function expectShortTurns(jmx) {
  const { counter, count } = turnCounter();
  await preparePlan(jmx).start({ onSample: count }).finished;
  expect(counter.total).toBe(USERS);
  expect(counter.mostInOneTurn).toBeLessThan(USERS / 4);
}

test('users who start together let the event loop turn', () =>
  expectShortTurns(plan(threadGroup({ users: USERS }, heavySampler))));

test('so do users who wake together', () =>
  expectShortTurns(plan(threadGroup({ users: USERS }, syncTimer(USERS), heavySampler))));

test('so do users who get their responses together', async () => {
  const held = [];
  const { planOf } = await serve((_, socket) => {
    if (held.push(socket) === USERS) for (const each of held) each.write(response());
  });
  const request = httpRequest('page', { path: '/' }, jsr223('PostProcessor', 'heavy', BUSY_5_MS));
  await expectShortTurns(planOf({ users: USERS }, request));
});

test('so do users who connect together after a slow look-up', async () => {
  const { planOf } = await serve();
  const { counter, count } = turnCounter();
  subscribe('net.client.socket', count);
  onTestFinished(() => void unsubscribe('net.client.socket', count));
  const prepared = preparePlan(
    planOf(
      { users: 800 },
      httpRequest('page', { domain: 'localhost', path: '/${__setProperty(last,${__threadNum})}' }),
    ),
  );
  let inFirstTurn = 0;
  vi.mocked(lookup).mockImplementation(async () => {
    await vi.waitUntil(() => prepared.properties.get('last') === '800', 50_000);
    // Once the users' last slice has ended, this is read before the slice after the next begins.
    await nextTurn();
    await nextTurn();
    setImmediate(() => {
      inFirstTurn = counter.total;
    });
    return [{ address: '127.0.0.1', family: 4 }];
  });
  await prepared.start({ onSample: () => {} }).finished;
  expect(counter.total).toBe(800);
  expect(inFirstTurn).toBeGreaterThan(0);
  expect(inFirstTurn).toBeLessThan(700);
});

test('a stop reaches users who are still queueing to start', async () => {
  let samples = 0;
  const running = preparePlan(plan(threadGroup({ users: USERS }, heavySampler))).start({
    onSample: () => samples++ === 0 && setImmediate(() => running.stop()),
  });
  expect(await running.finished).toEqual({ ending: 'stopped' });
  expect(samples).toBeLessThan(USERS / 4);
});

test('users whose time is up leave without queueing, so the last one knows that it is the last', async () => {
  const outlasting = jsr223('Sampler', 'heavy', `Thread.sleep(1100)\n${BUSY_5_MS}`);
  const { samples } = await runPlan(plan(threadGroup({ ...lasting(1), users: 20 }, outlasting)));
  expect(samples.map(({ groupThreads }) => groupThreads)).toEqual(samples.map((_, index) => 20 - index));
});
