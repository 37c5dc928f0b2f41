import { clock } from '../../common/clock-text.ts';
import type { Figures } from '../../crds/figures.ts';
import type { Saturation } from '../../crds/timings.ts';
import type { ProcessState } from '../program/process-state.ts';
import { isTerminal, type Paint, paintFor } from './style.ts';
import { counted, decimal, percent } from './text.ts';
import { saturationLine } from './timings.ts';

const REDRAW_MS = 500;
const PLAIN_LINE_MS = 5_000;
const CLEAR_LINE = '\r\x1b[K';

export interface Snapshot {
  elapsedMs: number;
  /** A status in a cluster does not have it. */
  activeUsers?: number;
  summary: Figures;
  saturation?: Saturation | undefined;
}

function progressLine({ elapsedMs, activeUsers, summary, saturation }: Snapshot): string {
  const time = clock(Math.max(elapsedMs, 0));
  if (summary.samples === 0) return `${time}  waiting for the first results`;
  return [
    time,
    ...(saturation?.saturated ? ['SATURATED'] : []),
    ...(activeUsers === undefined ? [] : [counted(activeUsers, 'user')]),
    counted(summary.samples, 'sample'),
    `${decimal(summary.throughput, 1)}/s`,
    `p95 ${decimal(summary.p95)} ms`,
    `errors ${percent(summary.errorRate)}`,
  ].join('  ');
}

/** Standard error during a run: one line that is redrawn on a terminal, and a new line now and then elsewhere. */
export class Progress {
  readonly #output: ProcessState['stderr'];
  readonly #redraws: boolean;
  readonly #paint: Paint;
  readonly #toldReasons = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor({ stderr, env }: ProcessState) {
    this.#output = stderr;
    this.#paint = paintFor(stderr, env);
    this.#redraws = isTerminal(stderr, env);
  }

  follow(snapshot: () => Snapshot | undefined): void {
    this.followLine(() => {
      const now = snapshot();
      if (now === undefined) return undefined;
      this.#warnOnce(now.saturation);
      return progressLine(now);
    });
  }

  followLine(lineNow: () => string | undefined): void {
    const show = (): void => {
      const line = lineNow();
      if (line === undefined) return;
      // A line that wraps cannot be redrawn.
      this.#output.write(this.#redraws ? CLEAR_LINE + line.slice(0, (this.#output.columns || 80) - 1) : `${line}\n`);
    };
    this.#timer = setInterval(show, this.#redraws ? REDRAW_MS : PLAIN_LINE_MS);
  }

  #warnOnce(saturation: Saturation | undefined): void {
    if (saturation === undefined || this.#toldReasons.has(saturation.reason)) return;
    this.#toldReasons.add(saturation.reason);
    this.say(saturationLine(saturation, this.#paint));
  }

  /** Prints lines that stay. */
  say(text: string): void {
    this.#output.write(this.#redraws ? CLEAR_LINE + text : text);
  }

  end(): void {
    clearInterval(this.#timer);
    this.say('');
  }
}
