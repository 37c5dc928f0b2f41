import { basename, dirname, extname } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { describeErrors, type Problem } from '../../common/problem.ts';
import { requireReadable } from '../../common/user-file.ts';
import type { LoadTestSpec } from '../../crds/spec.ts';
import type { Baseline } from '../../results/verdict/baseline.ts';
import { sourceAround } from '../../runner/engine/data-files/source-files.ts';
import { loadProperties, type Properties } from '../../runner/properties/sources.ts';
import type { SecretEntry } from '../../runner/secrets/mask.ts';

/** A `.jmx` or a LoadTest, with all that it refers to found on this machine. */
export interface LocalTest extends Pick<LoadTestSpec, 'replicas' | 'engine' | 'thresholds' | 'timeout'> {
  name: string;
  startTimeout?: string;
  distribution?: LoadTestSpec['distribution'] | undefined;
  /** Relative to `planFolder`. */
  splitFiles?: string[] | undefined;
  /** `spec.baseline.run`. */
  pinnedRun?: string | undefined;
  baseline?: Baseline | undefined;
  planFolder: string;
  /** Relative to `planFolder`. */
  planPath: string;
  /** The top of the plan's source. */
  sourceFolder: string;
  properties: Properties;
  /** The content of each Secret that the test uses, to be masked. */
  secrets?: Properties[];
  /** Those of the properties that `liveProperties` names. */
  liveNames?: string[];
  /** Where a LoadTest's file sets each of `properties` and `liveProperties`, and each threshold's label. */
  lines?: Record<'overrides' | 'labels', [name: string, line: number][]>;
  /** Set when `planFolder` is a temporary copy: what messages call it. */
  planFolderAlias?: string;
  planCommit?: string | undefined;
  /** Findings about the plan's source that do not stop it. */
  sourceProblems?: Problem[];
}

/** Bad input whose findings each have a place. */
export class ProblemsError extends InputError {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super('invalid-file', describeErrors(problems));
    this.problems = problems;
  }
}

export function secretEntries({ secrets = [] }: LocalTest): SecretEntry[] {
  return secrets.flatMap((secret) => [...secret]);
}

export function withAlias(text: string, test: Pick<LocalTest, 'planFolder' | 'planFolderAlias'>): string {
  const { planFolder, planFolderAlias } = test;
  return planFolderAlias === undefined ? text : text.replaceAll(planFolder, () => planFolderAlias);
}

export function problemsWithAlias(
  problems: readonly Problem[],
  test: Pick<LocalTest, 'planFolder' | 'planFolderAlias'>,
): Problem[] {
  return problems.map((each) => ({
    ...each,
    file: withAlias(each.file, test),
    message: withAlias(each.message, test),
  }));
}

/** The tests in a file: one for a `.jmx`. Files held in YAML are written out under `scratch`. */
export async function readLocalTests(file: string, scratch: string): Promise<[LocalTest, ...LocalTest[]]> {
  if (/\.(ya?ml|json)$/i.test(file)) return (await import('./load-test-file.ts')).readLoadTests(file, scratch);
  requireReadable(file);
  const planFolder = dirname(file);
  const name = basename(file, extname(file));
  const warnings: Problem[] = [];
  const properties = loadProperties(planFolder, [], { warnings });
  const source = { planFolder, planPath: basename(file), sourceFolder: sourceAround(planFolder) };
  return [{ name, replicas: 1, engine: 'Auto', ...source, properties, sourceProblems: warnings }];
}

export async function readOneLocalTest(file: string, scratch: string): Promise<LocalTest> {
  const [test, ...others] = await readLocalTests(file, scratch);
  if (others.length > 0) {
    const names = [test, ...others].map(({ name }) => name).join(', ');
    throw new InputError('several-load-tests', `${file}: holds several LoadTests (${names}). Give each its own file.`);
  }
  return test;
}
