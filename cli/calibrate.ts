import { InvalidArgumentError, Option } from 'commander';
import { httpPlan, javaTestPlan } from '../authoring/calibrate/plans.ts';
import { replicasFor } from '../authoring/calibrate/sizing.ts';
import { ExitCode, InputError } from '../common/errors.ts';
import type { EngineChoice, EngineName } from '../crds/engines.ts';
import { caveatsOf, type Findings, findingsText } from './calibrate/findings.ts';
import { SERVE_FLAG, serve, withServer } from './calibrate/server-process.ts';
import { failure, runTrial } from './calibrate/trial.ts';
import { engineOption } from './flags/engine-flag.ts';
import { newCommand } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';

/** The rows of a trial are stored in the temporary folder. */
const MAX_SECONDS = 60;

interface Options {
  rate?: number;
  seconds: number;
  engine?: EngineChoice;
  json?: boolean;
  serveLoopback?: boolean;
}

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const options = newCommand('calibrate', state)
    .description('Measures what one runner can do on this machine. All load stays on loopback.')
    .option('--rate <number>', 'requests a second for which to work out the replicas', parseRate)
    .option('--seconds <number>', 'how long to measure each of the two plans, after its warm-up', parseSeconds, 6)
    .addOption(engineOption('Native or JMeter (default: Native)'))
    .option('--json', 'print the figures as JSON')
    .addOption(new Option(SERVE_FLAG).hideHelp())
    .parse(args, { from: 'user' })
    .opts<Options>();
  if (options.serveLoopback) await serve(state);
  else {
    const findings = await calibrate(options.engine === 'JMeter' ? 'JMeter' : 'Native', options, state);
    state.stdout.write(options.json ? `${JSON.stringify(findings, null, 2)}\n` : findingsText(findings));
  }
  return ExitCode.passed;
}

function parseRate(text: string): number {
  if (/^\d{1,12}(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give the requests a second as a number above 0, such as 50000.');
}

function parseSeconds(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_SECONDS}.`);
}

async function calibrate(engine: EngineName, { rate, seconds }: Options, state: ProcessState): Promise<Findings> {
  if (engine === 'JMeter' && process.platform !== 'linux') {
    throw new InputError('needs-linux', "The JVM's CPU time can be read only on Linux. Calibrate in the JMeter image.");
  }
  const stop = new AbortController();
  state.onStopSignal(() => stop.abort(failure('The calibration was stopped.')));
  const trial = { engine, seconds, state, signal: stop.signal };

  state.stderr.write(`Running JavaTest: a warm-up, then ${seconds} s\n`);
  const javaTest = await runTrial(javaTestPlan, trial);
  state.stderr.write(`Running HTTP against a loopback server: a warm-up, then ${seconds} s\n`);
  const { result: http, requests } = await withServer(state, (port) =>
    runTrial((maxSeconds) => httpPlan(maxSeconds, port), trial),
  );
  if (requests !== http.samples)
    throw failure(`The runner counted ${http.samples} samples, and the server ${requests}.`);
  return {
    version: 1,
    engine,
    javaTest,
    http: { ...http, serverRequests: requests },
    ...(rate !== undefined && { rate, replicas: replicasFor(rate, http) }),
    caveats: caveatsOf(engine, http),
  };
}
