import type { Figures } from '../../crds/figures.ts';
import type { Saturation } from '../../crds/timings.ts';
import { cautionOf } from '../../results/figures/saturation.ts';
import type { Paint } from './style.ts';
import { decimal, printable } from './text.ts';

/** Empty unless the load was paced. */
export function correctedLines({ corrected }: Figures): string {
  if (!corrected) return '';
  const times = (['p50', 'p90', 'p95', 'p99', 'max'] as const).map((name) => `${name} ${decimal(corrected[name])}`);
  const { samples, late, unsent } = corrected;
  return (
    `Corrected, from the intended start: ${times.join('  ')} ms\n` +
    `Of ${decimal(samples)} paced requests, ${decimal(late)} started late and ${decimal(unsent)} were never sent.\n`
  );
}

/** Empty when there is nothing to warn of. */
export function saturationLine(saturation: Saturation | undefined, paint: Paint): string {
  const caution = cautionOf(saturation);
  return caution ? `${paint('bold', paint('yellow', caution.title))}: ${printable(caution.message)}\n` : '';
}
