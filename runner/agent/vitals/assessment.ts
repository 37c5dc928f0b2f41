import { SATURATION_CAUSES, type SaturationCause, type Vitals } from '../../../crds/timings.ts';
import type { PacingCounts } from '../../../results/figures/corrected.ts';
import type { Reading } from './probe.ts';

/** Compiling and connecting take CPU that the load will not. A JVM compiles for longer. */
export const START_UP_MS = { Native: 3000, JMeter: 15_000 };
/** Saturation must last this long and over this many readings, so that one long freeze is a hiccup too. */
const LASTING_MS = 5000;
const LASTING_READINGS = 3;

const SIGNS: Record<SaturationCause, (reading: Reading) => boolean> = {
  // The runner's own use must matter: outside a pod, other processes may be what spends the quota.
  CpuThrottled: ({ throttled = 0, cpu, cpuLimit }) => throttled >= 0.25 && cpu >= 0.25 * Math.min(cpuLimit, 1),
  CpuExhausted: ({ cpu, cpuLimit }) => cpu >= 0.9 * cpuLimit,
  EventLoopBusy: ({ eventLoopUse = 0 }) => eventLoopUse >= 0.9,
  // An idle process on a busy machine wakes late now and then, and more replicas would not cure that.
  EventLoopLag: ({ eventLoopLag = 0, eventLoopUse = 0 }) => eventLoopLag >= 20 && eventLoopUse >= 0.25,
};

const AVERAGED = ['cpu', 'throttled', 'eventLoopUse', 'eventLoopLag'] as const;
export const UNPACED: PacingCounts = { samples: 0, late: 0, unsent: 0 };

const rounded = (value: number): number => Number(value.toFixed(3));

/** Judges a runner by its readings. It is done here, so that the newest segment alone tells the whole story. */
export class Assessment {
  latest: Reading | undefined;
  /** Start-up included. */
  readonly pacing = { ...UNPACED };
  #startUpLeft: number;
  #ms = 0;
  readonly #weighted = new Map<(typeof AVERAGED)[number], number>();
  readonly #judgedPacing = { samples: 0, missed: 0 };
  readonly #saturated = { ms: 0, samples: 0, unsent: 0 };
  readonly #causes = new Map<SaturationCause, number>();
  /** Readings with a sign that have not lasted long enough to count. */
  #suspect: (PacingCounts & { ms: number; cause: SaturationCause })[] = [];
  #isSaturated = false;

  constructor(startUpMs: number) {
    this.#startUpLeft = startUpMs;
  }

  /** Now, as opposed to ever. */
  get isSaturated(): boolean {
    return this.#isSaturated;
  }

  add(reading: Reading, { samples, late, unsent }: PacingCounts = UNPACED): void {
    const { ms } = reading;
    this.latest = reading;
    this.pacing.samples += samples;
    this.pacing.late += late;
    this.pacing.unsent += unsent;
    if (this.#startUpLeft > 0) {
      this.#startUpLeft -= ms;
      return;
    }
    this.#ms += ms;
    for (const name of AVERAGED) {
      const value = reading[name];
      if (value !== undefined) this.#weighted.set(name, (this.#weighted.get(name) ?? 0) + value * ms);
    }
    this.#judgedPacing.samples += samples;

    const cause = SATURATION_CAUSES.find((each) => SIGNS[each](reading));
    if (cause === undefined) {
      // Misses under a sign wait for its confirmation, or the runner's own would be blamed on the target.
      this.#judgedPacing.missed += late + unsent;
      this.#suspect = [];
      this.#isSaturated = false;
      return;
    }
    this.#suspect.push({ ms, cause, samples, late, unsent });
    const lasted = this.#suspect.reduce((sum, each) => sum + each.ms, 0);
    this.#isSaturated ||= lasted >= LASTING_MS && this.#suspect.length >= LASTING_READINGS;
    if (this.#isSaturated) this.#confirm();
  }

  /** Undefined during start-up. */
  vitals(): Vitals | undefined {
    if (this.#ms === 0 || this.latest === undefined) return undefined;
    const { ms, samples, unsent } = this.#saturated;
    const paced = this.#judgedPacing;
    const [commonest] = [...this.#causes].sort((a, b) => b[1] - a[1]);
    return {
      seconds: rounded(this.#ms / 1000),
      cpu: 0,
      cpuLimit: this.latest.cpuLimit,
      ...Object.fromEntries([...this.#weighted].map(([name, sum]) => [name, rounded(sum / this.#ms)])),
      ...(paced.samples > 0 && { missedPacing: rounded(paced.missed / paced.samples) }),
      saturatedSeconds: rounded(ms / 1000),
      ...(commonest && { cause: commonest[0], demand: rounded(samples > 0 ? samples / (samples - unsent) : 1) }),
    };
  }

  #confirm(): void {
    for (const { ms, cause, samples, late, unsent } of this.#suspect.splice(0)) {
      this.#judgedPacing.missed += late + unsent;
      this.#saturated.ms += ms;
      this.#saturated.samples += samples;
      this.#saturated.unsent += unsent;
      this.#causes.set(cause, (this.#causes.get(cause) ?? 0) + ms);
    }
  }
}
