import { randomBytes } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { isRooted } from '../../../engine/data-files/foreign-paths.ts';
import { type Calls, Closure, calling } from '../../runtime/closure.ts';
import { JArray } from '../../runtime/collections/index.ts';
import { asInstance, asString } from '../../runtime/convert.ts';
import { defineClass, type Method } from '../../runtime/java-class.ts';
import { JChar } from '../../runtime/numbers.ts';
import { isTruthy } from '../../runtime/operators.ts';
import type { Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { Address, parseUri } from '../net/address.ts';
import { makeFolders, orIoException, pathToRead, pathToWrite, removeEntry, statOf, succeeds } from './disk.ts';
import { pathOf } from './file-streams.ts';
import { childrenOf, GROOVY_FILE_METHODS, isFolder } from './groovy-file.ts';
import { READING_RETURNS } from './groovy-reading.ts';
import { JFile, JPath } from './j-file.ts';

const NAME = 'java.io.File';

export function absolutePath({ path }: JFile): string {
  if (isAbsolute(path)) return path;
  const found = pathToRead(path);
  return path === '' || found === resolve(path) ? new JFile(`${process.cwd()}/${path}`).path : found;
}

export function canonicalPath(file: JFile): string {
  const path = resolve(absolutePath(file));
  return existsSync(path) ? realpathSync(path) : path;
}

export function parentOf(file: JFile): JFile | null {
  return file.path.includes('/') && file.path !== '/' ? file.withPath(dirname(file.path)) : null;
}

export function temporaryPath(prefix: Value, suffix: Value, folder?: Value): string {
  const number = randomBytes(8).readBigUInt64BE();
  return `${pathOf(folder ?? tmpdir())}/${prefix ?? ''}${number}${suffix ?? '.tmp'}`;
}

function createNewFile({ path }: JFile): boolean {
  if (statOf(path) !== undefined) return false;
  orIoException(() => writeFileSync(pathToWrite(path), '', { flag: 'a' }));
  return true;
}

/** A filter takes either the file, or its folder and its name. */
function listing(componentClass: string, show: (file: JFile) => Value): Method<JFile> {
  return calling(function* (self: JFile, filter: Value): Calls {
    if (!isFolder(self)) return null;
    const accept = filter === undefined || filter === null ? undefined : asInstance(filter, Closure);
    const kept: Value[] = [];
    for (const child of childrenOf(self)) {
      const values = accept?.parameterCount === 2 ? [self, basename(child.path)] : [child];
      if (accept === undefined || isTruthy(yield accept.call(...values))) kept.push(show(child));
    }
    return new JArray(componentClass, kept);
  });
}

const doomed = new Set<string>();

function deleteOnExit({ path }: JFile): void {
  if (doomed.size === 0) {
    process.once('exit', () => {
      for (const each of [...doomed].reverse()) succeeds(() => removeEntry(each));
    });
  }
  doomed.add(isRooted(path) ? path : resolve(path));
}

const permits =
  (mode: number): Method<JFile> =>
  (self) =>
    succeeds(() => accessSync(pathToRead(self.path), mode));

const makingFolder =
  (recursive: boolean): Method<JFile> =>
  (self) =>
    statOf(self.path) === undefined &&
    succeeds(() => (recursive ? makeFolders(self.path) : mkdirSync(pathToWrite(self.path))));

export const FILE = defineClass<JFile>({
  name: NAME,
  parents: ['java.lang.Comparable', 'java.io.Serializable'],
  construct(first, child) {
    if (child !== undefined) return new JFile(first === null ? asString(child) : `${pathOf(first)}/${asString(child)}`);
    return new JFile(first instanceof Address ? (first.decoded('path') ?? '') : asString(first));
  },
  staticFields: {
    separator: () => '/',
    separatorChar: () => new JChar(47),
    pathSeparator: () => ':',
    pathSeparatorChar: () => new JChar(58),
  },
  staticMethods: {
    createTempFile(prefix, suffix, folder) {
      if (asString(prefix).length < 3) {
        throw illegalArgument(`Prefix string "${prefix}" too short: length must be at least 3`);
      }
      const file = new JFile(temporaryPath(prefix, suffix, folder));
      createNewFile(file);
      return file;
    },
  },
  groovyStaticMethods: { createTempDir: () => new JFile(mkdtempSync(`${tmpdir()}/groovy-generated-`)) },
  methods: {
    getName: (self) => basename(self.path),
    getPath: (self) => self.path,
    getParent: (self) => parentOf(self)?.path ?? null,
    getParentFile: parentOf,
    getAbsolutePath: absolutePath,
    getAbsoluteFile: (self) => new JFile(absolutePath(self)),
    getCanonicalPath: canonicalPath,
    getCanonicalFile: (self) => new JFile(canonicalPath(self)),
    isAbsolute: (self) => isAbsolute(self.path),
    isHidden: (self) => basename(self.path).startsWith('.'),
    exists: (self) => statOf(self.path) !== undefined,
    isFile: (self) => statOf(self.path)?.isFile() === true,
    isDirectory: isFolder,
    canRead: permits(constants.R_OK),
    canWrite: permits(constants.W_OK),
    canExecute: permits(constants.X_OK),
    length: (self) => BigInt(statOf(self.path)?.size ?? 0),
    lastModified: (self) => BigInt(Math.floor(statOf(self.path)?.mtimeMs ?? 0)),
    createNewFile,
    mkdir: makingFolder(false),
    mkdirs: makingFolder(true),
    delete: (self) => succeeds(() => removeEntry(self.path)),
    deleteOnExit,
    renameTo: GROOVY_FILE_METHODS.renameTo as Method<JFile>,
    list: listing('java.lang.String', (file) => basename(file.path)),
    listFiles: listing(NAME, (file) => file),
    toPath: (self) => new JPath(self.path),
    toURI: (self) => parseUri(`file:${encodeURI(absolutePath(self))}${isFolder(self) ? '/' : ''}`),
  },
  groovyMethods: GROOVY_FILE_METHODS,
  returns: { ...READING_RETURNS, getParentFile: NAME, createTempFile: NAME, toPath: 'java.nio.file.Path' },
});
