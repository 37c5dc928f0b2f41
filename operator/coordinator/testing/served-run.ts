import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { silentLog } from '../../../common/log.ts';
import { CoordinatorClient } from '../../../protocol/client.ts';
import { VolumeStore } from '../../../results/stores/volume-store.ts';
import { scratchFolder } from '../../../test/support/scratch.ts';
import { LocalTokens } from '../authenticator.ts';
import { Coordinator } from '../coordinator.ts';

export const ready = { state: 'ready', engine: 'Native', problems: [] };
export const finished = (lastSegment, ending = 'completed') => ({ state: 'finished', lastSegment, ending });

/** A coordinator on a real socket, with one open run. Serve the same folder again for a restart. */
export async function serveRun(definition = {}, folder = scratchFolder()) {
  const tokens = new LocalTokens();
  const store = new VolumeStore(folder);
  const changes = [];
  const onChange = (_run, change) => changes.push(change);
  const coordinator = new Coordinator({ store, authenticate: tokens.authenticate, log: silentLog, onChange });
  const url = `http://127.0.0.1:${await coordinator.listen(0, '127.0.0.1')}`;
  onTestFinished(() => coordinator.close());
  const run = await coordinator.open({ id: 'run', replicas: 2, thresholds: [], ...definition });

  function client(identity, tokenOwner = identity) {
    const tokenFile = join(scratchFolder(), 'token');
    writeFileSync(tokenFile, tokens.issue(tokenOwner));
    const connected = new CoordinatorClient({ operatorUrl: url, tokenFile, ...identity });
    onTestFinished(() => connected.close());
    return connected;
  }
  const runners = run.state.runners.map((_, runner) => client({ run: run.id, runner }));
  const download = (name) => fetch(url + run.filesPath + name);
  return { coordinator, run, runners, client, download, url, store, folder, changes };
}
