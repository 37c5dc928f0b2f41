// The archive is a store of format 1: three runs of the same three samples. Never make it again; users have such stores.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { expect, test } from 'vitest';
import { compactRun } from '../../results/stored-run/run-rows.ts';
import { segmentOf } from '../../results/testing/samples.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { runFigures } from './run-status.ts';
import { finished, serveRun } from './testing/served-run.ts';

async function serveStore(definition) {
  const folder = scratchFolder();
  await extract({ file: 'operator/coordinator/testing/store-v1.tar.gz', cwd: folder });
  const served = await serveRun(definition, folder);
  const link = (id) =>
    `${served.url}/v1/runs/${id}/files/${readFileSync(join(folder, 'v1', id, 'files.key'), 'utf8')}/`;
  return { ...served, read: async (id, name) => (await fetch(link(id) + name)).text() };
}

const timesIn = (jtl) => [...jtl.matchAll(/^\d+,(\d+),/gm)].map(([, elapsed]) => Number(elapsed));

test.each(['compacted', 'ended'])('a run that was stored as %s keeps its links, and can be a baseline', async (id) => {
  const { run, store, read } = await serveStore({ id: 'new' });
  const summary = { samples: 3, errors: 1, mean: 300, max: 600 };
  expect(JSON.parse(await read(id, 'summary.json'))).toMatchObject({ summary });
  expect(await read(id, 'report.html')).toContain('Café');
  const jtl = await read(id, 'results.jtl');
  expect(timesIn(jtl)).toEqual([100, 200, 600]);
  await compactRun(store, id);
  expect(await read(id, 'results.jtl')).toBe(jtl);

  expect(await run.copyBaseline('shop-1', id)).toBeUndefined();
  expect(runFigures(run.state).baseline).toMatchObject({ summary });
});

test('a run that was in progress goes on to a whole result', async () => {
  const { run, runners, read } = await serveStore({ id: 'running', thresholds: [{ expect: 'max <= baseline' }] });
  expect(run.planCommit).toBe('a'.repeat(40));
  await runners[1].upload(2, await segmentOf([{ label: 'Pay', elapsed: 300 }]));
  await runners[1].report(finished(2));

  expect(await run.finish()).toMatchObject({
    verdict: { phase: 'Passed' },
    summary: { samples: 4, errors: 1, mean: 300 },
    thresholds: [{ limit: 600, passed: true }],
    runners: { finished: 2, lost: 0 },
  });
  expect(timesIn(await read('running', 'results.jtl'))).toEqual([100, 200, 600, 300]);
});
