import { hasEnded, type LoadTestStatus } from '../../crds/status.ts';
import type { ProcessState } from '../program/process-state.ts';
import { Progress } from '../terminal/progress.ts';
import { type Paint, paintFor } from '../terminal/style.ts';
import { counted, printable } from '../terminal/text.ts';

/** Shows the statuses of a run in a cluster as `run` shows a local one: each step once, then live figures. */
export class StatusDisplay {
  readonly #progress: Progress;
  readonly #paint: Paint;
  readonly #warned = new Set<string>();
  #step = '';
  #status: LoadTestStatus | undefined;

  constructor(state: ProcessState) {
    this.#progress = new Progress(state);
    this.#paint = paintFor(state.stderr, state.env);
    this.#progress.follow(() => {
      const { phase, startTime = '', summary, saturation } = this.#status ?? {};
      return phase === 'Running' && summary
        ? { elapsedMs: Date.now() - Date.parse(startTime), summary, saturation }
        : undefined;
    });
  }

  show(status: LoadTestStatus | undefined): void {
    this.#status = status;
    for (const warning of status?.warnings ?? []) this.warn(warning);
    const step = hasEnded(status?.phase) ? this.#step : this.#describe(status);
    if (step !== this.#step) this.#progress.say(`${step}\n`);
    this.#step = step;
  }

  warn(text: string): void {
    if (!this.#warned.has(text)) this.#progress.say(`${this.#paint('yellow', 'warning')}: ${printable(text)}\n`);
    this.#warned.add(text);
  }

  end(): void {
    this.#progress.end();
  }

  #describe(status: LoadTestStatus | undefined): string {
    if (status === undefined) return 'Waiting for the operator to take up the latest change';
    const { phase, reason, message = '', run = '', runners, engine } = status;
    if (reason !== 'LoadStarted') return `${phase}: ${printable(message)}`;
    const withJMeter = engine === 'JMeter' ? ' with JMeter' : '';
    return `Running ${this.#paint('bold', run)} on ${counted(runners?.desired ?? 1, 'runner')}${withJMeter}`;
  }
}
