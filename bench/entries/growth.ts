import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KUBEMETER_COMMAND } from '../contenders.ts';
import type { Entry, Figure } from '../figure.ts';
import { newFolder } from '../files.ts';
import { BESIDE_PLAN, GROWING_PLANS, GROWING_SPLIT_PLANS } from '../growing-plans.ts';
import { type Cost, costOf } from '../one-shot.ts';

const SIZES = [1000, 10_000, 100_000];

async function measure(): Promise<Figure[]> {
  const folder = newFolder();
  const file = join(folder, 'plan.jmx');
  for (const [name, content] of Object.entries(BESIDE_PLAN)) writeFileSync(join(folder, name), content);
  const figures: Figure[] = [];
  for (const [name, planOf] of Object.entries({ ...GROWING_PLANS, ...GROWING_SPLIT_PLANS })) {
    const args = name in GROWING_SPLIT_PLANS ? ['check', join(folder, 'split.yaml')] : ['-n', '-t', file];
    const costs: Cost[] = [];
    for (const size of SIZES) {
      writeFileSync(file, planOf(size));
      costs.push(await costOf('generator', { commandLine: [...KUBEMETER_COMMAND, ...args] }));
    }
    const [small, middle, large] = costs as [Cost, Cost, Cost];
    // Ten times the input. With the cost of starting, which is in both, a quadratic part soon passes this.
    const ratio = (of: keyof Cost): Omit<Figure, 'what'> => ({ value: large[of] / middle[of], unit: '×', atMost: 12 });
    figures.push(
      { what: `${name}, 1,000: CPU`, value: small.cpuSeconds, unit: 's' },
      { what: `${name}, 100,000: CPU`, value: large.cpuSeconds, unit: 's' },
      { what: `${name}, 100,000: memory`, value: large.peakMebibytes, unit: 'MiB' },
      { what: `${name}, 100,000 ÷ 10,000: CPU`, ...ratio('cpuSeconds') },
      { what: `${name}, 100,000 ÷ 10,000: memory`, ...ratio('peakMebibytes') },
    );
  }
  return figures;
}

export const GROWTH: Entry = { name: 'growth', prepare: async () => measure };
