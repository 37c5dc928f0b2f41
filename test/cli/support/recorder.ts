import { join } from 'node:path';
import { expect } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { eventually, workspace } from './harness.ts';

/** A workspace whose recorder has an authority of its own, and reaches nothing but loopback. */
export function recorderSpace(files = {}) {
  const config = join(scratchFolder(), "it's config");
  const guard = new URL('../../support/loopback-only.mjs', import.meta.url);
  const environment = { XDG_CONFIG_HOME: config, NODE_OPTIONS: `--import=${guard}`, JMETER_HOME: '', PATH: '' };
  return { ...workspace(files, environment), certificateFile: join(config, 'kubemeter/recorder/ca.crt') };
}

export async function startRecording(...args) {
  const space = recorderSpace();
  const running = space.start(['record', '--port', '0', ...args]);
  const says = (stream, words) => eventually(() => expect(running.output[stream]).toContain(words));
  await says('stdout', 'Ctrl-C writes');
  return {
    ...running,
    space,
    says,
    proxy: /http:\/\/127\.0\.0\.1:\d+/.exec(running.output.stdout)[0],
    /** The command that it printed for this client, for a shell. */
    commandFor: (client) => new RegExp(`^  (${client} (.*\\\\\n)*.*)`, 'm').exec(running.output.stdout)[1],
    name(transaction) {
      running.child.stdin.write(`${transaction}\n`);
      return says('stdout', `Next transaction: ${transaction}`);
    },
    stop() {
      running.pressCtrlC();
      return running.ended;
    },
  };
}
