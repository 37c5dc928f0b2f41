import type { Printed } from '../../runner/exec/messages.ts';
import type { ProcessState } from '../program/process-state.ts';

/** Shows what one engine's script prints. With a prefix it shows whole lines, so that those of runners do not mix. */
export class ScriptOutput {
  readonly #state: ProcessState;
  readonly #prefix: string;
  readonly #unfinished = { out: '', err: '' };

  constructor(state: ProcessState, prefix: string) {
    this.#state = state;
    this.#prefix = prefix;
  }

  readonly print = ({ stream, text }: Printed): void => {
    const output = stream === 'out' ? this.#state.stdout : this.#state.stderr;
    if (this.#prefix === '') {
      output.write(text);
      return;
    }
    const lines = (this.#unfinished[stream] + text).split('\n');
    this.#unfinished[stream] = lines.pop() ?? '';
    for (const line of lines) output.write(`${this.#prefix}${line}\n`);
  };

  flush(): void {
    for (const stream of ['out', 'err'] as const) if (this.#unfinished[stream]) this.print({ stream, text: '\n' });
  }
}
