import { messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { hasEnded } from '../../crds/status.ts';
import { compactRun, RowsDamaged } from '../../results/stored-run/run-rows.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import { runId } from '../naming.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import { WorkQueue } from '../reconcile/work-queue.ts';

/** Compacts each run once its status says that it has ended. Until then, a restart would need its segments. */
export function compactEndedRuns(store: ResultStore, view: ClusterView, log: Log, signal: AbortSignal): void {
  const ended = new Set<string>();
  const queue = new WorkQueue({
    // One at a time, to bound memory and leave the store to runs in progress.
    concurrency: 1,
    async work(id): Promise<undefined> {
      try {
        if (ended.has(id)) await compactRun(store, id, signal);
      } catch (error) {
        if (!(error instanceof RowsDamaged)) throw error;
        if (ended.has(id)) log.error(`${error.message}. The run's segments stay as they are`);
      }
      // It was deleted meanwhile, and the result file may have come after the removal of the rest.
      if (!ended.has(id)) await store.remove(id);
    },
    onError(id, error): void {
      if (!signal.aborted) log.error(`cannot compact run ${id}, trying again: ${messageOf(error)}`);
    },
  });
  const notice = (run: LoadTestRun): void => {
    if (!hasEnded(run.status?.phase) || ended.has(runId(run))) return;
    ended.add(runId(run));
    queue.add(runId(run));
  };
  view.runs.all().forEach(notice);
  view.runs.onChange(notice);
  view.runs.onDelete((run) => ended.delete(runId(run)));
  signal.addEventListener('abort', () => void queue.close());
  queue.start();
}
