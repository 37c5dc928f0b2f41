import { expect, test } from 'vitest';
import { CREATED_AT, resource } from '../testing/objects.ts';
import { capExcess } from './caps.ts';
import { decideRun } from './decide.ts';
import { runnerPod } from './runner-pod.ts';

const caps = { replicas: 4, duration: '10m' };
const refusal = (spec, given = caps) => capExcess(resource('a-1', { spec }), given)?.message;

function decide(seconds, run, allReady = false) {
  const progress = { allReady, allEnded: false, waitingFor: [] };
  const now = CREATED_AT + seconds * 1000;
  return decideRun({ run: resource('a-1', run), now, operatorStartedAt: 0, progress, idleRunners: 0, caps });
}

test('a run at the caps is admitted, and one past them is told each excess and the remedy', () => {
  expect(refusal({ replicas: 4, timeout: '600s', startTimeout: '10m' })).toBeUndefined();
  expect(refusal({ replicas: 1000, timeout: '99h' }, {})).toBeUndefined();
  expect(refusal({ replicas: 5, timeout: '10m1s' })).toBe(
    'spec.replicas is 5, but the administrator allows at most 4 (caps.replicas). ' +
      'spec.timeout is 10m1s, but the administrator allows at most 10m (caps.duration). ' +
      "Ask for less, or have the cap raised in the chart's values and then rerun (kubemeter.dev/rerun).",
  );
});

test('the wait for the start is capped too, but never below its default', () => {
  expect(refusal({ startTimeout: '11m' })).toContain('spec.startTimeout is 11m');
  expect(refusal({}, { duration: '1m' })).toBeUndefined();
  expect(refusal({ startTimeout: '6m' }, { duration: '1m' })).toContain('at most 5m');
});

test('a lowered cap refuses a run whose runners are ready, but leaves the runners of one that has started', () => {
  const spec = { replicas: 5 };
  expect(decide(5, { spec }, true)).toMatchObject({ step: 'finish', fault: { reason: 'CapExceeded' } });
  const status = { startTime: new Date(CREATED_AT).toISOString() };
  expect(decide(5, { spec, status }).status.reason).toBe('LoadStarted');
});

test.for([{}, { timeout: '1h' }])('a run with %j is stopped at the cap', (spec) => {
  const run = { spec, status: { startTime: new Date(CREATED_AT).toISOString() } };
  expect(decide(599, run).status.stopping).toBeUndefined();
  expect(decide(600, run).status.stopping).toMatchObject({
    reason: 'TimedOut',
    message: expect.stringMatching(/after 10m.*caps\.duration/),
  });
});

test.for([
  [{}, [1500, undefined]],
  [{ activeDeadlineSeconds: null }, [1500, undefined]],
  [{ activeDeadlineSeconds: 99_999, terminationGracePeriodSeconds: 99_999 }, [1500, 120]],
  [{ activeDeadlineSeconds: 60, terminationGracePeriodSeconds: 5 }, [60, 5]],
])('a pod with the template %j does not outlive the cap', ([own, expected]) => {
  const run = resource('a-1', { spec: { podTemplate: { spec: own } } });
  const { spec } = runnerPod(run, 0, { operatorUrl: 'http://operator', image: 'image', podTemplates: [], caps });
  expect([spec.activeDeadlineSeconds, spec.terminationGracePeriodSeconds]).toEqual(expected);
});
