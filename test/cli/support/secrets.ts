import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsr223 } from '../../support/script-jmx.ts';
import {
  CARELESS_SPEC,
  carelessPlan,
  leaksIn,
  MASKED_LOG,
  MASKED_ROWS,
  PASSWORD,
  SECRET_DATA,
  textsIn,
} from '../../support/secret-plan.ts';
import { serve } from '../../support/serve.ts';
import { dataObject, eventually, loadTest, workspace } from './harness.ts';

export const LOGIN = dataObject('Secret', 'login', { stringData: SECRET_DATA });

/** What must hold in both engines. */
export function testSecrets(engine, environment = undefined) {
  test("a Secret's value reaches the target, and nothing that kubemeter gives out", async () => {
    const server = await serve();
    const wait = jsr223('Sampler', 'Wait', `for (int i = 0; i < 3000 && !props.get('done'); i++) Thread.sleep(50)`);
    const { start, kubemeter, folder } = workspace(
      {
        'p.jmx': carelessPlan({ domain: '127.0.0.1', port: server.port }, wait),
        'test.yaml': loadTest({ ...CARELESS_SPEC, plan: { path: 'p.jmx' }, engine }, LOGIN),
        'show.bsh': 'printprop("password"); throw new IllegalStateException(getprop("password"));',
        'end.bsh': 'setprop("done", "yes");',
      },
      environment,
    );
    const run = start(['run', 'test.yaml', '--out', 'out', '--json']);
    await eventually(() => expect(server.requests).toHaveLength(1));
    const shown = await kubemeter('exec', 'show.bsh');
    await kubemeter('exec', 'end.bsh');
    const { stdout, stderr } = await run.ended;

    expect(new URL(server.requests[0].target, 'http://target').searchParams.get('password')).toBe(PASSWORD);
    const files = textsIn(join(folder, 'out'));
    expect(leaksIn({ ...files, stdout, stderr, exec: JSON.stringify(shown) })).toEqual([]);
    expect(shown).toMatchObject({
      stdout: 'password = [secret:password]\n',
      stderr: expect.stringContaining('IllegalStateException: [secret:password]'),
    });
    for (const text of MASKED_LOG) expect(files['runner-0.log']).toContain(text);
    for (const text of MASKED_ROWS) expect(files['results.jtl']).toContain(text);
    expect(files['report.html']).toContain('Log in with [secret:password]');
    expect(JSON.parse(stdout)).toMatchObject({ phase: 'Passed', engine, thresholds: [{ passed: true }] });
  });
}
