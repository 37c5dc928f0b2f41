// npm run test:parity -- [--only TEXT] ([--record] [AREA...] | [--plans FOLDER] [--batch FOLDER])
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import build from '../support/build.ts';
import { comparePlans } from './folder/compare-plans.ts';
import { isConfined, runConfined } from './folder/confine.ts';
import { confirmErrors } from './folder/confirm-errors.ts';
import { AREAS } from './judge/cases.ts';
import { compareBatch } from './judge/compare-batch.ts';
import { compareCases } from './judge/compare-cases.ts';
import { installJMeter, jmeterEngine } from './judge/jmeter.ts';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { record: { type: 'boolean' }, only: text, plans: text, batch: text },
});
const takesFolder = values.plans !== undefined || values.batch !== undefined;

/** Prints each verdict and the totals. A suite in which nothing matched has proved nothing, and fails. */
async function report(title, verdicts, proof = 'matches') {
  const totals = new Map();
  for await (const { name, outcome, note, faults = [], log = [] } of verdicts) {
    totals.set(outcome, (totals.get(outcome) ?? 0) + 1);
    console.log(`${faults.length > 0 ? 'FAIL' : '    '} ${name}: ${outcome}${note ? ` (${note})` : ''}`);
    if (faults.length === 0) continue;
    for (const line of [...faults.slice(0, 6), ...log.slice(0, 3)]) console.log(`  ${line}`);
    process.exitCode = 1;
  }
  console.log(
    `== ${title}: ${[...totals].map(([outcome, count]) => `${outcome}: ${count}`).join('; ') || 'none found'}`,
  );
  if (!totals.has(proof)) process.exitCode = 1;
}

if (takesFolder && !isConfined()) {
  if (process.env.KUBEMETER_CONFINED) throw new Error('The new network namespace has more than loopback.');
  installJMeter();
  if (values.batch) build();
  process.exit(runConfined());
}

const judge = { ...values, jmeter: jmeterEngine(), folder: mkdtempSync(join(tmpdir(), 'kubemeter-parity-')) };
try {
  if (values.batch) await report('batch cases', compareBatch(resolve(values.batch), judge));
  if (values.plans) await report('errors of check', confirmErrors(resolve(values.plans), judge), 'checked');
  if (values.plans) await report('plans', comparePlans(resolve(values.plans), judge));
  const areas = positionals.length > 0 || takesFolder ? positionals : AREAS;
  if (areas.length > 0)
    await report(
      'cases',
      (async function* () {
        for (const area of areas) yield* compareCases(area, judge);
      })(),
    );
} finally {
  await judge.jmeter.close();
  rmSync(judge.folder, { recursive: true });
}
