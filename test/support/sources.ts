import { createHash } from 'node:crypto';
import { crc32, deflateRawSync } from 'node:zlib';
import { Header } from 'tar';
import { gitRepository, writeFiles } from './git-http.mjs';
import { listen } from './listen.ts';
import { scratchFolder } from './scratch.ts';

export const sha256 = (content) => createHash('sha256').update(content).digest('hex');

export function folderOf(files) {
  const folder = scratchFolder();
  writeFiles(folder, files);
  return folder;
}

export async function serveGit(login = undefined) {
  const repository = gitRepository(scratchFolder(), login);
  return { ...repository, url: `${await listen(repository.handle)}/plans` };
}

/** Gives the value of `plan.url`. */
export async function serveFile(content, name = 'download') {
  return { address: `${await listen((_, response) => response.end(content))}/${name}`, sha256: sha256(content) };
}

// Archivers refuse to write the faulty entries that tests need. An entry is its content, or `{link}`.

export function tarOf(entries) {
  const blocks = Object.entries(entries).flatMap(([path, entry]) => {
    const content = Buffer.from(typeof entry === 'string' ? entry : '');
    const type = entry.type ?? (typeof entry === 'string' ? 'File' : 'SymbolicLink');
    const header = new Header({ path, type, size: content.length, linkpath: type === 'File' ? '' : entry.link });
    header.encode();
    return [header.block, content, Buffer.alloc(-content.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export function zipOf(entries) {
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
  const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  let [files, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [path, entry] of Object.entries(entries)) {
    const isFile = typeof entry === 'string';
    const [name, content] = [Buffer.from(path), Buffer.from(isFile ? entry : entry.link)];
    const packed = deflateRawSync(content);
    const facts = [words(20, 0, 8, 0, 33), longs(crc32(content), packed.length, content.length), words(name.length, 0)];
    const place = longs((isFile ? 0o100644 : 0o120777) << 16, files.length);
    directory = Buffer.concat([directory, longs(0x02014b50), words(0x314), ...facts, words(0, 0, 0), place, name]);
    files = Buffer.concat([files, longs(0x04034b50), ...facts, name, packed]);
  }
  const count = Object.keys(entries).length;
  const end = [longs(0x06054b50), words(0, 0, count, count), longs(directory.length, files.length), words(0)];
  return Buffer.concat([files, directory, ...end]);
}
