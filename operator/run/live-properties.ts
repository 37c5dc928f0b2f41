import type { LoadTest, LoadTestRun } from '../../crds/load-test.ts';
import { Annotation } from '../../crds/names.ts';
import { controllerOf } from '../../crds/object.ts';
import { propertyTexts } from '../../crds/spec.ts';
import type { Coordinator } from '../coordinator/coordinator.ts';
import { runId } from '../naming.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import { specDigest } from '../reconcile/digests.ts';

/** A run follows its LoadTest, unless that has changed in more ways: those values are meant for the next run. */
export function livePropertiesOf(run: LoadTestRun, view: Pick<ClusterView, 'loadTests'>): Record<string, string> {
  const owner = controllerOf(run);
  const loadTest = owner && view.loadTests.get({ namespace: run.metadata.namespace, name: owner.name });
  if (loadTest && follows(run, loadTest)) return textsOf(loadTest);
  return run.status?.phase === undefined ? textsOf(run) : (run.status.liveProperties ?? {});
}

/** Passes edits on at once. A run's reconciler would be too late, since it rests between two writes of status. */
export function forwardLiveProperties(view: ClusterView, coordinator: Coordinator): void {
  view.loadTests.onChange((loadTest, before) => {
    if (
      loadTest.metadata.generation === before?.metadata.generation &&
      before?.metadata.uid === loadTest.metadata.uid
    ) {
      return;
    }
    for (const run of view.runs.controlledBy(loadTest)) {
      if (follows(run, loadTest)) coordinator.setLiveProperties(runId(run), textsOf(loadTest));
    }
  });
}

function follows(run: LoadTestRun, loadTest: LoadTest): boolean {
  const isOwner = controllerOf(run)?.uid === loadTest.metadata.uid;
  return isOwner && run.metadata.annotations?.[Annotation.specDigest] === specDigest(loadTest);
}

function textsOf({ spec }: LoadTest | LoadTestRun): Record<string, string> {
  return propertyTexts({ properties: spec.liveProperties });
}
