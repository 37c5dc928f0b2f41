import { readFileSync } from 'node:fs';
import { decodeUserXml } from '../../../common/user-text.ts';
import { memoize } from '../../java/memoize.ts';
import { parseWithoutNamespaces, valueOfNode, xpath1 } from '../../java/xml/xpath.ts';
import { locateLooseFile, requireDataFile } from '../data-files/locate.ts';
import type { FunctionDefinition } from '../expression/function.ts';

interface Cycle {
  values?: readonly string[];
  next: number;
}

/** All users and all calls that name one file and query take its matches in turn. */
class Cycles {
  readonly byQuery = memoize((): Cycle => ({ next: 0 }));
}

function matchesIn(path: string, query: string): string[] {
  const found = xpath1(query)(parseWithoutNamespaces(decodeUserXml(readFileSync(path)).text));
  // Copies, since each piece of the file's text would keep all of it alive.
  return Array.isArray(found) ? found.map((node) => structuredClone(valueOfNode(node) ?? '')) : [];
}

export const xpath: FunctionDefinition = {
  name: '__XPath',
  minArguments: 2,
  maxArguments: 2,
  differences: [
    "The file is read as UTF-8, and is also looked for in the plan's folder.",
    'A query may start over at its first match once 1,000 other queries have come in between.',
    'A missing file refuses the plan. JMeter gives an empty text.',
  ],
  compile(call) {
    const { plan } = call.context;
    const [file, query] = [call.argument(0), call.argument(1)];
    const { byQuery } = plan.shared(Cycles);
    requireDataFile(call.context, file, locateLooseFile);
    return (user) => {
      const [path, expression] = [locateLooseFile(plan, file(user)), query(user)];
      const cycle = byQuery(`${path}\0${expression}`);
      try {
        cycle.values ??= matchesIn(path, expression);
      } catch (error) {
        user.test.logFailure(`__XPath cannot read ${expression} from ${path}: ${(error as Error).message}`);
        cycle.values = [];
      }
      return cycle.values[cycle.next++ % cycle.values.length] ?? '';
    };
  },
};
