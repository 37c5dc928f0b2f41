import { InvalidArgumentError } from 'commander';
import { ExitCode, InputError } from '../common/errors.ts';
import { DISTRIBUTIONS, type Distribution } from '../crds/distributions.ts';
import type { EngineChoice } from '../crds/engines.ts';
import { parseThreshold } from '../results/verdict/thresholds.ts';
import { engineOption } from './flags/engine-flag.ts';
import { addPropertyFlags, filesFirst, type PropertyFlag, withPropertyFlags } from './flags/property-flags.ts';
import { addVerdictFlags, thresholdOfFlag, type VerdictOptions } from './flags/verdict-flags.ts';
import { attendRun } from './local/attended-run.ts';
import { readBaseline } from './local/baseline-folder.ts';
import { type LocalTest, ProblemsError, readOneLocalTest } from './local/local-test.ts';
import { defaultResultsPath, ResultsFolder } from './local/results-folder.ts';
import { withScratch } from './local/scratch.ts';
import { localStatus } from './local/status.ts';
import { thresholdDoubts } from './local/threshold-doubts.ts';
import { collect, count, newCommand } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';
import { EXIT_CODES } from './program/verdict-codes.ts';
import { formatProblems } from './terminal/problems.ts';
import { runSummary, WIDTH_WITHOUT_TERMINAL } from './terminal/run-summary.ts';
import { paintFor } from './terminal/style.ts';

/** Each is a process of some 85 MB, and a LoadTest that was written for a cluster may ask for hundreds. */
export const MAX_LOCAL_REPLICAS = 128;

interface Options extends VerdictOptions {
  replicas?: number;
  distribution?: Distribution;
  splitFile?: string[];
  engine?: EngineChoice;
}

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('run', state)
    .description('Runs a plan on this machine, with a process for each replica.')
    .argument('<file>', 'a .jmx plan or a LoadTest YAML file')
    .option('--replicas <count>', "number of runners (default: the file's, or 1)", count)
    .option(
      '--distribution <mode>',
      'Replicate: each runner runs the whole plan; Split: its load is a total',
      distribution,
    )
    .option('--split-file <file>', 'data file, named as in the plan, whose rows are divided; may be repeated', collect);
  const flags = addPropertyFlags(command);
  const options = addVerdictFlags(command.addOption(engineOption())).parse(args, { from: 'user' }).opts<Options>();

  return withScratch(async (scratch) => {
    try {
      const test = await describeTest(command.processedArgs[0], options, flags, scratch);
      return await runTest(test, options, scratch, state);
    } catch (error) {
      if (!(error instanceof ProblemsError)) throw error;
      state.stderr.write(formatProblems(error.problems, paintFor(state.stderr, state.env)));
      return error.exitCode;
    }
  });
}

function distribution(text: string): Distribution {
  const found = DISTRIBUTIONS.find((name) => name.toLowerCase() === text.toLowerCase());
  if (found === undefined) throw new InvalidArgumentError(`Give ${DISTRIBUTIONS.join(' or ')}.`);
  return found;
}

/** The file's test with the flags laid over it. */
async function describeTest(
  file: string,
  options: Options,
  flags: PropertyFlag[],
  scratch: string,
): Promise<LocalTest> {
  const test = await readOneLocalTest(file, scratch);
  const replicas = options.replicas ?? test.replicas;
  if (replicas > MAX_LOCAL_REPLICAS) {
    const remedy = `Give --replicas ${MAX_LOCAL_REPLICAS} or fewer; one for each core makes the most load`;
    throw new InputError('too-many-replicas', `${replicas} replicas are too many for one machine. ${remedy}.`);
  }
  const thresholds = [...(test.thresholds ?? []), ...(options.threshold ?? []).map(thresholdOfFlag)];
  for (const threshold of thresholds) parseThreshold(threshold);
  const baseline = readBaseline(options.baseline, test.pinnedRun);
  const engine = options.engine ?? test.engine;
  const sourceProblems = [...(test.sourceProblems ?? []), ...thresholdDoubts({ ...test, thresholds }, file)];
  return {
    ...test,
    replicas,
    distribution: options.distribution ?? test.distribution,
    splitFiles: [...(test.splitFiles ?? []), ...(options.splitFile ?? [])],
    engine,
    thresholds,
    baseline,
    properties: withPropertyFlags(test.properties, filesFirst(flags), sourceProblems),
    sourceProblems,
  };
}

async function runTest(test: LocalTest, options: Options, scratch: string, state: ProcessState): Promise<ExitCode> {
  const results = new ResultsFolder(options.out ?? defaultResultsPath(test.name));
  const { result, startAt, engine, wasRefused, hasFiles, note } = await attendRun(test, results, scratch, state);

  const reader = options.json ? state.stderr : state.stdout;
  if (!wasRefused)
    reader.write(runSummary(result, reader.columns || WIDTH_WITHOUT_TERMINAL, paintFor(reader, state.env)));
  (wasRefused ? state.stderr : reader).write(note);
  if (options.json) {
    const status = localStatus(result, {
      run: test.name,
      startAt,
      engine,
      liveProperties:
        test.liveNames && Object.fromEntries(test.liveNames.map((name) => [name, test.properties.get(name) ?? ''])),
      resultsPath: hasFiles ? results.path : undefined,
    });
    state.stdout.write(`${JSON.stringify({ ...status, planCommit: test.planCommit }, null, 2)}\n`);
  }
  return wasRefused ? ExitCode.badInput : EXIT_CODES[result.verdict.phase];
}
