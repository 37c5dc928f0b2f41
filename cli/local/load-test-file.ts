import { InputError } from '../../common/errors.ts';
import type { Problem } from '../../common/problem.ts';
import { didYouMean, nearestName } from '../../common/suggest.ts';
import { decodeUserText } from '../../common/user-text.ts';
import { loadTestSchema } from '../../crds/load-test.ts';
import { type LoadTestSpec, propertyTexts } from '../../crds/spec.ts';
import { loadProperties, type Properties } from '../../runner/properties/sources.ts';
import { findData } from './data-objects.ts';
import { type LocalTest, ProblemsError, problemsWithAlias, withAlias } from './local-test.ts';
import { type Manifest, readManifests } from './manifest.ts';
import { type Context, findSource, type PlanSource } from './plan-source.ts';

export async function readLoadTests(file: string, scratch: string): Promise<[LocalTest, ...LocalTest[]]> {
  const warnings: Problem[] = [];
  const neighbours = readManifests(file, warnings);
  const tests: LocalTest[] = [];
  for (const loadTest of neighbours.filter(({ value }) => value.kind === 'LoadTest')) {
    tests.push(await toLocalTest({ loadTest, neighbours, scratch }, [...warnings]));
  }
  const [first, ...others] = tests;
  if (first !== undefined) return [first, ...others];
  const mistyped = neighbours.find(({ value }) => nearestName(String(value.kind), ['LoadTest']));
  if (mistyped)
    throw new ProblemsError([
      mistyped.problem('no-load-test', ['kind'], `there is no such kind. ${didYouMean('LoadTest')}`),
    ]);
  throw new InputError('no-load-test', `${file}: holds no object with "kind: LoadTest". Name one, or a .jmx file.`);
}

async function toLocalTest(context: Context, warnings: Problem[]): Promise<LocalTest> {
  const { name, spec } = parseLoadTest(context.loadTest);
  const source = await findSource(context, spec.plan);
  const files = (spec.propertyFiles ?? []).map((path) => ({ format: 'properties' as const, path }));
  const properties: Properties = new Map([
    ...about(context, 'propertyFiles', source, () => loadProperties(source.planFolder, files, { warnings })),
    ...referencedProperties(context, spec),
    ...Object.entries(propertyTexts(spec)),
    ...Object.entries(propertyTexts({ properties: spec.liveProperties })),
  ]);
  const { replicas, engine, thresholds, timeout, startTimeout } = spec;
  const liveNames = spec.liveProperties && Object.keys(spec.liveProperties);
  return {
    name,
    liveNames,
    lines: linesOf(context, spec),
    pinnedRun: spec.baseline?.run,
    replicas,
    engine,
    thresholds,
    timeout,
    startTimeout,
    distribution: spec.distribution,
    splitFiles: spec.splitFiles,
    properties,
    secrets: usedSecrets(context, spec),
    ...source,
    sourceProblems: [
      ...(source.sourceProblems ?? []),
      ...problemsWithAlias(warnings, source),
      ...clusterOnlyNotices(context, spec),
    ],
  };
}

function linesOf({ loadTest }: Context, spec: LoadTestSpec): NonNullable<LocalTest['lines']> {
  const at = (name: string, ...path: (string | number)[]): [string, number] => [
    name,
    loadTest.problem('', ['spec', ...path], '').line,
  ];
  return {
    overrides: (['properties', 'liveProperties'] as const).flatMap((field) =>
      Object.keys(spec[field] ?? {}).map((name) => at(name, field, name)),
    ),
    labels: (spec.thresholds ?? []).flatMap(({ label }, index) =>
      label ? [at(label, 'thresholds', index, 'label')] : [],
    ),
  };
}

function clusterOnlyNotices({ loadTest }: Context, spec: LoadTestSpec): Problem[] {
  const message = 'holds only in a cluster. On this machine the test runs once, at once.';
  return (['schedule', 'suspend'] as const)
    .filter((field) => spec[field])
    .map((field) => ({ ...loadTest.problem('cluster-only', ['spec', field], message), severity: 'info' }));
}

/** Validates as a cluster does, except that `plan.path` alone is a source here. */
function parseLoadTest(manifest: Manifest): { name: string; spec: LoadTestSpec } {
  const { value } = manifest;
  const path = value.spec?.plan?.path;
  const isPathAlone = typeof path === 'string' && Object.keys(value.spec?.plan ?? {}).length === 1;
  const checked = isPathAlone ? { ...value, spec: { ...value.spec, plan: { inline: path } } } : value;
  const { metadata, spec } = manifest.parse(loadTestSchema, checked);
  return { name: metadata.name, spec: isPathAlone ? { ...spec, plan: { path } } : spec };
}

function referencedProperties({ loadTest, neighbours }: Context, spec: LoadTestSpec): [string, string][] {
  return (spec.propertiesFrom ?? []).flatMap(({ secretRef, configMapRef }, index) => {
    const kind = secretRef === undefined ? 'ConfigMap' : 'Secret';
    const { name = '', optional = false } = secretRef ?? configMapRef ?? {};
    const data = findData(neighbours, kind, name);
    if (data === undefined && !optional) {
      const message = `the ${kind} "${name}" is not in this file. Add it, or set "optional: true" and use -J or -q.`;
      throw new ProblemsError([loadTest.problem('reference-not-found', ['spec', 'propertiesFrom', index], message)]);
    }
    return [...(data ?? [])].map(([key, value]): [string, string] => [key, decodeUserText(value).text]);
  });
}

function usedSecrets({ neighbours }: Context, { plan, propertiesFrom = [] }: LoadTestSpec): Properties[] {
  return [...propertiesFrom, plan.git, plan.url].flatMap((user) => {
    const data = user?.secretRef && findData(neighbours, 'Secret', user.secretRef.name);
    return data ? [new Map([...data].map(([key, value]) => [key, value.toString()]))] : [];
  });
}

/** Places the bad input that `step` meets at a field of the spec. */
function about<Result>(
  { loadTest }: Context,
  field: keyof LoadTestSpec,
  folder: Omit<PlanSource, 'planPath'>,
  step: () => Result,
): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new ProblemsError([loadTest.problem(error.code, ['spec', field], withAlias(error.message, folder))]);
  }
}
