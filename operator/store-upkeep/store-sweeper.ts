import { messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import type { Coordinator } from '../coordinator/coordinator.ts';
import { runId } from '../naming.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import { AUTHORITY_FOLDER } from '../tls/own-certificate.ts';

const SWEEP_INTERVAL_MS = 10 * 60_000;

interface Parts {
  store: ResultStore;
  coordinator: Coordinator;
  /** Must have been filled. */
  view: ClusterView;
  log: Log;
}

/**
 * Removes the files of deleted runs: at once, and by a sweep for those deleted while the operator was away.
 * A finalizer would do the same, but would make every delete hang once the operator is uninstalled.
 */
export function sweepStore({ store, coordinator, view, log }: Parts, signal: AbortSignal): void {
  const complain = (error: unknown): void => log.error(`cannot remove the files of a deleted run: ${messageOf(error)}`);
  const sweep = async (): Promise<void> => {
    const stored = await store.runs();
    const wanted = new Set([AUTHORITY_FOLDER, ...view.runs.all().map(runId)]);
    for (const id of stored) if (!wanted.has(id)) await coordinator.remove(id).catch(complain);
  };
  view.runs.onDelete((run) => void coordinator.remove(runId(run)).catch(complain));
  const timer = setInterval(() => sweep().catch(complain), SWEEP_INTERVAL_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
  sweep().catch(complain);
}
