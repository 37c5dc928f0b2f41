import { lstatSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { ExitCode, InputError } from '../common/errors.ts';
import { silentLog } from '../common/log.ts';
import type { Problem } from '../common/problem.ts';
import { reasonOfFileError, requireReadable } from '../common/user-file.ts';
import { checkPlan } from '../runner/choose-engine.ts';
import { readPlanFile } from '../runner/plan/read-plan.ts';
import { References } from '../runner/plan/references.ts';
import { loadProperties, withRunnerIdentity } from '../runner/properties/sources.ts';
import { LOAD_TEST_FILE, manifests, type Project } from './init/manifests.ts';
import { pack } from './init/pack.ts';
import { planFiles } from './init/plan-files.ts';
import { planProperties } from './init/plan-properties.ts';
import { planTexts } from './init/plan-texts.ts';
import { ProblemsError } from './local/local-test.ts';
import { newCommand } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';
import { formatProblems } from './terminal/problems.ts';
import { paintFor } from './terminal/style.ts';
import { printable, shellWord } from './terminal/text.ts';

const MAX_NAME_LENGTH = 63;
const OTHER_KUSTOMIZATIONS = ['kustomization.yml', 'Kustomization'];

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('init', state)
    .description('Writes a LoadTest and a kustomization beside a plan. Overwrites nothing.')
    .argument('<plan>', 'a .jmx plan')
    .option('--name <name>', "name of the LoadTest (default: from the plan's file)", checkedName)
    .parse(args, { from: 'user' });
  const plan: string = command.processedArgs[0];
  const folder = dirname(plan);
  const { project, problems } = describe(plan, command.opts().name ?? nameFrom(basename(plan, extname(plan))));

  const copies = project.files.flatMap(({ copy, bytes }): [string, Buffer][] => (copy ? [[copy, bytes]] : []));
  const files = [...manifests(project), ...copies];
  writeAllOrNone(folder, files);
  state.stderr.write(formatProblems(problems, paintFor(state.stderr, state.env)));
  const lines = [
    `Wrote ${files.map(([name]) => join(folder, name)).join(', ')}`,
    `The ConfigMap holds ${project.files.map(({ key }) => key).join(', ')}`,
    ...(copies.length > 0 ? ['The .gz files are copies, made to fit. Gzip a file again after you edit it.'] : []),
    '',
    `Run it here:       kubemeter run ${shellWord(join(folder, LOAD_TEST_FILE))}`,
    `Or in a cluster:   kubectl apply ${project.needsServerSideApply ? '--server-side ' : ''}-k ${shellWord(folder)}`,
    `                   kubemeter wait ${project.name}`,
  ];
  state.stdout.write(`${lines.map(printable).join('\n')}\n`);
  return ExitCode.passed;
}

function describe(file: string, name: string): { project: Project; problems: Problem[] } {
  requireReadable(file);
  const { roots, problems: faults } = readPlanFile(file);
  if (roots === undefined) throw new ProblemsError(faults);
  const folder = dirname(file);
  const planPath = basename(file);
  const properties = loadProperties(folder);
  const references = new References({ file, properties, log: silentLog }, roots);
  const texts = planTexts(roots.map((root) => references.expand(root)));
  const packing = pack(file, planFiles(texts, folder, properties, references.locator));

  const identified = withRunnerIdentity(properties, { runName: name, runner: 0, replicas: 1 });
  const { problems } = checkPlan({ file, properties: identified, log: silentLog }, 'Auto');
  return {
    project: { name, planPath, properties: planProperties(texts, properties), ...packing },
    // A property that is set in the new LoadTest may mend what would stop the plan now.
    problems: problems.map((each) => (each.severity === 'error' ? { ...each, severity: 'warning' } : each)),
  };
}

function writeAllOrNone(folder: string, files: readonly [name: string, content: string | Buffer][]): void {
  const paths = [...files.map(([name]) => name), ...OTHER_KUSTOMIZATIONS].map((name) => join(folder, name));
  const taken = paths.filter((path) => lstatSync(path, { throwIfNoEntry: false }));
  if (taken.length > 0) {
    const remedy = 'Nothing was written. Remove what you no longer need, or give the plan a folder of its own';
    throw new InputError('would-overwrite', `init overwrites nothing, and found ${taken.join(', ')}. ${remedy}.`);
  }
  for (const [index, [name, content]] of files.entries()) {
    try {
      writeFileSync(join(folder, name), content, { flag: 'wx' });
    } catch (error) {
      for (const path of paths.slice(0, index)) rmSync(path);
      throw new InputError('unwritable-file', `${join(folder, name)}: cannot be written: ${reasonOfFileError(error)}.`);
    }
  }
}

function nameFrom(text: string): string {
  const dashed = text.toLowerCase().replace(/[^a-z0-9]+/g, '-');
  return dashed.slice(0, MAX_NAME_LENGTH).replace(/^-|-$/g, '') || 'load-test';
}

function checkedName(text: string): string {
  if (nameFrom(text) === text) return text;
  throw new InvalidArgumentError(
    `Use up to ${MAX_NAME_LENGTH} lower-case letters, digits and "-", such as ${nameFrom(text)}.`,
  );
}
