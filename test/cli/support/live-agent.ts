import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { silentLog } from '../../../common/log.ts';
import { Coordinator } from '../../../operator/coordinator/coordinator.ts';
import { VolumeStore } from '../../../results/stores/volume-store.ts';
import { Agent } from '../../../runner/agent/agent.ts';
import { preparePlan } from '../../../runner/choose-engine.ts';
import { element, plan, threadGroup, variables } from '../../support/jmx.ts';
import { eventually, startTarget, workspace } from './harness.ts';

/** A real runner and coordinator, in either engine. */
export function testLiveProperties(choice, env = {}) {
  test('live properties hold from the start, follow edits over a restart, and fall back', async () => {
    const target = await startTarget();
    const get = target.get('Get', '/${atStart}/${__P(word)}/(${__P(extra,none)})/${__P(kubemeter.runner)}');
    const pause = element('ConstantTimer', 'Pause', { 'ConstantTimer.delay': 50 });
    const { folder } = workspace({
      'a.jmx': plan(variables({ atStart: '${__P(word)}' }), threadGroup({ loops: 4000 }, get, pause)),
      'user.properties': 'word=filed',
      token: 'token',
    });
    async function startOperator(port, definition) {
      const store = new VolumeStore(join(folder, 'store'));
      const coordinator = new Coordinator({ store, authenticate: async () => true, log: silentLog });
      onTestFinished(() => coordinator.close());
      const run = await coordinator.open({ id: 'one', replicas: 1, thresholds: [], ...definition });
      return { coordinator, run, port: await coordinator.listen(port, '127.0.0.1') };
    }
    const first = await startOperator(0, { liveProperties: { word: 'first' } });
    const launch = {
      operatorUrl: `http://127.0.0.1:${first.port}`,
      run: 'one',
      runName: 'one',
      runner: 0,
      replicas: 1,
      tokenFile: join(folder, 'token'),
      planFolder: folder,
      propertySources: [],
      spoolFolder: join(folder, 'spool'),
    };
    const prepare = (request) => preparePlan(request, { choice, env, workFolder: folder });
    const agent = new Agent({ launch, prepare, log: silentLog });
    const exit = agent.run();
    onTestFinished(() => agent.abandon('the test is over'));
    const reaches = (path) => eventually(() => expect(target.paths.at(-1)).toBe(path));

    await eventually(() => expect(first.run.state.runners[0].phase).toBe('ready'));
    first.coordinator.setLiveProperties('one', { word: 'early' });
    const startAt = Date.now();
    await Promise.resolve().then(() => first.run.start(startAt));
    await reaches('/early/early/(none)/0');
    first.coordinator.setLiveProperties('one', { word: 'edited', extra: 'more', 'kubemeter.runner': '7' });
    await reaches('/early/edited/(more)/0');

    await first.coordinator.close();
    const second = await startOperator(first.port, { startAt, liveProperties: { word: 'meanwhile', extra: '' } });
    await reaches('/early/meanwhile/()/0');
    second.coordinator.setLiveProperties('one', {});
    await reaches('/early/filed/(none)/0');
    second.run.stop('graceful');
    expect(await exit).toBe(0);
  });
}
