import { readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { writtenPath } from '../../../engine/data-files/foreign-paths.ts';
import { invoke } from '../../runtime/classes.ts';
import { type Calls, Closure, calling } from '../../runtime/closure.ts';
import { ByteArray } from '../../runtime/collections/index.ts';
import { asInstance, asString } from '../../runtime/convert.ts';
import type { JavaClass, Method } from '../../runtime/java-class.ts';
import { Throwable } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { asCharset } from '../nio/charset.ts';
import { asBytes } from './bytes.ts';
import { constantsClass, hasConstant } from './constant.ts';
import { onDisk, pathToRead, pathToWrite, readBytes, statOf, succeeds, writeBytes } from './disk.ts';
import { BufferedOutput, charsetAmong, fileInput, fileOutput, fileWriter, pathOf } from './file-streams.ts';
import { GROOVY_READING, lending } from './groovy-reading.ts';
import type { JFile } from './j-file.ts';
import { contentOf } from './output-streams.ts';
import type { JOutputStream, JWriter } from './streams.ts';

export function childrenOf(folder: JFile): JFile[] {
  const names = onDisk(
    () => readdirSync(pathToRead(folder.path)),
    () => new Throwable('java.io.FileNotFoundException', resolve(folder.path)),
  );
  return names.map((name) => folder.withPath(`${folder.path}/${name}`));
}

export const isFolder = (file: JFile): boolean => statOf(file.path)?.isDirectory() === true;

export function descendantsOf(folder: JFile): JFile[] {
  return childrenOf(folder).flatMap((child) => (isFolder(child) ? [child, ...descendantsOf(child)] : [child]));
}

export const removeTree = (file: JFile): void => rmSync(writtenPath(file.path), { recursive: true, force: true });

function visiting(list: (folder: JFile, ...values: Value[]) => JFile[]): Method<JFile> {
  return calling(function* (self: JFile, ...values: Value[]): Calls {
    const closure = asInstance(values.at(-1), Closure);
    for (const file of list(self, ...values)) {
      if (!hasConstant(values, isFolder(file) ? 'FILES' : 'DIRECTORIES')) yield closure.call(file);
    }
    return null;
  });
}

const write: Method<JFile> = (self, text, charset) => writeBytes(self.path, asCharset(charset).encode(asString(text)));
const newWriter = (self: JFile, ...options: Value[]): JWriter =>
  fileWriter(self, charsetAmong(options), options[typeof options[0] === 'string' ? 1 : 0] === true);
const newPrintWriter = (self: JFile, charset: Value): JWriter =>
  fileWriter(self, charset, false, 'java.io.PrintWriter');
const newOutputStream = (self: JFile): JOutputStream => new BufferedOutput(fileOutput(self, false));
const getBytes = (self: JFile): ByteArray => new ByteArray(readBytes(self.path));

/** What Groovy adds to both File and Path. */
export const GROOVY_FILE_METHODS: Readonly<Record<string, Method<JFile>>> = {
  ...GROOVY_READING,
  getText: (self, charset) => asCharset(charset).decode(readBytes(self.path)),
  getBytes,
  readBytes: getBytes,
  setBytes: (self, bytes) => writeBytes(self.path, asBytes(bytes)),
  write,
  setText: write,
  append: (self, value, charset) => writeBytes(self.path, contentOf(value, charsetAmong([charset])), true),
  leftShift(self, value) {
    writeBytes(self.path, contentOf(value), true);
    return self;
  },
  size: (self) => BigInt(statOf(self.path)?.size ?? 0),
  newWriter,
  newPrintWriter,
  newOutputStream,
  newInputStream: fileInput,
  withWriter: lending(newWriter),
  withWriterAppend: lending((self, charset) => fileWriter(self, charset, true)),
  withPrintWriter: lending(newPrintWriter),
  withOutputStream: lending(newOutputStream),
  withInputStream: lending(fileInput),
  eachFile: visiting(childrenOf),
  eachFileRecurse: visiting(descendantsOf),
  eachDir: visiting((self) => childrenOf(self).filter(isFolder)),
  eachFileMatch: visiting((self, ...values) =>
    childrenOf(self).filter((child) => invoke(values.at(-2) ?? null, 'isCase', [basename(child.path)])),
  ),
  deleteDir: (self) => succeeds(() => (statOf(self.path)?.isFile() ? false : removeTree(self))),
  renameTo: (self, target) => succeeds(() => renameSync(writtenPath(self.path), pathToWrite(pathOf(target)))),
};

export const FILE_TYPE: JavaClass[] = [constantsClass('groovy.io.FileType', 'FILES DIRECTORIES ANY')];
