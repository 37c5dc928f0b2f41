import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, normalize, relative, resolve } from 'node:path';
import { stepsOf } from '../../runner/engine/data-files/foreign-paths.ts';
import type { FileLocator } from '../../runner/engine/data-files/locator.ts';
import { callsIn } from '../../runner/engine/expression/parts.ts';
import type { Part } from '../../runner/engine/expression/syntax.ts';
import { FILE_PROPERTY } from '../../runner/jmeter/plan-needs.ts';
import type { Properties } from '../../runner/properties/sources.ts';
import type { PlanText } from './plan-texts.ts';

/** Stands for a piece of a name that only the run will know. */
const UNKNOWN = '\0';
const MAX_DEPTH = 10;

const PROPERTY_FILES = ['jmeter.properties', 'user.properties', 'system.properties'];
const FILE_FIELD = /file(name|path)?$|^File\.path$|includepath$/i;
const SCRIPT_FIELD = /^script$|^BeanShell\w+\.query$/;
const FILE_FUNCTION = /^__(CSVRead|FileToString|StringFromFile|XPath)$/;
const SCRIPT_FUNCTION = /^__(groovy|BeanShell)$/;
const QUOTED_NAME = /(?<=["'])[\w/\\][^"'\n]{0,200}\.\w+(?=["'])/g;
/** Their file is one that they write. */
const WRITER = /ResultCollector$|^ResultSaver$|FileWriter$/;

/** The files that a plan reads and that exist, named as from its folder: data, included plans, scripts, properties. */
export function planFiles(
  texts: readonly PlanText[],
  folder: string,
  properties: Properties,
  locator: FileLocator,
): string[] {
  const foresee = foreseer(texts, properties);
  const names = [...properties].flatMap(([name, value]) => (FILE_PROPERTY.test(name) ? value : []));
  const scripts: string[] = [];
  for (const { node, field, parts } of texts) {
    if (FILE_FIELD.test(field) && !WRITER.test(node.tag)) names.push(foresee(parts));
    if (SCRIPT_FIELD.test(field)) scripts.push(foresee(parts));
    for (const call of callsIn(parts)) {
      if (FILE_FUNCTION.test(call.name)) names.push(foresee(call.arguments[0] ?? []));
      if (SCRIPT_FUNCTION.test(call.name)) scripts.push(foresee(call.arguments[0] ?? []));
    }
  }
  const quoted = scripts.flatMap((script) => script.match(QUOTED_NAME) ?? []);
  // As in a run, a name that a script gives with no folder is not searched for.
  const searched = new Set([...names, ...quoted.filter((name) => /[\\/]/.test(name))]);
  const paths = [...new Set([...PROPERTY_FILES, ...names, ...quoted])].flatMap((name) => {
    const inPlace = filesNamed(name.trim(), folder);
    return inPlace.length > 0 || !searched.has(name) ? inPlace : filesElsewhere(name.trim(), locator);
  });
  // A script's own use of a file of the system, such as /proc/self/status, is no part of the plan.
  const isOwn = (path: string): boolean => !path.startsWith('../');
  const ofSystem = new Set(quoted.filter((name) => name.startsWith('/') && !isOwn(relative(folder, name))));
  return [
    ...new Set(paths.filter((path) => !ofSystem.has(path)).map((path) => relative(folder, resolve(folder, path)))),
  ];
}

/** Gives what a text will be, as far as properties and User Defined Variables decide that. */
function foreseer(texts: readonly PlanText[], properties: Properties): (parts: readonly Part[]) => string {
  const variables = new Map(
    texts
      .filter(({ node, field }) => field === 'Argument.value' && (node.tag === 'TestPlan' || node.tag === 'Arguments'))
      .map(({ bag, parts }) => [bag.text('Argument.name'), parts]),
  );
  const whole = (parts: readonly Part[] | undefined, depth: number): string =>
    parts && depth < MAX_DEPTH ? parts.map((part) => piece(part, depth + 1)).join('') : UNKNOWN;
  const piece = (part: Part, depth: number): string => {
    if (part.kind === 'text') return part.text;
    if (part.kind === 'variable') return whole(variables.get(part.name), depth);
    if (part.name !== '__P') return UNKNOWN;
    return properties.get(whole(part.arguments[0], depth)) ?? whole(part.arguments[1], depth);
  };
  return (parts) => whole(parts, 0);
}

/** `users-${n}.csv` stands for every file that it could be. A name of which only the ending is known stands for none. */
function namesLike(name: string, all: () => string[], flags = ''): string[] {
  const pieces = name.split(UNKNOWN);
  if (pieces.length === 1) return [name];
  if (!/\w/.test(pieces.join('').replace(/\.\w+$/, ''))) return [];
  const pattern = new RegExp(`^${pieces.map((piece) => piece.replace(/\W/g, '\\$&')).join('.*')}$`, flags);
  return all().filter((each) => pattern.test(each));
}

function filesNamed(name: string, folder: string): string[] {
  const parent = dirname(name);
  if (parent.includes(UNKNOWN)) return [];
  const candidates = namesLike(basename(name), () => namesIn(resolve(folder, parent)));
  return candidates.map((each) => normalize(join(parent, each))).filter((path) => isFile(resolve(folder, path)));
}

/** What a run would read in the place of a name that leads nowhere. */
function filesElsewhere(name: string, locator: FileLocator): string[] {
  const last = stepsOf(name).at(-1) ?? '';
  const parent = name.slice(0, name.lastIndexOf(last)).replaceAll(UNKNOWN, '?');
  const candidates = namesLike(last, () => locator.source.names(), 'i');
  return candidates.map((each) => locator.find(parent + each).path).filter(isFile);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** kustomize reads nothing from outside its folder, not even through a link. */
export function liesIn(folder: string, name: string): boolean {
  return !relative(realpathSync(folder), realpathSync(join(folder, name))).startsWith('../');
}
