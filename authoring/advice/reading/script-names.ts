import type { Names } from './expressions.ts';

/** The ways in which a script reaches variables and properties, each with the method and the quoted name that follow. */
const access = (holder: string): RegExp =>
  new RegExp(`\\b(?:${holder})(?:\\s*\\.\\s*(\\w+))?(?:\\s*[([]\\s*["']([^"'$\\n]{0,200})(["']\\s*[,)\\]])?)?`, 'g');

export const VARIABLES = access('vars\\b|getVariables\\(\\)|variables\\b');
export const PROPERTIES = access(
  'props\\b|getJMeterProperties\\(\\)|getProperties\\(\\)|(?:JMeterUtils|System)(?=\\.[gs]etProp)',
);

/** Notes the names that a script may read or write. A use that is not plain, as `helper(vars)`, may do anything. */
export function noteScriptNames(source: string, holder: RegExp, into: { read?: Names; written: Names }): void {
  for (const [, method = '', name, isWhole] of source.matchAll(holder)) {
    const reads = !/^(put|set|remove)/.test(method);
    const writes = !/^(get|contains|remove)/.test(method);
    for (const names of [reads && into.read, writes && into.written]) {
      if (!names) continue;
      if (name !== undefined && isWhole) names.exact.add(name);
      else names.addComputed(name);
    }
  }
}
