import { expect, test } from 'vitest';
import { Annotation } from '../../crds/names.ts';
import { specDigest } from '../reconcile/digests.ts';
import { CREATED_AT, controlledBy, resource } from '../testing/objects.ts';
import { decideLoadTest } from './decide.ts';
import { runsToPrune } from './history.ts';

const loadTest = resource('shop');
const edited = resource('shop', { spec: { replicas: 2 } });

function run(number, status, annotations = {}) {
  const identity = { [Annotation.runNumber]: String(number), [Annotation.specDigest]: specDigest(loadTest) };
  return resource(`shop-${number}`, {
    status: { planDigest: 'plan', ...status },
    annotations: { ...identity, ...annotations },
    ...controlledBy('LoadTest', loadTest),
  });
}

function decideOnce({ runs = [], others = [], ...facts }) {
  const runNamed = (name) => [...runs, ...others].find(({ metadata }) => metadata.name === name);
  return decideLoadTest({ loadTest, runs, planDigest: 'plan', now: CREATED_AT, runNamed, ...facts });
}

/** Goes past the status that announces a change. */
function decide(facts) {
  const first = decideOnce(facts);
  if (first.status.reason !== 'ChangeNoticed') return first;
  return decideOnce({ ...facts, loadTest: { ...(facts.loadTest ?? loadTest), status: first.status } });
}

const superseded = { [Annotation.stop]: 'superseded' };

test('a new LoadTest gets run 1, on fresh facts', () => {
  expect(decide({})).toMatchObject({ create: { name: 'shop-1' }, needsFreshFacts: true, status: { phase: 'Pending' } });
});

test.for(['Running', 'Passed', 'Failed', 'Errored', 'Stopped'])('the latest run is mirrored when %s', (phase) => {
  const decision = decide({ runs: [run(10, { phase }), run(9, { phase: 'Passed' })] });
  expect(decision).toEqual({ status: expect.objectContaining({ phase, run: 'shop-10', runNumber: 10 }) });
});

test.for([
  ['spec', { loadTest: edited }],
  ['plan', { planDigest: 'other' }],
])('a changed %s stops the run, and only then starts the next', ([, change]) => {
  const running = run(1, { phase: 'Running', summary: { samples: 5 } });
  const first = decide({ ...change, runs: [running] });
  expect(first).toMatchObject({
    stop: { runs: [running] },
    status: { phase: 'Pending', reason: 'StoppingPreviousRun' },
  });
  expect(first.status.summary).toBeUndefined();
  expect(first.create).toBeUndefined();
  expect(decide({ ...change, runs: [run(1, { phase: 'Running' }, superseded)] }).stop.runs).toEqual([]);
  expect(decide({ ...change, runs: [run(1, { phase: 'Stopped' }, superseded)] }).create.name).toBe('shop-2');
});

test('an edit that is taken back still replaces the run that it stopped', () => {
  expect(decide({ runs: [run(1, { phase: 'Stopped' }, superseded)] }).create.name).toBe('shop-2');
});

test('a deleted ConfigMap starts nothing; one that comes too late starts one run', () => {
  expect(decide({ runs: [run(1, { phase: 'Passed' })], planDigest: undefined }).create).toBeUndefined();
  const waiting = { reason: 'PlanNotFound', planDigest: undefined };
  expect(decide({ runs: [run(1, { phase: 'Pending', ...waiting })] }).needsFreshFacts).toBeUndefined();
  expect(decide({ runs: [run(1, { phase: 'Errored', ...waiting })] }).create.name).toBe('shop-2');
});

test.for([
  ['Passed', { phase: 'Passed' }],
  ['Running', { phase: 'Stopped', reason: 'RunDeleted' }],
])('deleting a %s run does not repeat it, nor free its number', ([phase, expected]) => {
  const older = run(1, { phase: 'Failed' });
  const { status } = decide({ runs: [older, run(2, { phase, resultsUrl: 'link' })] });
  const decision = decide({ loadTest: { ...loadTest, status }, runs: [older] });
  expect(decision.create).toBeUndefined();
  expect(decision.status).toMatchObject({ ...expected, run: 'shop-2', resultsUrl: undefined });
  expect(decide({ loadTest: { ...edited, status } }).create.name).toBe('shop-3');
});

test("a deleted namesake's run is waited for, and a stranger's is passed over", () => {
  const leftover = resource('shop-1', controlledBy('LoadTest', resource('shop', { uid: 'earlier' })));
  expect(decide({ others: [leftover] }).status.reason).toBe('RemovingPreviousRun');
  expect(decide({ others: [resource('shop-1')] }).create.name).toBe('shop-2');
});

test('a rerun first retracts the ending, and every status names the value that it is about', () => {
  const again = resource('shop', { annotations: { [Annotation.rerun]: 'x' } });
  const facts = { loadTest: again, runs: [run(1, { phase: 'Passed', summary: { samples: 5 } })] };
  const { status, create } = decideOnce(facts);
  expect(status).toMatchObject({ phase: 'Pending', reason: 'ChangeNoticed', observedRerun: 'x' });
  expect([create, status.summary]).toEqual([undefined, undefined]);
  expect(decide(facts).status).toMatchObject({ run: 'shop-2', observedRerun: 'x' });
});

test.for([
  { schedule: '@daily', timeZone: 'Asia/Tokyo' },
  { suspend: true },
  { historyLimit: 1 },
  { liveProperties: { rate: 5 } },
])('%j is no change of the load', (spec) => {
  const decision = decide({ loadTest: resource('shop', { spec }), runs: [run(1, { phase: 'Passed' })] });
  expect(decision).toEqual({ status: expect.objectContaining({ phase: 'Passed', run: 'shop-1' }) });
});

test('suspend stops the run and holds a change back; resuming repeats nothing', () => {
  const suspended = resource('shop', { spec: { suspend: true } });
  const running = run(1, { phase: 'Running' });
  expect(decide({ loadTest: suspended, runs: [running] }).stop).toEqual({ runs: [running], cause: 'suspended' });
  const runs = [run(1, { phase: 'Stopped' }, { [Annotation.stop]: 'suspended' })];
  for (const facts of [{}, { runs, planDigest: 'other' }]) {
    const held = decide({ loadTest: suspended, ...facts });
    expect([held.create, held.status.reason]).toEqual([undefined, 'Suspended']);
    expect(decide({ loadTest: { ...loadTest, status: held.status }, ...facts }).create).toBeDefined();
  }
  expect(decide({ runs }).create).toBeUndefined();
});

const at = (clock) => `2026-01-01T${clock}:00.000Z`;

function atTwo(now, latest, spec = {}) {
  const status = { nextScheduleTime: at('02:00') };
  const scheduled = resource('shop', { spec: { schedule: '0 * * * *', ...spec }, status });
  return decide({ loadTest: scheduled, runs: [latest], now: Date.parse(at(now)) });
}
const idle = run(1, { phase: 'Failed', completionTime: at('01:30') });

test.for([
  ['on time', '02:00', '02:00', '03:00'],
  ['after hours away, once', '07:10', '07:00', '08:00'],
])('a schedule starts a run %s', ([, now, last, next]) => {
  expect(atTwo(now, idle)).toMatchObject({
    create: { name: 'shop-2', scheduleTime: at(last) },
    status: { lastScheduleTime: at(last), nextScheduleTime: at(next) },
  });
});

test.for([
  ['early', '01:59', idle, {}, at('02:00')],
  ['too late', '02:16', idle, {}, at('03:00')],
  ['during a run', '02:00', run(1, { phase: 'Running' }), {}, at('03:00')],
  [
    'after a run that covered the time',
    '02:05',
    run(1, { phase: 'Passed', completionTime: at('02:01') }),
    {},
    at('03:00'),
  ],
  ['for a time that an edit put in the past', '02:05', idle, { schedule: '3 * * * *' }, at('03:03')],
  ['while suspended', '02:00', idle, { suspend: true }, undefined],
])('a schedule starts and stops nothing %s', ([, now, latest, spec, next]) => {
  const { create, stop, status } = atTwo(now, latest, spec);
  expect([create, stop, status.nextScheduleTime]).toEqual([undefined, undefined, next]);
});

test.for([
  [{ schedule: '61 * * * *' }, 'spec.schedule "61 * * * *"'],
  [{ schedule: '0 0 30 2 *' }, 'spec.schedule'],
  [{ schedule: 'every day at two am' }, 'spec.schedule'],
  [{ schedule: '@daily', timeZone: 'Berlin' }, 'spec.timeZone "Berlin"'],
])('%j is explained, and starts nothing', ([spec, text]) => {
  expect(decide({ loadTest: resource('shop', { spec }) })).toEqual({
    status: { phase: 'Errored', reason: 'InvalidSchedule', message: expect.stringContaining(text) },
  });
});

test.for([
  ['2026-03-28', ['03-28T01:30', '03-29T01:30', '03-30T00:30']],
  ['2026-10-24', ['10-24T00:30', '10-25T00:30', '10-26T01:30']],
])('02:30 in Berlin comes once a day over the change of clocks after %s', ([day, expected]) => {
  const spec = { schedule: '30 2 * * *', timeZone: 'Europe/Berlin' };
  const started = [];
  let status = {};
  for (let step = 0; step < 3 * 24 * 6; step++) {
    const now = Date.parse(day) + step * 600_000;
    const decision = decide({ loadTest: resource('shop', { spec, status, generation: 1 }), runs: [idle], now });
    status = { observedGeneration: 1, nextScheduleTime: decision.status.nextScheduleTime };
    if (decision.create) started.push(decision.create.scheduleTime.slice(5, 16));
  }
  expect(started).toEqual(expected);
});

test('history keeps the newest ended runs, the last passed one and the one in progress', () => {
  const runs = ['Passed', 'Passed', 'Failed', 'Errored', 'Failed', 'Running'].map((phase, i) => run(i + 7, { phase }));
  const pruned = (...all) =>
    runsToPrune(resource('shop', { spec: { historyLimit: 2 } }), runs, all).map(({ metadata }) => metadata.name);
  expect(pruned()).toEqual(['shop-9', 'shop-7']);
  expect(pruned(resource('other', { spec: { baseline: { run: 'shop-7' } } }))).toEqual(['shop-9']);
});
