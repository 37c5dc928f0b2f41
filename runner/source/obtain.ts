import { existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { join, posix } from 'node:path';
import { RunError } from '../../common/errors.ts';
import type { Problem } from '../../common/problem.ts';
import type { SourceLaunch } from '../../protocol/launch.ts';
import { type Fetched, readCredentials, shownAddress } from './fetch-context.ts';
import type { CommitAgreement } from './git.ts';
import { withGzipUnpacked, withTopInReach } from './layout.ts';
import { Allowance, SOURCE_LIMITS, type SourceLimits } from './limits.ts';
import { findPlan, visibleEntries } from './plan-file.ts';

export interface SourceRequest {
  /** Holds the files, unless `source` says where to fetch them. */
  planFolder: string;
  planPath?: string | undefined;
  /** Absent when `planFolder` is to be used as it is. */
  source?: SourceLaunch | undefined;
}

interface Options {
  agreeOnCommit?: CommitAgreement;
  signal?: AbortSignal;
  limits?: SourceLimits;
}

export interface ObtainedPlan {
  /** Every relative path of the plan and of the spec is found from here. */
  planFolder: string;
  planPath: string;
  /** The top of the source. */
  sourceFolder: string;
  commit?: string | undefined;
  warnings: Problem[];
}

/** Fetches and unpacks a plan's source as far as it needs that, and finds the plan in it. */
export async function obtainPlan(request: SourceRequest, options: Options = {}): Promise<ObtainedPlan> {
  const { planFolder, planPath, source } = request;
  if (source === undefined)
    return { planFolder, sourceFolder: planFolder, planPath: findPlan(planFolder, planPath), warnings: [] };
  mkdirSync(source.workFolder, { recursive: true });
  const workFolder = mkdtempSync(join(source.workFolder, 'source-'));
  const { folder, commit, warnings = [] } = await filesOf(request, { ...source, workFolder }, options);
  const [top, pathInTop] = source.url ? withoutWrapper(folder, planPath) : [folder, planPath];
  const { dir, base } = posix.parse(findPlan(top, pathInTop));
  const located = dir === '' ? top : withTopInReach(top, dir, join(workFolder, 'plan'));
  return { planFolder: located, planPath: base, sourceFolder: top, commit, warnings };
}

async function filesOf(request: SourceRequest, source: SourceLaunch, options: Options): Promise<Fetched> {
  const { git, url, workFolder } = source;
  const { limits = SOURCE_LIMITS, agreeOnCommit = async (commit) => commit } = options;
  const deadline = AbortSignal.timeout(limits.timeMs);
  const signal = AbortSignal.any([deadline, ...(options.signal ? [options.signal] : [])]);
  const context = { workFolder, limits, signal, ...readCredentials(source.credentialsFolder) };
  try {
    if (git) return await (await import('./git.ts')).fetchGit(git, agreeOnCommit, context);
    if (url) return await (await import('./url.ts')).fetchUrl(url, request.planPath, context);
  } catch (error) {
    if (!deadline.aborted) throw error;
    const late = `${shownAddress(git?.url ?? url?.address ?? '')} was not fetched within ${limits.timeMs / 1000} seconds`;
    throw new RunError('source-timeout', `${late}. Check that runners can reach it, or use plan.volume.`);
  }
  if (!source.unpackGzip) return { folder: request.planFolder };
  const allowance = new Allowance('The ConfigMap, unpacked,', limits);
  return { folder: await withGzipUnpacked(request.planFolder, join(workFolder, 'files'), allowance) };
}

/** An archive often wraps its files in one folder, named after a version. `planPath` may include that or not. */
function withoutWrapper(folder: string, planPath: string | undefined): [string, string | undefined] {
  const [only, ...others] = visibleEntries(folder);
  if (!only?.isDirectory() || others.length > 0) return [folder, planPath];
  const isIncluded = planPath !== undefined && existsSync(join(folder, planPath));
  return [join(folder, only.name), isIncluded ? posix.relative(only.name, planPath) : planPath];
}
