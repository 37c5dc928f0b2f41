import { guardedStore } from '../../results/stores/guarded-store.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import { notLeader } from '../coordinator/http.ts';

export type MayAct = () => boolean;

export function checkMandate(mayAct: MayAct): void {
  if (!mayAct()) throw notLeader();
}

/** A store that only the leader can change. */
export function fencedStore(store: ResultStore, mayAct: MayAct): ResultStore {
  return guardedStore(store, async ({ isChange }, make) => {
    if (!isChange) return make();
    checkMandate(mayAct);
    const result = await make();
    // The next leader may have listed the files before this one came, so its sender must not hear that it counts.
    checkMandate(mayAct);
    return result;
  });
}
