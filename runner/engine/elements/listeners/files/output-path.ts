import { join, parse } from 'node:path';
import type { ElementContext } from '../../../compile/element-context.ts';
import type { PlanContext } from '../../../compile/plan-context.ts';
import { canCreate, movedPath } from '../../../data-files/foreign-paths.ts';
import { describeMove } from '../../../data-files/locator.ts';
import type { Template } from '../../../expression/template.ts';
import { SAVE_SERVICE } from './save-config.ts';

/** A name that starts with `~/` lies in the plan's folder; any other relative one in the working directory. */
export function namedPath(plan: PlanContext, name: string): string {
  const prefix = plan.properties.get(`${SAVE_SERVICE}base_prefix`) ?? '~/';
  return name.startsWith(prefix) ? join(plan.folder, name.slice(prefix.length)) : name;
}

/** Runners may share a disk, and two of them would garble one file. */
function ownCopy({ properties }: PlanContext, path: string): string {
  if ((properties.get('kubemeter.replicas') ?? '1') === '1') return path;
  const { dir, name, ext } = parse(path);
  return join(dir, `${name}-runner-${properties.get('kubemeter.runner')}${ext}`);
}

/** Where a listener's file goes. A path from another machine, or on a read-only volume, must not stop a run. */
export function outputPath(plan: PlanContext, name: string): { path: string; moved: boolean } {
  const path = ownCopy(plan, namedPath(plan, name));
  return canCreate(path) ? { path, moved: false } : { path: movedPath(path), moved: true };
}

export function warnIfMoved(context: ElementContext, name: Template): void {
  context.checkAhead(name, (text) => {
    const { path, moved } = outputPath(context.plan, text);
    if (moved && text !== '') context.warn('output-moved', describeMove(text, path));
  });
}
