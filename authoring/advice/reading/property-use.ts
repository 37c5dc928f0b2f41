import { Names } from './expressions.ts';
import type { Outline } from './outline.ts';
import { noteScriptNames, PROPERTIES } from './script-names.ts';

/** The properties that a plan may read, and those that it may set. */
export function propertyUse(plan: Outline): { read: Names; written: Names } {
  const use = { read: new Names(), written: new Names() };
  if (plan.hasStartUpScript || plan.elements.some((element) => element.hidesCode)) {
    use.read.addComputed();
    use.written.addComputed();
  }
  for (const element of plan.elements) {
    for (const source of element.sources) noteScriptNames(source, PROPERTIES, use);
    for (const call of element.calls) {
      if (/^__(P|property|isPropDefined)$/.test(call.name)) use.read.add(call.arguments[0]);
      if (call.name === '__setProperty') use.written.add(call.arguments[0]);
      // What these evaluate may come from a file.
      if (call.name.startsWith('__eval')) use.read.addComputed();
    }
  }
  return use;
}
