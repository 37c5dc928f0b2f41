import { existsSync, readdirSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import type { PlanRequest } from '../engine-contract.ts';
import { readPlanFile } from '../plan/read-plan.ts';
import { References } from '../plan/references.ts';
import { enabledNodes, type PlanNode, PropertyBag, type PropertyValue } from '../plan/tree.ts';

/** The properties whose value is a file to read. */
export const FILE_PROPERTY =
  /^beanshell\..*\.init$|^(beanshell|jsr223)\.init\.file$|^groovy\.utilities$|^tcp\.status\.properties$|^javax\.net\.ssl\.(key|trust)Store$/;
const FILE_FUNCTION = /__(CSVRead|FileToString|StringFromFile|StringToFile|XPath)\(/;

/** What the JVM must have for a plan, as far as its files tell. */
export interface PlanNeeds {
  /** Jars, and folders of classes. */
  classPath: string[];
  drivers: string[];
  usesGroovy: boolean;
  /** Some file may not be where JMeter looks for it. */
  mayMissFiles: boolean;
  included: ReadonlyMap<string, string>;
}

function mayMissFile(value: PropertyValue, field: string, folder: string): boolean {
  if (value instanceof PropertyBag) return [...value.values].some(([name, each]) => mayMissFile(each, name, folder));
  if (typeof value !== 'string') return value.some((each) => mayMissFile(each, field, folder));
  const isFile = /(^|\.)filename$|^File\.path$/.test(field) && value.trim() !== '';
  return isFile ? !existsSync(resolve(folder, value.trim())) : FILE_FUNCTION.test(value);
}

function jarsAt(path: string, recursive = false): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats === undefined ? [] : [path];
  const names = readdirSync(path, { recursive, encoding: 'utf8' }).filter((name) => /\.jar$/i.test(name));
  return names.sort().map((name) => join(path, name));
}

export function planNeeds(request: PlanRequest, jarsLieBeside: boolean): PlanNeeds {
  const { file, properties } = request;
  const folder = dirname(resolve(file));
  const { roots = [] } = readPlanFile(file);
  const references = new References(request, roots);
  const nodes = enabledNodes(roots.map((root) => references.expand(root)));
  const baseOf = ({ tag }: PlanNode): string => (/^(JSR223|BeanShell|BSF)/.test(tag) ? '.' : folder);
  const readers = nodes.filter(({ tag }) => !/^Result(Collector|Saver)$/.test(tag));
  const texts = (name: string): string[] => nodes.map((node) => node.properties.text(name).trim()).filter(Boolean);
  const listed = (name: string, separator: string): string[] => properties.get(name)?.split(separator) ?? [];
  const named = [
    ...listed('search_paths', ';'),
    ...listed('plugin_dependency_paths', ';'),
    ...listed('user.classpath', delimiter),
    ...texts('TestPlan.user_define_classpath').flatMap((paths) => paths.split(',')),
  ]
    .filter((path) => path.trim() !== '')
    .flatMap((path) => [resolve(folder, path.trim()), resolve(path.trim())]);
  const classPath = [
    ...jarsAt(join(folder, 'lib'), true),
    ...(jarsLieBeside ? jarsAt(folder) : []),
    ...named.flatMap((path) => [...jarsAt(path), path]),
  ];
  const isGroovy = ({ tag, properties: own }: PlanNode): boolean =>
    tag.startsWith('JSR223') && (own.text('scriptLanguage') || 'groovy') === 'groovy';
  const pools = nodes.filter(({ tag }) => tag === 'JDBCDataSource');
  return {
    classPath: [...new Set(classPath)].filter((path) => statSync(path, { throwIfNoEntry: false })),
    drivers: pools.map((pool) => pool.properties.text('driver').trim()).filter((name) => /^[\w.]+$/.test(name)),
    usesGroovy: nodes.some(isGroovy),
    mayMissFiles: readers.some(
      (node) => FILE_FUNCTION.test(node.name) || mayMissFile(node.properties, '', baseOf(node)),
    ),
    included: references.included,
  };
}
