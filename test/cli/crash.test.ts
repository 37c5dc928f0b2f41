import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PASSWORD, TELLTALE } from '../support/secret-plan.ts';
import { eventually, loadTest, startTarget, workspace } from './support/harness.ts';
import { LOGIN } from './support/secrets.ts';

const ERROR = `Object.assign(new Error('Bad ' + ${JSON.stringify(PASSWORD)}), { input: ${JSON.stringify(PASSWORD)} })`;

test.each([`throw ${ERROR}`, `Promise.reject(${ERROR})`])("a runner's crash is masked: case %#", async (fault) => {
  const { paths, planFor } = await startTarget();
  const { start, folder, read } = workspace(
    {
      'fault.cjs': `if (process.argv.includes('runner')) setInterval(() => {
        if (require('node:fs').existsSync('now')) ${fault};
      }, 20);`,
      't.yaml': loadTest(
        { plan: { inline: planFor('/hang') }, propertiesFrom: [{ secretRef: { name: 'login' } }] },
        LOGIN,
      ),
    },
    { NODE_OPTIONS: '--require ./fault.cjs' },
  );
  const { ended } = start(['run', 't.yaml', '--out', 'out']);
  await eventually(() => expect(paths).toHaveLength(1));
  writeFileSync(join(folder, 'now'), '');
  expect((await ended).code).toBe(3);
  expect(read('out/runner-0.log')).toMatch(/Error: Bad \[secret:password\]\n +at .*fault\.cjs/);
  expect(read('out/runner-0.log')).not.toContain(TELLTALE);
});
