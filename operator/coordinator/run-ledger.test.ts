import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reportSections } from '../../results/details/report-sections.ts';
import { VolumeStore } from '../../results/stores/volume-store.ts';
import { segmentOf, summaryOf } from '../../results/testing/samples.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { RunLedger } from './run-ledger.ts';
import { finished } from './testing/served-run.ts';

const sample = fc.record({
  label: fc.constantFrom('a', 'b', '__proto__'),
  elapsed: fc.oneof(fc.nat(3000), fc.nat(400_000)),
  timeStamp: fc.nat(5_000_000),
  success: fc.boolean(),
  responseCode: fc.constantFrom('200', '500', '503'),
});
/** By runner, its segments; then all that the runners send, each at least once, in any order. */
const scenario = fc
  .array(fc.array(fc.array(sample, { maxLength: 6 }), { maxLength: 3 }), { minLength: 1, maxLength: 3 })
  .chain((runners) => {
    const once = runners.flatMap((own, runner) => [{ runner }, ...own.map((_, at) => ({ runner, number: at + 1 }))]);
    const deliveries = fc
      .array(fc.constantFrom(...once), { maxLength: 6 })
      .chain((again) => fc.shuffledSubarray([...once, ...again], { minLength: once.length + again.length }));
    return fc.record({ runners: fc.constant(runners), once: fc.constant(once), deliveries, restartAt: fc.nat(12) });
  });

/** Each batch arrives at once, at an operator that has only the store to go by. */
async function ledgerAfter(runners, ...batches) {
  const store = new VolumeStore(scratchFolder());
  const segments = await Promise.all(runners.map((own) => Promise.all(own.map((each, at) => segmentOf(each, at)))));
  let ledger = new RunLedger(store, 'run', runners.length);
  for (const batch of batches) {
    ledger = new RunLedger(store, 'run', runners.length);
    await ledger.restore();
    const deliver = ({ runner, number }) =>
      number
        ? ledger.addSegment({ runner, number }, segments[runner][number - 1])
        : ledger.addReport(runner, finished(runners[runner].length), false);
    await Promise.all(batch.map(deliver));
  }
  return ledger;
}

test('order, repeats and a restart change no figure', async () => {
  const holds = async ({ runners, once, deliveries, restartAt }) => {
    const ledger = await ledgerAfter(runners, deliveries.slice(0, restartAt), deliveries.slice(restartAt));
    const samples = runners.flat(2);
    expect(ledger.summary.total.figures()).toMatchObject({
      samples: samples.length,
      errors: samples.filter(({ success }) => !success).length,
      max: Math.max(0, ...samples.map(({ elapsed }) => elapsed)),
    });
    expect(ledger.summary.labelFigures()).toEqual(summaryOf(samples).labelFigures());
    expect(ledger.runners).toMatchObject(
      runners.map((own) => ({ phase: 'finished', activeUsers: Math.max(0, own.length - 1) })),
    );
    const orderly = await ledgerAfter(runners, once);
    expect(reportSections(ledger.summary, ledger.details)).toEqual(reportSections(orderly.summary, orderly.details));
  };
  await fc.assert(fc.asyncProperty(scenario, holds), { numRuns: 30 });
});
