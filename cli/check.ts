import { join } from 'node:path';
import { ExitCode, KubemeterError } from '../common/errors.ts';
import { silentLog } from '../common/log.ts';
import { hasErrors, type Problem } from '../common/problem.ts';
import type { EngineChoice, EngineName } from '../crds/engines.ts';
import { checkPlan } from '../runner/choose-engine.ts';
import { withRunnerIdentity } from '../runner/properties/sources.ts';
import { Mask } from '../runner/secrets/mask.ts';
import { maskProblems } from '../runner/secrets/masked-plan.ts';
import { engineOption } from './flags/engine-flag.ts';
import { addPropertyFlags, filesFirst, type PropertyFlag, withPropertyFlags } from './flags/property-flags.ts';
import { askedOfFirstRunner } from './local/first-runner.ts';
import { type LocalTest, ProblemsError, problemsWithAlias, readLocalTests } from './local/local-test.ts';
import { withScratch } from './local/scratch.ts';
import { thresholdDoubts } from './local/threshold-doubts.ts';
import { newCommand } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';
import { formatProblems } from './terminal/problems.ts';
import { type Paint, paintFor } from './terminal/style.ts';
import { counted, printable } from './terminal/text.ts';

interface Findings {
  engine: EngineName | null;
  problems: readonly Problem[];
}

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('check', state)
    .description('Finds what would stop a plan. Sends nothing.')
    .argument('<file...>', '.jmx plans or LoadTest YAML files')
    .addOption(engineOption())
    .option('--json', 'print an array of {file, engine, problems}');
  const flags = addPropertyFlags(command);
  const { json, engine } = command.parse(args, { from: 'user' }).opts<{ json?: true; engine?: EngineChoice }>();

  const paint = paintFor(state.stdout, state.env);
  const reports: (Findings & { file: string })[] = [];
  for (const file of command.args) {
    const findings = await withScratch((scratch) => checkFile(file, filesFirst(flags), engine, scratch));
    reports.push({ file, ...findings });
    if (!json) state.stdout.write(formatFindings(file, findings, paint));
  }
  if (json) state.stdout.write(`${JSON.stringify(reports.map(toJson), null, 2)}\n`);
  return reports.some(({ problems }) => hasErrors(problems)) ? ExitCode.badInput : ExitCode.passed;
}

async function checkFile(
  file: string,
  flags: PropertyFlag[],
  choice: EngineChoice | undefined,
  scratch: string,
): Promise<Findings> {
  try {
    const all = (await readLocalTests(file, scratch)).map((test) =>
      checkTest(test, file, flags, choice ?? test.engine, scratch),
    );
    const engine = ([null, 'JMeter'] as const).find((need) => all.some((findings) => findings.engine === need));
    return { engine: engine === undefined ? 'Native' : engine, problems: all.flatMap(({ problems }) => problems) };
  } catch (error) {
    if (error instanceof ProblemsError) return { engine: null, problems: error.problems };
    if (!(error instanceof KubemeterError)) throw error;
    const message = error.message.startsWith(`${file}: `) ? error.message.slice(file.length + 2) : error.message;
    return { engine: null, problems: [{ severity: 'error', code: error.code, file, element: '', line: 0, message }] };
  }
}

function checkTest(
  test: LocalTest,
  source: string,
  flags: PropertyFlag[],
  choice: EngineChoice,
  scratch: string,
): Findings {
  const ofSource = [...(test.sourceProblems ?? []), ...thresholdDoubts(test, source)];
  const identity = { runName: test.name, runner: 0, replicas: test.replicas };
  const properties = withRunnerIdentity(withPropertyFlags(test.properties, flags, ofSource), identity);
  const file = join(test.planFolder, test.planPath);
  const request = { file, sourceFolder: test.sourceFolder, properties, log: silentLog };
  const { native, problems } = checkPlan({ ...request, ...askedOfFirstRunner(test, scratch) }, choice);
  const found = [...ofSource, ...problemsWithAlias(problems, test)];
  const mask = Mask.of(test.secrets?.flatMap((secret) => [...secret]) ?? []);
  return { engine: native.engine, problems: mask ? maskProblems(found, mask) : found };
}

function formatFindings(file: string, { engine, problems }: Findings, paint: Paint): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const conclusion =
    errors > 0
      ? paint('red', `cannot run, ${counted(errors, 'error')}`)
      : paint('green', engine === 'JMeter' ? 'ok, needs JMeter' : 'ok');
  return `${formatProblems(problems, paint)}${printable(file)}: ${conclusion}\n`;
}

/** A problem names its file only when that is not the one checked, as for the plan of a LoadTest. */
function toJson({ file, engine, problems }: Findings & { file: string }): object {
  const entries = problems.map(({ severity, code, element, line, message, file: source }) => {
    return { severity, code, element, line, message, file: join(source) === join(file) ? undefined : source };
  });
  return { file, engine, problems: entries };
}
