import type { Summary } from '../../results/figures/summary.ts';
import type { Tally } from '../../results/figures/tally.ts';

function entryOf(transaction: string, tally: Tally): [string, object] {
  const kibPerSecond = (bytes: number): number => (bytes / 1024 / Math.max(1, tally.samples)) * tally.throughput;
  const figures = {
    transaction,
    sampleCount: tally.samples,
    errorCount: tally.errors,
    errorPct: tally.errorRate * 100,
    meanResTime: tally.mean,
    medianResTime: tally.percentile(50),
    minResTime: Math.min(tally.min, tally.max),
    maxResTime: tally.max,
    pct1ResTime: tally.percentile(90),
    pct2ResTime: tally.percentile(95),
    pct3ResTime: tally.percentile(99),
    throughput: tally.throughput,
    receivedKBytesPerSec: kibPerSecond(tally.bytes),
    sentKBytesPerSec: kibPerSecond(tally.sentBytes),
  };
  return [transaction, figures];
}

/** The `statistics.json` of JMeter's dashboard, which pipelines read. */
export function statisticsJson(summary: Summary): string {
  const labels = summary.labelFigures().flatMap(({ label }) => {
    const tally = summary.label(label);
    return tally ? [entryOf(label, tally)] : [];
  });
  return `${JSON.stringify(Object.fromEntries([...labels, entryOf('Total', summary.total)]), null, 2)}\n`;
}
