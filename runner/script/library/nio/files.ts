import { accessSync, constants, existsSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { writtenPath } from '../../../engine/data-files/foreign-paths.ts';
import { ByteArray, JCollection, JList } from '../../runtime/collections/index.ts';
import { asInstance } from '../../runtime/convert.ts';
import { defineClass, type JavaClass, type StaticMethod } from '../../runtime/java-class.ts';
import { Throwable } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { Constant, constantsClass, hasConstant } from '../io/constant.ts';
import {
  makeFolders,
  onDisk,
  pathToRead,
  pathToWrite,
  readBytes,
  removeEntry,
  statOf,
  succeeds,
  writeBytes,
} from '../io/disk.ts';
import { temporaryPath } from '../io/file.ts';
import { charsetAmong, fileInput, fileOutput, fileWriter, pathOf, readerOf } from '../io/file-streams.ts';
import { childrenOf, descendantsOf, isFolder } from '../io/groovy-file.ts';
import { transfer } from '../io/input-streams.ts';
import { JFile, JPath } from '../io/j-file.ts';
import { contentOf } from '../io/output-streams.ts';
import { streamOf } from '../io/readers.ts';
import { JInputStream, JOutputStream } from '../io/streams.ts';
import { asCharset } from './charset.ts';

const EXCEPTIONS: Readonly<Record<string, string>> = {
  ENOENT: 'NoSuchFileException',
  EEXIST: 'FileAlreadyExistsException',
  EACCES: 'AccessDeniedException',
  ENOTEMPTY: 'DirectoryNotEmptyException',
};

function fileSystemException(path: string, code: string, reason = ''): Throwable {
  const known = EXCEPTIONS[code];
  return new Throwable(`java.nio.file.${known ?? 'FileSystemException'}`, known ? path : `${path}: ${reason}`);
}

function at<T>(file: Value, work: (path: string) => T): T {
  const { path } = asInstance(file, JFile);
  return onDisk(
    () => work(path),
    (code, reason) => fileSystemException(path, code, reason),
  );
}

/** Throws as java.nio does for a file that cannot be read. */
export function existing(file: Value): JFile {
  at(file, (path) => accessSync(pathToRead(path), constants.R_OK));
  return file as JFile;
}

/** Applies the open options, after which the file is only added to. */
function opened(file: Value, options: Value[]): Value {
  const has = (name: string): boolean => hasConstant(options, name);
  const isPlain = !options.some((option) => option instanceof Constant);
  if (!isPlain && !has('CREATE') && !has('CREATE_NEW')) existing(file);
  const flag = has('CREATE_NEW') ? 'wx' : has('APPEND') ? 'a' : 'w';
  at(file, (path) => writeFileSync(pathToWrite(path, has('APPEND')), '', { flag }));
  return file;
}

function write(file: Value, content: Value, ...options: Value[]): Value {
  const isLines = content instanceof JCollection;
  const whole = isLines ? [...content].map((line) => `${line}\n`).join('') : content;
  writeBytes(pathOf(opened(file, options)), contentOf(whole, charsetAmong(options)), true);
  return file;
}

function replaceable(target: Value, options: Value[]): string {
  const path = pathOf(target);
  if (existsSync(writtenPath(path)) && !hasConstant(options, 'REPLACE_EXISTING'))
    throw fileSystemException(path, 'EEXIST');
  return pathToWrite(path);
}

function copy(source: Value, target: Value, ...options: Value[]): Value {
  const input = source instanceof JInputStream ? source : fileInput(existing(source));
  if (target instanceof JOutputStream) return transfer(input, target);
  const bytes = input.take();
  at(target, () => writeFileSync(replaceable(target, options), bytes));
  return source instanceof JInputStream ? BigInt(bytes.length) : target;
}

function changing(change: (path: string, ...values: Value[]) => unknown): StaticMethod {
  return (file, ...values) => {
    at(file, (path) => change(path, ...values));
    return file;
  };
}

const createFile = changing((path) => writeFileSync(pathToWrite(path), '', { flag: 'wx' }));
const createDirectories = changing(makeFolders);
const exists = (file: Value): boolean => statOf(pathOf(file)) !== undefined;

export const FILES = defineClass({
  name: 'java.nio.file.Files',
  staticMethods: {
    exists,
    notExists: (file) => !exists(file),
    isDirectory: (file) => isFolder(asInstance(file, JFile)),
    isRegularFile: (file) => statOf(pathOf(file))?.isFile() === true,
    isReadable: (file) => succeeds(() => accessSync(pathToRead(pathOf(file)), constants.R_OK)),
    size: (file) => BigInt(at(file, (path) => statSync(pathToRead(path)).size)),
    readAllBytes: (file) => new ByteArray(readBytes(existing(file).path)),
    readString: (file, charset) => asCharset(charset).decode(readBytes(existing(file).path)),
    readAllLines: (file, charset) => new JList([...readerOf(existing(file), charset)]),
    lines: (file, charset) => streamOf(readerOf(existing(file), charset)),
    list: (folder) => streamOf(childrenOf(existing(folder))),
    walk: (folder) => streamOf([folder, ...descendantsOf(existing(folder))]),
    newBufferedReader: (file, charset) => readerOf(existing(file), charset),
    newInputStream: (file) => fileInput(existing(file)),
    newBufferedWriter: (file, ...options) => fileWriter(opened(file, options), charsetAmong(options), true),
    newOutputStream: (file, ...options) => fileOutput(opened(file, options), true),
    write,
    writeString: write,
    copy,
    move(source, target, ...options) {
      at(source, (path) => renameSync(writtenPath(path), replaceable(target, options)));
      return target;
    },
    createFile,
    createDirectory: changing((path) => mkdirSync(pathToWrite(path))),
    createDirectories,
    createTempFile(...values) {
      const folder = values[0] instanceof JFile ? values.shift() : undefined;
      return createFile(new JPath(temporaryPath(values[0] ?? null, values[1] ?? null, folder)));
    },
    createTempDirectory(...values) {
      const folder = values[0] instanceof JFile ? values.shift() : undefined;
      return createDirectories(new JPath(temporaryPath(values[0] ?? null, '', folder)));
    },
    delete: (file) => at(file, removeEntry),
    deleteIfExists(file) {
      if (!existsSync(pathOf(file))) return false;
      at(file, removeEntry);
      return true;
    },
  },
});

export const FILE_OPTIONS: JavaClass[] = [
  constantsClass(
    'java.nio.file.StandardOpenOption',
    'READ WRITE APPEND TRUNCATE_EXISTING CREATE CREATE_NEW SYNC DSYNC',
  ),
  constantsClass('java.nio.file.StandardCopyOption', 'REPLACE_EXISTING COPY_ATTRIBUTES ATOMIC_MOVE'),
  defineClass({ name: 'java.nio.file.attribute.FileAttribute' }),
];
