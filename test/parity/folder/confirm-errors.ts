// Seeks a second opinion on each error of `check`, from the plan's XML and the files and not from the engine.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, win32 } from 'node:path';
import { silentLog } from '../../../common/log.ts';
import { describeProblem } from '../../../common/problem.ts';
import { checkPlan } from '../../../runner/choose-engine.ts';
import { sourceAround } from '../../../runner/engine/data-files/source-files.ts';
import { parseXml } from '../../../runner/plan/xml.ts';
import { loadProperties } from '../../../runner/properties/sources.ts';
import { filesIn } from './plan-case.ts';
import { descendants, elementsOf, propertyOf, textOf } from './plan-xml.ts';

const NAMES_A_FILE = /filename$|^File\.path$|includepath$/;
const WRITES = /FileWriter|FileOutputStream|__StringToFile|<ResultSaver [^>]*enabled="true"/;

/** With the plan's variables and the defaults of its properties put in. */
function resolved(text, elements) {
  const rows = elements
    .filter(({ node }) => /^(TestPlan|Arguments)$/.test(node.tag) && node.attributes.enabled !== 'false')
    .flatMap(({ node }) => descendants(node).filter((row) => propertyOf(row, 'Argument.name')));
  const values = new Map(rows.map((row) => [textOf(row, 'Argument.name'), textOf(row, 'Argument.value')]));
  const once = (rest) =>
    rest
      .replace(/\$\{([^${}]+)\}/g, (whole, name) => values.get(name) ?? whole)
      .replace(/\$\{__(?:P\([^,()]*|property\([^,()]*,[^,()]*)(?:,([^()]*))?\)\}/g, (_, value = '1') => value.trim());
  return once(once(once(text)));
}

function isReached(element, elements, isIncluded) {
  const { node, parent } = element;
  const isTarget = elements.some(
    ({ node: module }) =>
      module.tag === 'ModuleController' &&
      module.attributes.enabled !== 'false' &&
      propertyOf(module, 'ModuleController.node_path')?.children.at(-1)?.text === node.attributes.testname,
  );
  if (isTarget) return true;
  if (node.tag === 'TestFragmentController') return isIncluded;
  if (node.attributes.enabled === 'false') return false;
  const users = propertyOf(node, 'ThreadGroup.num_threads');
  if (users && !/^\s*0*[1-9]|\$\{/.test(resolved(users.text, elements))) return false;
  const above = elements.find(({ tree }) => tree === parent);
  return above === undefined || isReached(above, elements, isIncluded);
}

/** Why the error may be false; undefined if it is confirmed. */
export function doubtAbout({ code, file, line, message }, plan) {
  if (code !== 'missing-file') return 'nothing here can confirm an error of this kind';
  const xml = readFileSync(file, 'utf8');
  const elements = elementsOf(parseXml(xml));
  const element = elements.find(({ node }) => node.line === line);
  if (element === undefined) return 'no element is at that line';
  const name = descendants(element.node)
    .filter(({ attributes }) => NAMES_A_FILE.test(attributes.name))
    .map(({ text }) => resolved(text, elements).trim())
    .find((text) => text !== '' && message.includes(`"${text}`));
  if (name === undefined) return 'the element names no such file';
  const isInclude = element.node.tag === 'IncludeController';
  const folder = dirname(plan);
  // JMeter reads from the plan's folder, and from the working folder.
  if ([resolve(folder, name), resolve(name)].some((path) => existsSync(path))) return 'the file is there';
  if (filesIn(folder).some((path) => win32.basename(path) === win32.basename(name))) return 'the file is near the plan';
  if (!isInclude && WRITES.test(xml)) return 'the plan may write the file';
  return isReached(element, elements, file !== plan) ? undefined : 'no user reaches the element';
}

export async function* confirmErrors(root, { only = '' }) {
  for (const name of filesIn(root).filter((path) => path.endsWith('.jmx') && path.includes(only))) {
    const file = join(root, name);
    const folder = dirname(file);
    const request = { file, sourceFolder: sourceAround(folder), properties: loadProperties(folder), log: silentLog };
    const errors = checkPlan(request, 'Auto').problems.filter(({ severity }) => severity === 'error');
    const faults = errors.flatMap((error) => {
      const doubt = doubtAbout(error, file);
      return doubt ? `${doubt}: ${describeProblem(error)}` : [];
    });
    const note = `errors confirmed: ${errors.length - faults.length}`;
    yield { name, outcome: faults.length > 0 ? 'has a doubtful error' : 'checked', note, faults };
  }
}
