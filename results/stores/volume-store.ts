import { randomUUID } from 'node:crypto';
import { type FileHandle, mkdir, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { isPlainName, LAYOUT, type ResultStore, storePath } from './store.ts';

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

async function plainNamesIn(folder: string): Promise<string[]> {
  return ((await readdir(folder).catch(ignoreMissing)) ?? []).filter(isPlainName);
}

/** Not a plain name, so that what a crash leaves behind is never listed or read. */
function draftPrefix(path: string): string {
  return `.${basename(path).slice(0, 200)}~`;
}

/** A rename outlasts a power cut only once its folder is flushed. Windows and some network volumes cannot do that. */
async function flushFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path);
  try {
    await folder.sync();
  } catch (error) {
    if (!['EINVAL', 'ENOTSUP'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    await folder.close();
  }
}

/** The folder is nearly always there, so it is made only when it is missed. */
async function create(path: string): Promise<FileHandle> {
  const file = await open(path, 'w').catch(ignoreMissing);
  if (file) return file;
  await mkdir(dirname(path), { recursive: true });
  return open(path, 'w');
}

/** A store in a folder: a mounted volume in a cluster, any folder on a laptop. */
export class VolumeStore implements ResultStore {
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  async write(run: string, name: string, content: string | Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const path = this.#path(run, name);
    const draft = join(dirname(path), draftPrefix(path) + randomUUID());
    const file = await create(draft);
    try {
      try {
        await writeFile(file, content);
        await file.sync();
      } finally {
        await file.close();
      }
      await rename(draft, path);
      await flushFolder(dirname(path));
    } catch (error) {
      await rm(draft, { force: true });
      throw error;
    }
  }

  async read(run: string, name: string, limit?: number): Promise<Buffer | undefined> {
    if (limit === undefined) return readFile(this.#path(run, name)).catch(ignoreMissing);
    const file = await open(this.#path(run, name)).catch(ignoreMissing);
    return file && Buffer.concat(await file.createReadStream({ end: limit - 1 }).toArray());
  }

  async stream(run: string, name: string, start = 0): Promise<Readable | undefined> {
    return (await open(this.#path(run, name)).catch(ignoreMissing))?.createReadStream({ start });
  }

  async list(run: string, folder: string): Promise<string[]> {
    return (await plainNamesIn(this.#path(run, folder))).map((name) => `${folder}/${name}`);
  }

  async runs(): Promise<string[]> {
    return plainNamesIn(join(this.#root, LAYOUT));
  }

  async delete(run: string, name: string): Promise<void> {
    await rm(this.#path(run, name), { force: true });
  }

  async discardDrafts(run: string, name: string): Promise<void> {
    const path = this.#path(run, name);
    for (const entry of (await readdir(dirname(path)).catch(ignoreMissing)) ?? []) {
      if (entry.startsWith(draftPrefix(path))) await rm(join(dirname(path), entry), { force: true });
    }
  }

  async remove(run: string): Promise<void> {
    await rm(this.#path(run), { recursive: true, force: true });
  }

  #path(run: string, name?: string): string {
    return join(this.#root, ...storePath(run, name));
  }
}
