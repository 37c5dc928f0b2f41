import { readUserText } from '../../../common/user-file.ts';
import { memoize } from '../../java/memoize.ts';
import type { PlanContext } from '../compile/plan-context.ts';
import { requireTextFile } from '../data-files/inspect.ts';
import { locateLooseFile } from '../data-files/locate.ts';
import { constantTemplate } from '../expression/template.ts';
import type { ScriptSite } from './script-site.ts';

/** Reads each script file once. */
export class ScriptFiles {
  readonly #read: (name: string) => { text: string };

  constructor(plan: PlanContext) {
    this.#read = memoize((name) => ({ text: readUserText(locateLooseFile(plan, name)) }));
  }

  /** Undefined if it cannot be read. */
  textOf(name: string): string | undefined {
    try {
      return this.#read(name).text;
    } catch {
      return undefined;
    }
  }
}

/** The checked text of the file that a property names, such as an init file. Its methods become known to the site. */
export function initFileText(site: ScriptSite, property: string): string | undefined {
  const { plan } = site.context;
  const name = plan.properties.get(property)?.trim() ?? '';
  if (name === '') return undefined;
  requireTextFile(site.context, constantTemplate(name), 'script');
  const text = plan.shared(ScriptFiles).textOf(name);
  if (text === undefined) return undefined;
  const { definedMethods, imports = [] } = site.check(text, name);
  for (const method of definedMethods) site.knownMethods.add(method);
  site.knownImports.push(...imports);
  return text;
}
