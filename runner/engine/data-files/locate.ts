import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import type { Problem } from '../../../common/problem.ts';
import { reasonOfFileError } from '../../../common/user-file.ts';
import type { ElementContext } from '../compile/element-context.ts';
import type { PlanContext } from '../compile/plan-context.ts';
import type { Template } from '../expression/template.ts';
import { pieceOf } from '../split/split-files.ts';
import { writtenPath } from './foreign-paths.ts';
import type { Located } from './locator.ts';
import { Unreached } from './unreached.ts';

class PlanFolder {
  readonly isReadOnly: boolean = false;

  constructor(plan: PlanContext) {
    try {
      accessSync(plan.folder, constants.W_OK);
    } catch {
      this.isReadOnly = true;
    }
  }
}

/** In a pod the plan's folder is read-only, so what the plan itself wrote under that name is in the working folder. */
function findDataFile(plan: PlanContext, name: string): Located {
  const path = name.trim();
  if (plan.facts.writesFiles && (plan.shared(PlanFolder).isReadOnly || !existsSync(resolve(plan.folder, path)))) {
    const written = writtenPath(path);
    if (existsSync(written)) return { path: resolve(written) };
  }
  return isOnlyInWorkingFolder(plan, path) ? { path: resolve(path) } : plan.files.find(path);
}

/**
 * JMeter looks there too, which plans that are run from a project's top rely on. A copy of a ConfigMap or a repository
 * lies elsewhere, and must not pass here with a file that it will lack in a cluster.
 */
function isOnlyInWorkingFolder(plan: PlanContext, path: string): boolean {
  if (existsSync(resolve(plan.folder, path)) || !existsSync(path)) return false;
  return plan.commandLine !== undefined || plan.folder.startsWith(process.cwd() + sep);
}

/** Where a file that a plan names lies. */
export function locateDataFile(plan: PlanContext, name: string): string {
  const { path, finding } = findDataFile(plan, name);
  if (finding && plan.isChecked) plan.files.remark(finding.message);
  return pieceOf(plan, path);
}

/** For the files that JMeter looks for in the working folder alone. A pod's holds nothing, so the plan's comes next. */
export function locateLooseFile(plan: PlanContext, name: string): string {
  return existsSync(name) ? resolve(name) : locateDataFile(plan, name);
}

/** A script may ask whether a file exists, so one that is missing from a folder that is here is not searched for. */
export function locateForScript(plan: PlanContext, name: string): string {
  if (existsSync(name)) return resolve(name);
  const folder = dirname(name.replaceAll('\\', '/'));
  const isFolderHere = !name.includes('\\') && (existsSync(folder) || existsSync(resolve(plan.folder, folder)));
  const beside = resolve(plan.folder, name);
  return isFolderHere && !existsSync(beside) ? resolve(plan.folder, writtenPath(name)) : locateDataFile(plan, name);
}

function whyUnreadable(path: string): string | undefined {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).isDirectory() ? 'it is a folder' : undefined;
  } catch (error) {
    return reasonOfFileError(error);
  }
}

/** What there is to say of a file that is not in its place. */
export function findingAbout(plan: PlanContext, name: string, locate = locateDataFile): Located['finding'] {
  const finding = locate === locateLooseFile && existsSync(name) ? undefined : findDataFile(plan, name).finding;
  if (finding) plan.files.neverRemark(finding.message);
  return finding;
}

/** Refuses the plan when a file that it reads is missing, or only warns where the run itself may yet provide it, or not need it. */
export function requireDataFile(context: ElementContext, name: Template, locate = locateDataFile): void {
  const { plan } = context;
  plan.checks.push((foresee) => {
    plan.lastUnsetProperty = undefined;
    const text = foresee(name);
    if (text === undefined) return;
    const unset: string | undefined = plan.lastUnsetProperty;
    const mayAppear = plan.facts.writesFiles || (plan.facts.setsProperties && name.constant === undefined);
    const mayRun = mayAppear || plan.shared(Unreached).has(context.node, foresee);
    const report = ({ severity, code, message }: Pick<Problem, 'severity' | 'code' | 'message'>): void =>
      severity === 'error' && !mayRun ? context.error(code, message) : context.warn(code, message);
    const finding = findingAbout(plan, text, locate);
    if (finding) report(finding);
    if (finding?.severity === 'error') return;
    const reason = text.trim() === '' ? 'no name is given' : whyUnreadable(locate(plan, text));
    if (reason === undefined) return;
    const message =
      unset === undefined
        ? `The data file "${text}" cannot be read (${reason}). Put it beside the plan, or correct its name.`
        : `The data file is named "${text}", because the property "${unset}" has no value and __P no default. Set it with -J or under "properties".`;
    report({ severity: 'error', code: 'missing-file', message });
  });
}
