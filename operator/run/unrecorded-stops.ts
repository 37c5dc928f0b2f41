import type { LoadTestRun } from '../../crds/load-test.ts';
import type { RunStatus } from '../../crds/status.ts';
import type { CoordinatedRun } from '../coordinator/coordinated-run.ts';
import { ordersOf } from './decide.ts';

/** A timeout or an abort protects the system under test, so it cannot wait for the API server to take the status. */
export class UnrecordedStops {
  readonly #stops = new WeakMap<CoordinatedRun, RunStatus['stopping']>();

  /** If the write of this status fails, gives its stop all the same, and keeps the cause for a later write. */
  async despiteFailure(writing: Promise<void>, live: CoordinatedRun, status: RunStatus): Promise<void> {
    try {
      await writing;
    } catch (error) {
      const { stop } = ordersOf(status, Date.now());
      if (stop !== undefined && live.state.stop === undefined) {
        this.#stops.set(live, status.stopping);
        live.stop(stop);
      }
      throw error;
    }
  }

  /** The run as it would be, had the write succeeded. */
  addTo(run: LoadTestRun, live: CoordinatedRun): LoadTestRun {
    const stopping = run.status?.stopping ?? this.#stops.get(live);
    return stopping ? { ...run, status: { ...run.status, stopping } } : run;
  }
}
