import { join } from 'node:path';
import type { Entry } from '../authoring/debug/entries.ts';
import { prepareDebugRun } from '../authoring/debug/session.ts';
import { ExitCode, messageOf, RunError } from '../common/errors.ts';
import { hasErrors, type Problem } from '../common/problem.ts';
import type { EngineChoice } from '../crds/engines.ts';
import type { PreparedPlan } from '../runner/engine-contract.ts';
import { systemPropertyNames, withRunnerIdentity } from '../runner/properties/sources.ts';
import { entryText } from './debug/entry-text.ts';
import { Findings } from './debug/findings.ts';
import { engineOption } from './flags/engine-flag.ts';
import { addPropertyFlags, filesFirst, type PropertyFlag, withPropertyFlags } from './flags/property-flags.ts';
import { ProblemsError, problemsWithAlias, readOneLocalTest, secretEntries, withAlias } from './local/local-test.ts';
import { withScratch } from './local/scratch.ts';
import { collect, count, newCommand } from './program/command.ts';
import { maskCrashes } from './program/mask-crashes.ts';
import type { ProcessState } from './program/process-state.ts';
import { formatProblems } from './terminal/problems.ts';
import { paintFor } from './terminal/style.ts';
import { printable } from './terminal/text.ts';

const DEFAULT_MAX_SAMPLES = 200;

interface Options {
  group?: string[];
  label?: string[];
  maxSamples: number;
  full?: true;
  engine?: EngineChoice;
  json?: true;
}

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('debug', state)
    .description('Runs each thread group once, with one user and no timers, and shows all that happens.')
    .argument('<file>', 'a .jmx plan or a LoadTest YAML file')
    .option('--group <name>', 'run only this thread group, with setUp and tearDown; may be repeated', collect)
    .option('--label <text>', 'show only the samples whose label holds this text; may be repeated', collect)
    .option('--full', 'show whole bodies and values, and embedded resources in detail')
    .option('--max-samples <count>', 'stop a thread group after this many samples', count, DEFAULT_MAX_SAMPLES);
  const flags = addPropertyFlags(command);
  command.addOption(engineOption()).option('--json', 'print one object with every entry, uncut');
  const options = command.parse(args, { from: 'user' }).opts<Options>();

  return withScratch(async (scratch) => {
    try {
      return await debug(command.processedArgs[0], options, flags, scratch, state);
    } catch (error) {
      if (!(error instanceof ProblemsError)) throw error;
      state.stderr.write(`${formatProblems(error.problems, paintFor(state.stderr, state.env))}Nothing was sent.\n`);
      return error.exitCode;
    }
  });
}

function isWanted(entry: Entry, { label: texts = [] }: Options): boolean {
  if (texts.length === 0 || !('label' in entry)) return true;
  return texts.some((text) => entry.label.toLowerCase().includes(text.toLowerCase()));
}

async function debug(
  file: string,
  options: Options,
  flags: PropertyFlag[],
  scratch: string,
  state: ProcessState,
): Promise<ExitCode> {
  const test = await readOneLocalTest(file, scratch);
  const ofSource: Problem[] = [...(test.sourceProblems ?? [])];
  const properties = withPropertyFlags(test.properties, filesFirst(flags), ofSource);
  const planFile = join(test.planFolder, test.planPath);
  const view = { paint: paintFor(state.stdout, state.env), isFull: options.full === true, planFile };
  const findings = new Findings();
  const entries: Entry[] = [];
  let hasShownLabel = false;
  const show = (entry: Entry): void => {
    findings.add(entry);
    if (!isWanted(entry, options)) return;
    hasShownLabel ||= 'label' in entry;
    if (options.json) entries.push(entry);
    else state.stdout.write(entryText(entry, view));
  };
  const secrets = secretEntries(test);
  maskCrashes(secrets, state);
  const plan = await prepareDebugRun(
    {
      groups: options.group ?? [],
      maxSamples: options.maxSamples,
      secrets,
      plan: {
        file: planFile,
        sourceFolder: test.sourceFolder,
        properties: withRunnerIdentity(properties, { runName: test.name, runner: 0, replicas: 1 }),
        systemPropertyNames: systemPropertyNames(test.planFolder),
      },
      engine: {
        choice: options.engine ?? test.engine,
        env: state.env,
        workFolder: scratch,
        jarsLieBeside: test.planFolderAlias !== undefined,
      },
    },
    show,
  );
  const problems = [...ofSource, ...problemsWithAlias(plan.problems, test)];
  if (hasErrors(problems)) throw new ProblemsError(problems);
  state.stderr.write(formatProblems(problems, paintFor(state.stderr, state.env)));

  const stop = await carryOut(plan, state);
  const noSample = findings.counts.samples === 0 && !findings.hasFailure ? 'The plan took no sample.' : undefined;
  const fault = stop === undefined ? noSample : withAlias(stop, test);
  if (options.json) {
    const passed = fault === undefined && !findings.hasFailure;
    const report = { version: 1, engine: plan.engine, passed, error: fault, summary: findings.counts, entries };
    const aliased = (key: string, value: string): string => (key === 'file' ? withAlias(value, test) : value);
    state.stdout.write(`${JSON.stringify(report, aliased, 2)}\n`);
  } else state.stdout.write(findings.text(view.paint));
  if (fault !== undefined) throw new RunError('debug-incomplete', printable(fault));
  if (!hasShownLabel && options.label) state.stderr.write('No label holds the text of --label.\n');
  return findings.hasFailure ? ExitCode.thresholdFailed : ExitCode.passed;
}

/** Gives why the plan did not get to its end, if it did not. */
async function carryOut(plan: PreparedPlan, state: ProcessState): Promise<string | undefined> {
  try {
    const running = plan.start({ onSample: () => {} });
    state.onStopSignal(() => running.stopNow());
    const { ending } = await running.finished;
    if (ending === 'stoppedByPlan') state.stderr.write('The plan itself stopped the test.\n');
    return ending === 'stopped' ? 'The run was interrupted.' : undefined;
  } catch (error) {
    return messageOf(error);
  } finally {
    await plan.discard?.();
  }
}
