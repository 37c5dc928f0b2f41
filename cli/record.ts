import { mkdtempSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';
import type { Exchange } from '../authoring/exchange.ts';
import { openAuthority } from '../authoring/recorder/authority.ts';
import { startProxy } from '../authoring/recorder/proxy.ts';
import { Recording } from '../authoring/recorder/recording.ts';
import { ExitCode, InputError } from '../common/errors.ts';
import { addPlanFlags, type PlanFlags } from './authoring/plan-flags.ts';
import { savePlan } from './authoring/save-plan.ts';
import { newCommand, parsePort } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';
import { Commentary } from './record/commentary.ts';
import { printable } from './terminal/text.ts';

const EXAMPLES = `
Examples:
  kubemeter record -o checkout.jmx
  kubemeter record --include 'shop\\.test' --var server=shop.test --insecure`;

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('record', state)
    .description('Records a browser or curl through a proxy on loopback, and writes a plan when you press Ctrl-C.')
    .option('--port <port>', "the proxy's port; 0 for any free one", parsePort, 8888)
    .option('--insecure', 'accept any certificate from the servers that you record')
    .addHelpText('after', EXAMPLES);
  const readFlags = addPlanFlags(command, 'recording.jmx');
  const { port, insecure = false } = command.parse(args, { from: 'user' }).opts();
  const flags = readFlags();

  const authority = await openAuthority(authorityFolder(state.env));
  const commentary = new Commentary(state, authority, flags.options);
  const recording = new Recording(flags.options, commentary.tell);
  const proxy = await startProxy({ port, insecure, authority, recording, tell: commentary.tell });
  const stopped = new Promise((stop) => state.onStopSignal(stop));
  commentary.begin(proxy.url, flags.out);
  state.onInputLine((line) => {
    const name = printable(line).trim();
    if (name === '') return;
    recording.transaction = name;
    state.stdout.write(`Next transaction: ${name}\n`);
  });

  await stopped;
  const exchanges = recording.end();
  commentary.end();
  proxy.close();
  saveSomewhere(exchanges, flags, state);
  return ExitCode.passed;
}

function authorityFolder({ XDG_CONFIG_HOME: given = '' }: ProcessState['env']): string {
  return join(isAbsolute(given) ? given : join(homedir(), '.config'), 'kubemeter', 'recorder');
}

/** A recording cannot be had again, so it outlives an `--out` that has gone bad since the start. */
function saveSomewhere(exchanges: readonly Exchange[], flags: PlanFlags, state: ProcessState): void {
  try {
    savePlan(exchanges, flags, state);
  } catch (error) {
    if (error instanceof InputError && error.code === 'nothing-to-replay') throw error;
    const out = join(mkdtempSync(join(tmpdir(), 'kubemeter-recording-')), basename(flags.out));
    savePlan(exchanges, { ...flags, out }, state);
    throw new InputError('cannot-write', `${flags.out} could not be written, so the plan is in ${out}.`, {
      cause: error,
    });
  }
}
