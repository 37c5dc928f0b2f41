import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { startTarget, workspace } from './support/harness.ts';

/** A small file system takes privileges to make. A limit on the size of files makes the same writes fail. */
async function runWithRoomFor(blocks, plan) {
  const command = JSON.stringify([process.execPath, resolve('dist/cli/main.js')]);
  const { start, folder } = workspace({
    'a.jmx': plan,
    'limited.cjs': `const args = ['-c', 'ulimit -f ${blocks}; exec "$@"', 'sh', ...${command}, ...process.argv.slice(2)];
      process.exit(require('node:child_process').spawnSync('/bin/sh', args, { stdio: 'inherit' }).status);`,
  });
  const { code, stdout, stderr } = await start(['run', 'a.jmx', '--out', 'out', '--json'], 'limited.cjs').ended;
  const status = JSON.parse(stdout);
  expect({ code, ...status }).toMatchObject({ code: 3, phase: 'Errored', reason: 'StoreUnavailable' });
  expect(status.message).toMatch(/^out: cannot hold the results: EFBIG.*--out/);
  expect(status.resultsUrl).toBeUndefined();
  return { status, stderr, out: join(folder, 'out') };
}

test('with no room for the report, the figures are still told', async () => {
  const target = await startTarget();
  const { status, stderr, out } = await runWithRoomFor(6, target.planFor('/', { loops: 5 }));
  expect(status.summary.samples).toBe(5);
  expect(stderr).toContain('No result file could be written');
  expect(readdirSync(out)).toEqual(['runner-0.log']);
});

test('with no room for the plain rows, they are kept gzipped', async () => {
  const target = await startTarget();
  const { status, out } = await runWithRoomFor(200, target.planFor(`/${'x'.repeat(1000)}`, { loops: 400 }));
  expect(status.summary.samples).toBe(400);
  expect(readdirSync(out)).toEqual(['results.jtl.gz', 'runner-0.log']);
  const rows = gunzipSync(readFileSync(join(out, 'results.jtl.gz')));
  expect(String(rows).trim().split('\n')).toHaveLength(401);
});
