import type { Saturation, SaturationCause, Vitals } from '../../crds/timings.ts';

const MAX_LISTED_RUNNERS = 20;
/** How busy runners should be at the advised number, which leaves room for bursts. */
export const ADVISED_USE = 0.7;
const MISSED_PACING_SHARE = 0.05;
/** Over less time than this, one hiccup would reach that share. */
const MISSED_PACING_SECONDS = 5;

const PACING_MISSED = 'PacingMissed';

const percent = (share = 0): string => `${Math.round(share * 100)}%`;

const CAUSES: Record<SaturationCause, (vitals: Vitals) => string> = {
  CpuThrottled: ({ cpuLimit }) => `was throttled at its CPU limit of ${Math.round(cpuLimit * 1000)}m`,
  CpuExhausted: () => 'used all the CPU that it has',
  EventLoopBusy: () => 'had no idle time on its one core',
  EventLoopLag: () => 'kept responses waiting for its event loop',
};

function busyness({ cpu, cpuLimit, eventLoopUse = 0 }: Vitals): number {
  return Math.max(eventLoopUse, cpu / cpuLimit);
}

/** What the latest vitals of each runner say of the run. Undefined until one of them is past its start-up. */
export function judgeSaturation(byRunner: readonly (Vitals | undefined)[]): Saturation | undefined {
  const measured = byRunner
    .flatMap((vitals, runner) => (vitals ? [{ runner, ...vitals }] : []))
    .sort((a, b) => b.saturatedSeconds - a.saturatedSeconds || busyness(b) - busyness(a));
  const [worst] = measured;
  if (!worst) return undefined;
  const runners = measured.slice(0, MAX_LISTED_RUNNERS);

  if (worst.cause) {
    const starved = measured.filter(({ cause }) => cause);
    // A saturated runner counts for all that was asked of it, and any other for what it used.
    const load = measured.reduce((sum, each) => sum + (each.cause ? (each.demand ?? 1) : busyness(each)), 0);
    const replicasNeeded = Math.max(byRunner.length + 1, Math.ceil(load / ADVISED_USE));
    const others = starved.length > 1 ? ` (${starved.length} of ${byRunner.length} runners were saturated)` : '';
    const message =
      `Runner ${worst.runner} ${CAUSES[worst.cause](worst)} for ${Math.round(worst.saturatedSeconds)}s${others}, ` +
      `so response times include its own delay. Spread the same load over at least ${replicasNeeded} replicas ` +
      `(distribution: Split)` +
      `${worst.cause.startsWith('Cpu') ? ', or give each more CPU' : ''}.`;
    return { saturated: true, reason: worst.cause, message, replicasNeeded, runners };
  }

  const paced = measured.flatMap(({ missedPacing, seconds }) =>
    seconds < MISSED_PACING_SECONDS ? [] : (missedPacing ?? []),
  );
  const missed = paced.reduce((sum, share) => sum + share / paced.length, 0);
  if (missed < MISSED_PACING_SHARE) {
    return { saturated: false, reason: 'RunnersKeptUp', message: 'No runner was short of CPU.', runners };
  }
  const message =
    `${percent(missed)} of paced requests were late or never sent, though no runner was saturated: the target was ` +
    'slow, or the plan has too few users for its rate. More replicas would not help. See the corrected percentiles.';
  return { saturated: false, reason: PACING_MISSED, message, runners };
}

/** What a reader of the figures must be told, if anything. */
export function cautionOf(saturation: Saturation | undefined): { title: string; message: string } | undefined {
  if (saturation?.saturated) return { title: 'Saturated', message: saturation.message };
  return saturation?.reason === PACING_MISSED ? { title: 'Pacing missed', message: saturation.message } : undefined;
}
