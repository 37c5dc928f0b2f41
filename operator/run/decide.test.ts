import { expect, test } from 'vitest';
import { CREATED_AT, resource } from '../testing/objects.ts';
import { decideRun, ordersOf } from './decide.ts';

const at = (seconds) => CREATED_AT + seconds * 1000;
const iso = (seconds) => new Date(at(seconds)).toISOString();
const started = { phase: 'Running', startTime: iso(10) };
const stop = { 'kubemeter.dev/stop': 'true' };
const pull = { reason: 'ErrImagePull', message: 'no such image' };

function decide(seconds, { progress = {}, obstacle, idleRunners = 0, operatorStartedAt = 0, ...run } = {}) {
  const waiting = { allReady: false, allEnded: false, waitingFor: [0], ...progress };
  return decideRun({
    run: resource('a-1', run),
    now: at(seconds),
    operatorStartedAt,
    loadBeganAt: at(10),
    progress: waiting,
    idleRunners,
    obstacle,
  });
}

test('the start instant is set once, when all runners are ready', () => {
  expect(decide(5).status).toEqual({ phase: 'Starting', reason: 'WaitingForRunners', message: expect.any(String) });
  expect(decide(5, { progress: { allReady: true } }).status).toMatchObject({ phase: 'Running', startTime: iso(6) });
  expect(decide(11, { status: started, progress: { allReady: true } }).status).not.toHaveProperty('startTime');
});

test("a wait shows the pod's reason, and ends with it at the deadline", () => {
  expect(decide(299, { obstacle: pull }).status).toEqual({ phase: 'Starting', ...pull });
  expect(decide(300, { obstacle: pull }).fault).toEqual({
    reason: 'ErrImagePull',
    message: 'The run did not start within 5m (spec.startTimeout). no such image',
  });
  expect(decide(300).fault.reason).toBe('StartTimedOut');
  expect(decide(1, { obstacle: { ...pull, final: true } })).toEqual({ step: 'finish', fault: pull });
});

test('a stop or a fault before the start never leads to load', () => {
  const ready = { allReady: true };
  expect(decide(5, { annotations: stop, progress: ready }).stoppedBy.reason).toBe('StopRequested');
  expect(decide(5, { progress: { fault: pull } })).toEqual({ step: 'finish' });
});

test.for([
  ['a timeout', { spec: { timeout: '1m' } }, { fault: { reason: 'TimedOut' } }],
  [
    'a lost runner',
    { progress: { fault: { reason: 'RunnerLost', message: '' } } },
    { fault: { reason: 'RunnerLost' } },
  ],
  ['a runner that missed the start', { idleRunners: 1 }, { fault: { reason: 'StartTimedOut' } }],
  ['a request', { annotations: stop }, { stoppedBy: { reason: 'StopRequested' } }],
])('%s stops the runners gracefully, then by force, then without them', ([, cause, ending]) => {
  const status = { ...started, ...decide(70, { ...cause, status: started }).status };
  expect(ordersOf(status, at(70))).toEqual({ startAt: at(10), stop: 'graceful' });
  expect(ordersOf(status, at(100)).stop).toBe('now');
  expect(decide(129, { ...cause, status }).status.stopping).toEqual(status.stopping);
  expect(decide(130, { ...cause, status })).toMatchObject({ step: 'finish', ...ending });
  expect(decide(72, { ...cause, status, progress: { allEnded: true } })).toMatchObject({ step: 'finish', ...ending });
});

test('the timeout counts from the start of the load, and spares a run that has ended', () => {
  const run = { spec: { timeout: '1m' }, status: started };
  expect(decide(69, run).status.stopping).toBeUndefined();
  expect(decide(500, { ...run, progress: { allEnded: true } })).toEqual({ step: 'finish' });
});
