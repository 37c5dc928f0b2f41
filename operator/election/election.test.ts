import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { silentLog } from '../../common/log.ts';
import { ApiError } from '../kube/connection.ts';
import { Election } from './election.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);

/** Replicas around one record, on a clock that the test moves. The cluster suite has the real API server. */
function contest() {
  const shared = { lease: undefined, version: 0 };
  function join(identity, more = {}) {
    const replica = { isCutOff: false, isLost: false, stop: new AbortController() };
    const reach = () => {
      if (replica.isCutOff) throw new Error('unreachable');
    };
    const record = {
      async read() {
        reach();
        return structuredClone(shared.lease);
      },
      async write({ metadata, spec }) {
        reach();
        if (metadata.resourceVersion !== shared.lease?.metadata.resourceVersion) throw new ApiError(409, 'changed');
        shared.lease = { metadata: { ...metadata, resourceVersion: String(++shared.version) }, spec };
      },
    };
    const election = new Election(record, { identity, address: `${identity}.ip`, ...more }, silentLog);
    const { signal } = replica.stop;
    onTestFinished(() => replica.stop.abort());
    void election
      .win(signal, () => {})
      .then(async () => {
        replica.isLost = !(await election.hold(signal));
      });
    return Object.assign(replica, { election });
  }
  return { shared, join };
}

async function pair(more = {}) {
  const { shared, join } = contest();
  const [a, b] = [join('a', more), join('b')];
  await pass(60);
  const acting = () => [a, b].map(({ election }) => election.mayAct);
  expect(acting()).toEqual([true, false]);
  return { shared, join, a, b, acting };
}

test('a leader that is cut off stops before the standby starts, and does not come back', async () => {
  const { a, b, acting } = await pair();
  expect(b.election.leaderAddress).toBe('a.ip');
  a.isCutOff = true;
  const seen = new Set();
  for (let step = 0; step < 170; step++) {
    await pass(0.1);
    seen.add(acting().join());
  }
  expect([...seen]).toEqual(['true,false', 'false,false', 'false,true']);
  a.isCutOff = false;
  await pass(3);
  expect([a.isLost, ...acting()]).toEqual([true, false, true]);
});

test('a leader that wakes from a freeze may not act, though none of its timers has fired', async () => {
  const { a } = await pair();
  vi.setSystemTime(Date.now() + 11_000);
  expect(a.election.mayAct).toBe(false);
});

test('a leader that resigns is followed at once', async () => {
  const { a, acting, shared } = await pair();
  a.stop.abort();
  await a.election.resign();
  await pass(0.5);
  expect(acting()).toEqual([false, true]);
  expect(shared.lease.spec).toMatchObject({ holderIdentity: 'b', leaseTransitions: 1 });
});

test('a restarted container takes its own Lease at once', async () => {
  const { a, join } = await pair();
  a.stop.abort();
  const again = join('a');
  await pass(0);
  expect(again.election.mayAct).toBe(true);
});

test('an outage of the API server changes no leader, even if the standby is back first', async () => {
  const { a, b, acting } = await pair();
  a.isCutOff = b.isCutOff = true;
  await pass(7);
  expect(acting()).toEqual([true, false]);
  await pass(60);
  expect([...acting(), b.election.isInformed]).toEqual([false, false, false]);
  b.isCutOff = false;
  await pass(2);
  a.isCutOff = false;
  await pass(1);
  expect([...acting(), a.isLost]).toEqual([true, false, false]);
});

test('a sole replica acts throughout an outage, but not beside another holder', async () => {
  const { a } = await pair({ isSole: true });
  a.isCutOff = true;
  await pass(60);
  expect(a.election.mayAct).toBe(true);
  a.isCutOff = false;
  await pass(1);
  expect([a.election.mayAct, a.isLost]).toEqual([false, true]);
});

test.each(['2001', '2099'])('a holder whose clock says %s gets the same 15 seconds', async (year) => {
  const { shared, join } = contest();
  const spec = { holderIdentity: 'a', leaseDurationSeconds: 15, renewTime: `${year}-01-01T00:00:00.000000Z` };
  shared.lease = { metadata: { resourceVersion: 'old' }, spec };
  const { election } = join('b');
  await pass(14.5);
  expect(election.mayAct).toBe(false);
  await pass(1);
  expect(election.mayAct).toBe(true);
});

test('a deleted Lease is made again by its holder', async () => {
  const { shared, acting } = await pair();
  shared.lease = undefined;
  await pass(30);
  expect([...acting(), shared.lease.spec.holderIdentity]).toEqual([true, false, 'a']);
});
