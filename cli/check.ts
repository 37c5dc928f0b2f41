import { join } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { advise } from '../authoring/advice/advise.ts';
import { Outline } from '../authoring/advice/reading/outline.ts';
import type { Given, Subject } from '../authoring/advice/rule.ts';
import { RULES } from '../authoring/advice/rules/index.ts';
import { ExitCode, KubemeterError } from '../common/errors.ts';
import { silentLog } from '../common/log.ts';
import type { Problem } from '../common/problem.ts';
import { didYouMean, nearestName } from '../common/suggest.ts';
import type { EngineChoice, EngineName } from '../crds/engines.ts';
import { parseThreshold, type ThresholdSpec } from '../results/verdict/thresholds.ts';
import { checkPlan } from '../runner/choose-engine.ts';
import { withRunnerIdentity } from '../runner/properties/sources.ts';
import { Mask } from '../runner/secrets/mask.ts';
import { maskProblems } from '../runner/secrets/masked-plan.ts';
import { engineOption } from './flags/engine-flag.ts';
import { addPropertyFlags, filesFirst, type PropertyFlag, withPropertyFlags } from './flags/property-flags.ts';
import { thresholdOfFlag, thresholdOption } from './flags/verdict-flags.ts';
import { askedOfFirstRunner } from './local/first-runner.ts';
import { type LocalTest, ProblemsError, problemsWithAlias, readLocalTests, secretEntries } from './local/local-test.ts';
import { withScratch } from './local/scratch.ts';
import { expectationDoubts } from './local/threshold-doubts.ts';
import { newCommand } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';
import { formatProblems } from './terminal/problems.ts';
import { type Paint, paintFor } from './terminal/style.ts';
import { counted, printable } from './terminal/text.ts';

const ADVICE_CODES = RULES.map(({ code }) => code);

interface Findings {
  engine: EngineName | null;
  problems: readonly Problem[];
}

interface Options {
  json?: true;
  strict?: true;
  ignore?: string[];
  engine?: EngineChoice;
  threshold?: string[];
}

/** What the command line lays over each file. */
interface Overlay {
  flags: PropertyFlag[];
  thresholds: ThresholdSpec[];
  engine: EngineChoice | undefined;
}

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('check', state)
    .description('Finds what would stop a plan, and advises on what could be better. Sends nothing.')
    .argument('<file...>', '.jmx plans or LoadTest YAML files')
    .addOption(engineOption())
    .addOption(thresholdOption())
    .option('--strict', 'fail on advice and warnings too')
    .option('--ignore <codes>', 'leave out advice and warnings with these codes, as a,b; may be repeated', addCodes)
    .option('--json', 'print an array of {file, engine, problems}');
  const flags = addPropertyFlags(command);
  const { json, strict, ignore = [], engine, threshold = [] } = command.parse(args, { from: 'user' }).opts<Options>();
  const overlay = { flags: filesFirst(flags), thresholds: threshold.map(thresholdOfFlag), engine };
  for (const each of overlay.thresholds) parseThreshold(each);

  const fails = ({ severity, code }: Problem): boolean =>
    severity === 'error' || (strict === true && (severity === 'warning' || ADVICE_CODES.includes(code)));
  const paint = paintFor(state.stdout, state.env);
  const reports: (Findings & { file: string })[] = [];
  for (const file of command.args) {
    const found = await withScratch((scratch) => checkFile(file, overlay, scratch));
    const problems = found.problems.filter(({ severity, code }) => severity === 'error' || !ignore.includes(code));
    const report = { file, engine: found.engine, problems };
    reports.push(report);
    if (!json) state.stdout.write(formatFindings(file, report, problems.filter(fails).length, paint));
  }
  if (json) state.stdout.write(`${JSON.stringify(reports.map(toJson), null, 2)}\n`);
  return reports.some(({ problems }) => problems.some(fails)) ? ExitCode.badInput : ExitCode.passed;
}

/** The engine's codes are not listed anywhere, so only a near miss of a rule's is known to be a slip. */
function addCodes(text: string, earlier: string[] = []): string[] {
  const codes = text.split(',').map((code) => code.trim());
  for (const code of codes) {
    const near = nearestName(code, ADVICE_CODES);
    if (near !== undefined && near !== code) throw new InvalidArgumentError(didYouMean(near));
  }
  return [...earlier, ...codes];
}

async function checkFile(file: string, overlay: Overlay, scratch: string): Promise<Findings> {
  try {
    const all = (await readLocalTests(file, scratch)).map((test) => checkTest(test, file, overlay, scratch));
    const engine = ([null, 'JMeter'] as const).find((need) => all.some((findings) => findings.engine === need));
    return { engine: engine === undefined ? 'Native' : engine, problems: all.flatMap(({ problems }) => problems) };
  } catch (error) {
    if (error instanceof ProblemsError) return { engine: null, problems: error.problems };
    if (!(error instanceof KubemeterError)) throw error;
    const message = error.message.startsWith(`${file}: `) ? error.message.slice(file.length + 2) : error.message;
    return { engine: null, problems: [{ severity: 'error', code: error.code, file, element: '', line: 0, message }] };
  }
}

/** The names that the file and the flags give from outside the plan. */
function givenNames(
  { lines }: LocalTest,
  file: string,
  overlay: Overlay,
): Pick<Subject, 'overrides' | 'thresholdLabels'> {
  const given = (inFile: [string, number][] = [], inFlags: string[] = []): Given[] =>
    [...inFile, ...inFlags.map((name) => [name, 0] as const)].map(([name, line]) => ({
      name,
      place: { file, line, element: '' },
    }));
  return {
    overrides: given(
      lines?.overrides,
      overlay.flags.flatMap((flag) => ('name' in flag ? flag.name : [])),
    ),
    thresholdLabels: given(
      lines?.labels,
      overlay.thresholds.flatMap(({ label }) => label ?? []),
    ),
  };
}

function checkTest(saved: LocalTest, source: string, overlay: Overlay, scratch: string): Findings {
  const test = { ...saved, thresholds: [...(saved.thresholds ?? []), ...overlay.thresholds] };
  const ofSource = [...(test.sourceProblems ?? []), ...expectationDoubts(test, source)];
  const identity = { runName: test.name, runner: 0, replicas: test.replicas };
  const properties = withRunnerIdentity(withPropertyFlags(test.properties, overlay.flags, ofSource), identity);
  const file = join(test.planFolder, test.planPath);
  const request = { file, sourceFolder: test.sourceFolder, properties, log: silentLog };
  const asked = { ...request, ...askedOfFirstRunner(test, scratch) };
  const { native, runsOn, problems } = checkPlan(asked, overlay.engine ?? test.engine);
  const isWhole = !problems.some(({ code }) => code === 'plan-too-large');
  const advice =
    native.testPlan && runsOn && isWhole
      ? advise({
          plan: new Outline(native.testPlan, request),
          engine: runsOn,
          hasTimeout: test.timeout !== undefined,
          problems,
          ...givenNames(test, source, overlay),
        })
      : [];
  const found = [...ofSource, ...problemsWithAlias([...problems, ...advice], test)];
  const mask = Mask.of(secretEntries(test));
  return { engine: native.engine, problems: mask ? maskProblems(found, mask) : found };
}

function formatFindings(file: string, { engine, problems }: Findings, failing: number, paint: Paint): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const failure =
    errors > 0 ? `cannot run, ${counted(errors, 'error')}` : `fails --strict, ${counted(failing, 'finding')}`;
  const conclusion =
    failing > 0 ? paint('red', failure) : paint('green', engine === 'JMeter' ? 'ok, needs JMeter' : 'ok');
  return `${formatProblems(problems, paint)}${printable(file)}: ${conclusion}\n`;
}

/** A problem names its file only when that is not the one checked, as for the plan of a LoadTest. */
function toJson({ file, engine, problems }: Findings & { file: string }): object {
  const entries = problems.map(({ severity, code, element, line, message, file: source }) => {
    return { severity, code, element, line, message, file: join(source) === join(file) ? undefined : source };
  });
  return { file, engine, problems: entries };
}
