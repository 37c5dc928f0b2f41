import { expect, test } from 'vitest';
import { CREATED_AT, object } from '../testing/objects.ts';
import { podObstacle, whyRunnerEnded } from './pod-state.ts';

const pod = (status, metadata?) => ({ ...object('p', metadata), status });
const running = (name) => ({ name, state: { running: {} } });
const killed = (name) => ({ name, state: { terminated: { exitCode: 137, reason: 'OOMKilled' } } });

test.for([
  [{ phase: 'Running', containerStatuses: [running('proxy'), killed('runner')] }, /"runner".*137 \(OOMKilled\)/],
  [{ phase: 'Failed', initContainerStatuses: [killed('fetch')] }, /"fetch".*137/],
  [{ phase: 'Failed', reason: 'Evicted', message: 'low on memory' }, /Evicted.*low on memory/],
])('a runner has ended in %j', ([status, cause]) => {
  expect(whyRunnerEnded(pod(status), CREATED_AT)).toMatch(cause);
});

test('a runner outlives its sidecar, and has its grace period when deleted', () => {
  const status = { phase: 'Running', containerStatuses: [killed('proxy'), running('runner')] };
  const deleted = pod(status, { deletionTimestamp: new Date(CREATED_AT).toISOString() });
  expect(whyRunnerEnded(deleted, CREATED_AT)).toBeUndefined();
  expect(whyRunnerEnded(deleted, CREATED_AT + 60_000)).toContain('node does not answer');
});

test('an ordinary wait is no obstacle, but an unschedulable pod is', () => {
  const creating = { name: 'runner', state: { waiting: { reason: 'ContainerCreating' } } };
  expect(podObstacle(pod({ containerStatuses: [creating] }))).toBeUndefined();
  const conditions = [{ type: 'PodScheduled', status: 'False', reason: 'Unschedulable', message: 'Insufficient cpu' }];
  expect(podObstacle(pod({ conditions }))).toEqual({ reason: 'Unschedulable', message: 'Pod p: Insufficient cpu' });
});

test.each([
  ['{"level":"info","msg":"Ready"}\n{"level":"error","msg":"cut off"}\n', '(Error): cut off'],
  ['{"level":"info","msg":"Started"}\n', '(Error)'],
  ['{"level":"info","msg":"Started"}\nFATAL ERROR: out of memory', 'FATAL ERROR: out of memory'],
])('of the log %j, an exit is told with %j', (message, ending) => {
  const containerStatuses = [{ name: 'runner', state: { terminated: { exitCode: 3, reason: 'Error', message } } }];
  expect(whyRunnerEnded({ metadata: { name: 'a' }, status: { containerStatuses } }, 0).endsWith(ending)).toBe(true);
});
