import type { LoadTestRun } from '../../crds/load-test.ts';
import { controllerOf, type KubeObject } from '../../crds/object.ts';
import { keyOf } from '../kube/objects.ts';
import type { ClusterView } from './cluster-view.ts';
import type { WorkQueue } from './work-queue.ts';

/** Hundreds of runners change at much the same time, and one pass over their run serves for all. */
export const GATHER_MS = 100;

export interface Queues {
  loadTests: Pick<WorkQueue, 'add'>;
  runs: Pick<WorkQueue, 'add'>;
}

/** Says which change in the cluster makes which object due. */
export function connectTriggers(view: ClusterView, queues: Queues): void {
  view.loadTests.onChange(({ metadata }) => queues.loadTests.add(keyOf(metadata)));
  view.configMaps.onChange(({ metadata }) => {
    for (const { spec, metadata: user } of view.loadTests.all()) {
      if (spec.plan.configMap?.name === metadata.name && user.namespace === metadata.namespace) {
        queues.loadTests.add(keyOf(user));
      }
    }
  });
  const onRun = (run: LoadTestRun): void => {
    queues.runs.add(keyOf(run.metadata));
    addOwner(queues.loadTests, run);
  };
  view.runs.onChange(onRun);
  view.runs.onDelete(onRun);
  view.pods.onChange((pod) => addOwner(queues.runs, pod, GATHER_MS));
  view.pods.onDelete((pod) => addOwner(queues.runs, pod, GATHER_MS));
}

function addOwner(queue: Queues['runs'], child: KubeObject, delayMs = 0): void {
  const owner = controllerOf(child);
  if (owner) queue.add(keyOf({ namespace: child.metadata.namespace, name: owner.name }), delayMs);
}
