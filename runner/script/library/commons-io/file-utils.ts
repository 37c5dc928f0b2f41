import { cpSync, existsSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname } from 'node:path';
import { writtenPath } from '../../../engine/data-files/foreign-paths.ts';
import { ByteArray, iterate, JCollection, JList } from '../../runtime/collections/index.ts';
import { asBoolean, asInstance } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { Throwable } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { tableOf } from '../io/constant.ts';
import { makeFolders, orIoException, pathToRead, readBytes, statOf, succeeds, writeBytes } from '../io/disk.ts';
import { charsetAmong, fileInput, fileOutput, pathOf, readerOf } from '../io/file-streams.ts';
import { childrenOf, descendantsOf, isFolder, removeTree } from '../io/groovy-file.ts';
import { JFile } from '../io/j-file.ts';
import { contentOf } from '../io/output-streams.ts';
import { asCharset } from '../nio/charset.ts';
import { existing } from '../nio/files.ts';

const fileOf = (value: Value): JFile => asInstance(value, JFile);

const makeFolder = (path: string): void => void orIoException(() => makeFolders(path));

/** The path of a file whose folder now exists. */
function prepared(file: Value): string {
  makeFolder(dirname(fileOf(file).path));
  return fileOf(file).path;
}

function write(file: Value, content: Value, ...options: Value[]): void {
  writeBytes(prepared(file), contentOf(content ?? '', charsetAmong(options)), options.includes(true));
}

function writeLines(file: Value, ...values: Value[]): void {
  const at = values.findIndex((value) => value instanceof JCollection);
  const ending = charsetAmong(values.slice(at)) ?? '\n';
  const text = [...iterate(values[at] ?? null)].map((line) => `${line ?? ''}${ending}`).join('');
  write(file, text, ...values.slice(0, at), values.includes(true));
}

function copyFile(source: Value, target: Value): void {
  writeBytes(prepared(target), readBytes(fileOf(source).path));
}

function moveFile(source: Value, target: Value): void {
  if (existsSync(fileOf(target).path)) {
    throw new Throwable(
      'org.apache.commons.io.FileExistsException',
      `File element in parameter 'destFile' already exists: '${target}'`,
    );
  }
  copyFile(source, target);
  remove(source);
}

const remove = (file: Value): void => orIoException(() => removeTree(fileOf(file)));
const inFolder = (file: Value, folder: Value): JFile => new JFile(`${folder}/${basename(fileOf(file).path)}`);

function listFiles(folder: Value, extensions: Value, isRecursive: Value): JList {
  const wanted = ({ path }: JFile): boolean =>
    extensions === null || [...iterate(extensions)].some((each) => path.endsWith(`.${each}`));
  const files = (asBoolean(isRecursive) ? descendantsOf : childrenOf)(fileOf(folder));
  return new JList(files.filter((file) => !isFolder(file) && wanted(file)));
}

export const FILE_UTILS = defineClass({
  name: 'org.apache.commons.io.FileUtils',
  staticFields: tableOf('ONE_KB ONE_MB ONE_GB', (_, index) => () => 1024n ** BigInt(index + 1)),
  staticMethods: {
    readFileToString: (file, charset) => asCharset(charset ?? undefined).decode(readBytes(existing(file).path)),
    readFileToByteArray: (file) => new ByteArray(readBytes(existing(file).path)),
    readLines: (file, charset) => new JList([...readerOf(existing(file), charset ?? undefined)]),
    write,
    writeStringToFile: write,
    writeByteArrayToFile: write,
    writeLines,
    copyFile,
    copyFileToDirectory: (file, folder) => copyFile(file, inFolder(file, folder)),
    copyInputStreamToFile: (input, file) => write(file, input),
    copyDirectory: (source, target) =>
      orIoException(() => cpSync(pathToRead(pathOf(source)), pathOf(target), { recursive: true })),
    moveFile,
    moveFileToDirectory: (file, folder) => moveFile(file, inFolder(file, folder)),
    deleteQuietly: (file) =>
      file !== null && existsSync(writtenPath(fileOf(file).path)) && succeeds(() => removeTree(fileOf(file))),
    deleteDirectory: remove,
    forceDelete(file) {
      if (statOf(fileOf(file).path) === undefined)
        throw new Throwable('java.io.FileNotFoundException', `File does not exist: ${file}`);
      remove(file);
    },
    cleanDirectory: (folder) => childrenOf(fileOf(folder)).forEach(remove),
    forceMkdir: (folder) => makeFolder(fileOf(folder).path),
    forceMkdirParent: (file) => void prepared(file),
    touch(file) {
      write(file, '', true);
      utimesSync(writtenPath(fileOf(file).path), new Date(), new Date());
    },
    sizeOf(file) {
      const files = isFolder(fileOf(file)) ? (listFiles(file, null, true).items as JFile[]) : [existing(file)];
      return BigInt(files.reduce((sum, { path }) => sum + (statOf(path)?.size ?? 0), 0));
    },
    contentEquals: (a, b) => readBytes(pathOf(a)).equals(readBytes(pathOf(b))),
    listFiles,
    openInputStream: fileInput,
    openOutputStream: (file, appends) => fileOutput(prepared(file), appends === true),
    getFile: (...names) => new JFile(names.map(pathOf).join('/')),
    getTempDirectory: () => new JFile(tmpdir()),
    getTempDirectoryPath: () => tmpdir(),
  },
  returns: { readFileToString: 'java.lang.String', readLines: 'java.util.ArrayList' },
});
