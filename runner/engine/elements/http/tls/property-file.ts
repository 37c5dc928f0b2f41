import { readFileSync } from 'node:fs';
import { reasonOfFileError } from '../../../../../common/user-file.ts';
import type { PlanContext } from '../../../compile/plan-context.ts';
import { findingAbout, locateLooseFile } from '../../../data-files/locate.ts';

/** Reads the file that a property names. One that `parse` throws on refuses the plan, with `complaint` as the cause. */
export function readPropertyFile<T>(
  plan: PlanContext,
  property: string,
  parse: (bytes: Buffer) => T,
  complaint: string,
): T | undefined {
  const name = plan.properties.get(property)?.trim() ?? '';
  if (name === '') return undefined;
  const refuse = (code: string, cause: string): undefined => {
    plan.report({
      severity: 'error',
      code,
      ...plan.testPlanPlace,
      message: `The file "${name}" of ${property} ${cause}`,
    });
  };
  const finding = findingAbout(plan, name, locateLooseFile);
  if (finding) plan.report({ ...plan.testPlanPlace, ...finding });
  if (finding?.severity === 'error') return undefined;
  let bytes: Buffer;
  try {
    bytes = readFileSync(locateLooseFile(plan, name));
  } catch (error) {
    return refuse(
      'missing-file',
      `cannot be read (${reasonOfFileError(error)}). Put it beside the plan, or correct its name.`,
    );
  }
  try {
    return parse(bytes);
  } catch {
    return refuse('unreadable-file', complaint);
  }
}
