import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { InputError } from '../../common/errors.ts';
import type { LoadTestSpec } from '../../crds/spec.ts';
import { withGzipUnpacked } from '../../runner/source/layout.ts';
import { Allowance, SOURCE_LIMITS } from '../../runner/source/limits.ts';
import { obtainPlan, type SourceRequest } from '../../runner/source/obtain.ts';
import { findData } from './data-objects.ts';
import { type LocalTest, ProblemsError } from './local-test.ts';
import type { Manifest } from './manifest.ts';

export type PlanSource = Pick<
  LocalTest,
  'planFolder' | 'planPath' | 'sourceFolder' | 'planFolderAlias' | 'planCommit' | 'sourceProblems'
>;

export interface Context {
  loadTest: Manifest;
  neighbours: Manifest[];
  scratch: string;
}

type Plan = LoadTestSpec['plan'];

/** Fetches once for all runners. */
export async function findSource(context: Context, plan: Plan): Promise<PlanSource> {
  try {
    return await locate(context, plan);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof ProblemsError) throw error;
    throw new ProblemsError([context.loadTest.problem(error.code, ['spec', 'plan'], error.message)]);
  }
}

async function locate(context: Context, plan: Plan): Promise<PlanSource> {
  const { inline, configMap, git, url, path: planPath } = plan;
  const { neighbours, scratch: workFolder } = context;
  if (inline !== undefined) {
    return obtain(context, 'inline', { planFolder: writeOut(context, new Map([['plan.jmx', Buffer.from(inline)]])) });
  }
  if (git || url) {
    // Without the Secret, git falls back on the user's own credentials.
    const secretRef = (git ?? url)?.secretRef;
    const secret = secretRef && findData(neighbours, 'Secret', secretRef.name);
    const source = { git, url, workFolder, credentialsFolder: secret && writeOut(context, secret) };
    return obtain(context, git ? 'git' : 'url', { planFolder: workFolder, planPath, source });
  }
  const files = configMap && findData(neighbours, 'ConfigMap', configMap.name);
  if (!configMap || !files) return besideFile(context, plan);
  const source = { workFolder, unpackGzip: true };
  return obtain(context, configMap.name, { planFolder: writeOut(context, files), planPath, source });
}

async function obtain({ loadTest }: Context, origin: string, request: SourceRequest): Promise<PlanSource> {
  const { commit, warnings, ...location } = await obtainPlan(request);
  return { ...location, planFolderAlias: `${loadTest.file}[${origin}]`, planCommit: commit, sourceProblems: warnings };
}

function writeOut({ scratch }: Context, files: Map<string, Buffer>): string {
  const folder = mkdtempSync(join(scratch, 'keys-'));
  for (const [name, content] of files) writeFileSync(join(folder, name), content);
  return folder;
}

/** The folder of the LoadTest's file stands in for a source that only a cluster has. */
async function besideFile({ loadTest, scratch }: Context, { configMap, volume, path }: Plan): Promise<PlanSource> {
  const own = dirname(loadTest.file);
  const unpacked = join(mkdtempSync(join(scratch, 'plan-')), 'files');
  const unpacks = configMap !== undefined || path?.endsWith('.gz');
  const planFolder = unpacks ? await withGzipUnpacked(own, unpacked, new Allowance(own, SOURCE_LIMITS)) : own;
  const file = path === undefined ? undefined : resolve(planFolder, path.replace(/\.gz$/, ''));
  const absence =
    (configMap && `the ConfigMap "${configMap.name}" is not in this file`) ??
    (volume && `the volume "${volume.claimName}" exists only in a cluster`);
  if (file === undefined || !existsSync(file)) {
    const causes = [absence, path === undefined ? 'plan.path is not set' : `there is no "${path}" beside this file`];
    const remedy = `Point plan.path at a .jmx beside this file${configMap ? ', or add the ConfigMap' : ''}.`;
    throw new InputError('plan-not-found', `${causes.filter(Boolean).join(', and ')}. ${remedy}`);
  }
  const notice = loadTest.problem('volume-not-local', ['spec', 'plan'], `${absence}, so this file's folder is used.`);
  return {
    planFolder,
    sourceFolder: planFolder,
    planPath: relative(planFolder, file),
    ...(planFolder !== own && { planFolderAlias: own }),
    ...(volume && { sourceProblems: [{ ...notice, severity: 'info' }] }),
  };
}
