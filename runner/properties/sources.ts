import { existsSync, readdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { InputError } from '../../common/errors.ts';
import type { Problem } from '../../common/problem.ts';
import { readUserText, reasonOfFileError } from '../../common/user-file.ts';
import type { PropertySource } from '../../protocol/launch.ts';
import { JMETER_DEFAULTS } from './jmeter-defaults.ts';
import { parseProperties } from './syntax.ts';

export type Properties = Map<string, string>;

const READERS: Record<PropertySource['format'], (path: string, warnings?: Problem[]) => Properties> = {
  properties: readPropertiesFile,
  json: readJsonFile,
  folder: readMountedFolder,
};

export function readSource(
  folder: string,
  { format, path, optional }: PropertySource,
  warnings?: Problem[],
): [string, string][] {
  const located = isAbsolute(path) ? path : join(folder, path);
  return optional && !existsSync(located) ? [] : [...READERS[format](located, warnings)];
}

function readIfPresent(folder: string, path: string | undefined, warnings?: Problem[]): [string, string][] {
  return path ? readSource(folder, { format: 'properties', path, optional: true }, warnings) : [];
}

/** Over `base` come the `system.properties` and `user.properties` files that it names, then each source in turn. */
export function loadProperties(
  folder: string,
  sources: readonly PropertySource[] = [],
  options: { base?: Properties; warnings?: Problem[] } = {},
): Properties {
  const { warnings } = options;
  const base = options.base ?? new Map([...JMETER_DEFAULTS, ...readIfPresent(folder, 'jmeter.properties', warnings)]);
  const system = readIfPresent(folder, base.get('system.properties'), warnings);
  const user = readIfPresent(folder, base.get('user.properties'), warnings);
  return new Map([...base, ...system, ...user, ...sources.flatMap((source) => readSource(folder, source, warnings))]);
}

export function systemPropertyNames(folder: string): string[] {
  return readIfPresent(folder, 'system.properties').map(([name]) => name);
}

/** Tells a plan which runner it is on. These outrank every source, or two runners could take the same share. */
export function withRunnerIdentity(
  properties: Properties,
  { runName, runner, replicas }: { runName: string; runner: number; replicas: number },
): Properties {
  return new Map(properties)
    .set('kubemeter.run', runName)
    .set('kubemeter.runner', String(runner))
    .set('kubemeter.replicas', String(replicas));
}

/** Adds to `warnings` if the file's encoding takes a guess that reaches beyond its comments. */
export function readPropertiesFile(file: string, warnings?: Problem[]): Properties {
  const guesses: Problem[] = [];
  const properties = parseProperties(readUserText(file, guesses), file);
  if (guesses.length > 0 && /\P{ASCII}/u.test([...properties].join())) warnings?.push(...guesses);
  return properties;
}

function readJsonFile(file: string): Properties {
  const text = readUserText(file);
  try {
    return new Map(Object.entries(JSON.parse(text)).map(([name, value]) => [name, String(value)]));
  } catch {
    // The parser's own message would quote the file, which may hold secrets.
    throw new InputError('malformed-properties', `${file}: is not a JSON object of properties.`);
  }
}

function readMountedFolder(folder: string): Properties {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch (error) {
    throw new InputError('unreadable-file', `${folder}: cannot be read: ${reasonOfFileError(error)}.`);
  }
  // The kubelet keeps its own entries under names that start with two dots.
  return new Map(
    names.filter((name) => !name.startsWith('..')).map((name) => [name, readUserText(join(folder, name))]),
  );
}
