import { constants, tmpdir } from 'node:os';
import { parse } from 'node:path';
import { describeProblem, hasErrors } from '../common/problem.ts';
import { StopSwitch } from '../runner/agent/stop-switch.ts';
import { preparePlan } from '../runner/choose-engine.ts';
import { withExecSocket } from '../runner/exec/serve.ts';
import { parseJMeterFlags } from './jmeter/flags.ts';
import { runLog } from './jmeter/log.ts';
import { propertiesOf, systemPropertyNamesOf } from './jmeter/properties.ts';
import type { ProcessState } from './program/process-state.ts';
import { formatProblems } from './terminal/problems.ts';
import { paintFor } from './terminal/style.ts';
import { printable } from './terminal/text.ts';

/** JMeter's own command line. There is no agent, and failed samples do not change the exit code. */
export async function main(args: string[], state: ProcessState): Promise<number> {
  const flags = parseJMeterFlags(args, state);
  const { log, fileLog } = runLog(flags, state);
  const properties = propertiesOf(flags, log);
  const reported = flags.reportonly ?? (flags.reportatendofloadtests ? flags.logfile : undefined);
  const writeReport =
    reported === undefined
      ? undefined
      : (await import('./jmeter/dashboard.ts')).prepareDashboard(reported, flags, properties, state);
  if (!writeReport && flags.reportoutputfolder !== undefined) log.warn('-o has no effect without -e or -g.');
  if (flags.reportonly !== undefined) {
    await writeReport?.();
    return 0;
  }
  const print = (line: string): unknown => state.stdout.write(`${printable(line)}\n`);
  const request = {
    file: flags.testfile,
    properties,
    systemPropertyNames: systemPropertyNamesOf(flags),
    log,
    commandLine: { resultFile: flags.logfile, replaceResultFiles: flags.forceDeleteResultFile === true, print },
  };
  const stop = new StopSwitch();
  let exitCode = 0;
  // Before JMeter is warmed, so that a signal cannot leave its files behind.
  state.onStopSignal((signal) => {
    exitCode = 128 + constants.signals[signal];
    if (stop.requested.aborted) return stop.stopNow();
    state.stderr.write('Stopping. Press Ctrl-C again to abort the samples in flight.\n');
    stop.stopGracefully();
  });
  const prepared = await preparePlan(request, { choice: flags.engine ?? 'Auto', env: state.env, workFolder: tmpdir() });
  state.stderr.write(formatProblems(prepared.problems, paintFor(state.stderr, state.env)));
  for (const problem of prepared.problems) {
    fileLog[problem.severity === 'warning' ? 'warn' : problem.severity](describeProblem(problem));
  }
  if (hasErrors(prepared.problems)) return 1;

  if (stop.requested.aborted) {
    await prepared.discard?.();
    return exitCode;
  }
  log.info(`Running the test ${flags.testfile}`);
  const identity = { run: parse(flags.testfile).name, pid: process.pid, runner: 0 };
  const plan = withExecSocket(prepared, identity, log).start({ onSample: () => {} });
  stop.control(plan);
  await plan.finished;
  log.info('The test has ended');
  await writeReport?.();
  // JMeter prints this line itself.
  if (prepared.engine === 'Native') print('... end of run');
  return exitCode;
}
