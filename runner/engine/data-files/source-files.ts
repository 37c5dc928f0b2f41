import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { SOURCE_LIMITS } from '../../source/limits.ts';
import { OUTPUT_FOLDER, stepsOf } from './foreign-paths.ts';

const NOT_SEARCHED = new RegExp(`^(\\.|(node_modules|lost\\+found|__MACOSX|${OUTPUT_FOLDER})$)`);

/** The source of a plan that was given as a file: its Git repository, as a `git` source would be, or else its folder. */
export function sourceAround(planFolder: string): string {
  // A repository of a home folder's settings is no project.
  for (let folder = resolve(planFolder); folder !== homedir() && folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
  }
  return resolve(planFolder);
}

/** As the file systems of Windows and macOS compare names. */
export function folded(name: string): string {
  return name.normalize().toLowerCase();
}

function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

function entriesIn(folder: string): Dirent[] {
  return orElse(() => readdirSync(folder, { withFileTypes: true }), []).filter(({ name }) => !NOT_SEARCHED.test(name));
}

function kindOf(entry: Dirent, path: string): 'files' | 'folders' | 'links' | undefined {
  const target = entry.isSymbolicLink() ? orElse(() => statSync(path), undefined) : entry;
  if (target?.isDirectory()) return entry.isSymbolicLink() ? 'links' : 'folders';
  return target?.isFile() ? 'files' : undefined;
}

/** The files below `top`, named from there. Undefined if it has too many entries. */
function filesBelow(top: string, maxEntries: number): string[] | undefined {
  const met = { files: [] as string[], folders: [] as string[], links: [] as string[] };
  const visited = new Set<string>();
  let entries = 0;
  // Linked folders come last, so that a file is known by its own path if it has one.
  for (let folder: string | undefined = ''; folder !== undefined; folder = met.folders.pop() ?? met.links.pop()) {
    const place = join(top, folder);
    const real = orElse(() => realpathSync.native(place), '');
    if (visited.has(real)) continue;
    visited.add(real);
    for (const entry of entriesIn(real)) {
      if (++entries > maxEntries) return undefined;
      const kind = kindOf(entry, join(real, entry.name));
      if (kind) met[kind].push(join(folder, entry.name));
    }
  }
  return met.files;
}

function sharedTail(one: readonly string[], other: readonly string[]): number {
  const differsAt = one.toReversed().findIndex((step, back) => step !== other.at(-1 - back));
  return differsAt === -1 ? one.length : differsAt;
}

function best(paths: readonly string[], score: (path: string) => number): string[] {
  const scores = paths.map(score);
  const top = scores.reduce((most, each) => Math.max(most, each), 0);
  return paths.filter((_, index) => scores[index] === top);
}

/** The files of a plan's source by their names, listed once. */
export class SourceFiles {
  /** What was searched: the first of the folders that is not too large. Undefined if all are. */
  readonly top: string | undefined;
  readonly #byName = new Map<string, string[]>();

  constructor(folders: readonly string[], maxEntries = SOURCE_LIMITS.files) {
    for (const folder of new Set(folders)) {
      const files = filesBelow(folder, maxEntries);
      if (files === undefined) continue;
      for (const path of files.sort()) {
        const name = folded(stepsOf(path).at(-1) ?? '');
        const paths = this.#byName.get(name) ?? [];
        paths.push(path);
        this.#byName.set(name, paths);
      }
      this.top = folder;
      return;
    }
  }

  /** Folded. */
  names(): string[] {
    return [...this.#byName.keys()];
  }

  /** The files that have the path's name, and of these the ones that end in most of its folders. Named from `top`. */
  matching(path: string): string[] {
    const wanted = stepsOf(path);
    const namesakes = this.#byName.get(folded(wanted.at(-1) ?? '')) ?? [];
    if (namesakes.length < 2) return namesakes;
    const nearest = best(namesakes, (each) => sharedTail(stepsOf(folded(each)), wanted.map(folded)));
    const exact = best(nearest, (each) => sharedTail(stepsOf(each), wanted));
    const realPathOf = (each: string): string => orElse(() => realpathSync.native(join(this.top ?? '', each)), each);
    return [...new Map(exact.map((each) => [realPathOf(each), each])).values()];
  }
}
