import type { ResultStore } from './store.ts';

interface StoreCall {
  /** The method and its file or folder, such as `write summary.json`. */
  name: string;
  isChange: boolean;
}

export type StoreGuard = <Result>(call: StoreCall, make: () => Promise<Result>) => Promise<Result>;

/** The same store, with each call made through the guard. */
export function guardedStore(store: ResultStore, guard: StoreGuard): ResultStore {
  const look = (name: string): StoreCall => ({ name, isChange: false });
  const change = (name: string): StoreCall => ({ name, isChange: true });
  return {
    read: (run, name, limit) => guard(look(`read ${name}`), () => store.read(run, name, limit)),
    stream: (run, name, start) => guard(look(`stream ${name}`), () => store.stream(run, name, start)),
    list: (run, folder) => guard(look(`list ${folder}`), () => store.list(run, folder)),
    runs: () => guard(look('runs'), () => store.runs()),
    write: (run, name, content) => guard(change(`write ${name}`), () => store.write(run, name, content)),
    delete: (run, name) => guard(change(`delete ${name}`), () => store.delete(run, name)),
    discardDrafts: (run, name) => guard(change(`discardDrafts ${name}`), () => store.discardDrafts(run, name)),
    remove: (run) => guard(change('remove'), () => store.remove(run)),
  };
}
