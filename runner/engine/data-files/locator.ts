import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Log } from '../../../common/log.ts';
import type { Problem } from '../../../common/problem.ts';
import type { PlanRequest } from '../../engine-contract.ts';
import { memoize } from '../../java/memoize.ts';
import { SOURCE_LIMITS } from '../../source/limits.ts';
import { isRooted, movedPath, mustMove, stepsOf } from './foreign-paths.ts';
import { SourceFiles, sourceAround } from './source-files.ts';

const MAX_LISTED = 10;
const MAX_REMARKS = 1000;

export interface Located {
  /** The place that the name gives, unless a file was found elsewhere. */
  path: string;
  /** What the user must be told. Absent if the file is in its place, or nowhere. */
  finding?: Pick<Problem, 'severity' | 'code' | 'message'>;
}

/** Finds the files that a plan names by paths of another machine, for both engines. */
export class FileLocator {
  readonly #planFolder: string;
  readonly #sourceFolder: string;
  readonly #log: Log;
  readonly #told = new Set<string>();
  readonly #search = memoize((name) => this.#searchFor(name));
  #source: SourceFiles | undefined;

  constructor({ file, sourceFolder, log }: Pick<PlanRequest, 'file' | 'sourceFolder' | 'log'>) {
    this.#planFolder = dirname(resolve(file));
    this.#sourceFolder = resolve(sourceFolder ?? sourceAround(this.#planFolder));
    this.#log = log;
  }

  get source(): SourceFiles {
    this.#source ??= new SourceFiles([this.#sourceFolder, this.#planFolder]);
    return this.#source;
  }

  /** `place` is where JMeter looks for the name. What is there always wins. */
  find(name: string, place = resolve(this.#planFolder, name)): Located {
    return existsSync(place) ? { path: place } : { path: place, ...this.#search(name) };
  }

  /** Where a function or a script writes what it names so. */
  placeToWrite(name: string, makesFolders = false): string {
    if (!mustMove(name, makesFolders)) return name;
    const path = resolve(movedPath(name));
    mkdirSync(dirname(path), { recursive: true });
    this.remark(describeMove(name, movedPath(name)));
    return path;
  }

  /** Logs, once, what only the run could find out. */
  remark(message: string): void {
    if (this.#told.size >= MAX_REMARKS || this.#told.has(message)) return;
    this.#told.add(message);
    this.#log.warn(message);
  }

  /** For what the plan's check reports. */
  neverRemark(message: string): void {
    this.#told.add(message);
  }

  /** A path from the top of a project, of which the source is only a part. What lies outside is named, and not read. */
  #above(name: string): Partial<Located> {
    const steps = stepsOf(name);
    if (isRooted(name) || steps.length < 2) return {};
    for (let folder = dirname(this.#sourceFolder); folder !== dirname(folder); folder = dirname(folder)) {
      const path = join(folder, ...steps);
      if (!existsSync(path)) continue;
      const message = `"${name}" is not there when read from the plan's folder. If you mean ${relative(this.#planFolder, path)}, which is outside the plan's source, write that path.`;
      return { finding: { severity: 'error', code: 'missing-file', message } };
    }
    return {};
  }

  #searchFor(name: string): Partial<Located> {
    if (stepsOf(name).length === 0) return {};
    const found = (path: string, shown: string): Located => {
      const message = `"${name}" is not there, so ${shown} of the plan's source is read in its place.`;
      return { path, finding: { severity: 'warning', code: 'relocated-file', message } };
    };
    for (const folder of isRooted(name) ? [] : [this.#planFolder, this.#sourceFolder]) {
      const path = join(folder, ...stepsOf(name));
      if (existsSync(path)) return found(path, relative(folder, path));
    }
    const { top } = this.source;
    if (top === undefined) {
      const cause = `the plan's folder has more than ${SOURCE_LIMITS.files} entries, too many to search`;
      const message = `"${name}" is not there, and ${cause}. Write its path from the plan's folder.`;
      return { finding: { severity: 'error', code: 'missing-file', message } };
    }
    const [first, ...others] = this.source.matching(name);
    if (first === undefined) return this.#above(name);
    if (others.length === 0) return found(join(top, first), first);
    const rest = others.length + 1 - MAX_LISTED;
    const list = `${[first, ...others].slice(0, MAX_LISTED).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
    const message = `"${name}" is not there, and the plan's source has several files of that name: ${list}. Write the path of the one that you mean.`;
    return { finding: { severity: 'error', code: 'ambiguous-file', message } };
  }
}

export function describeMove(name: string, path: string): string {
  return `"${name}" cannot be written here, so it goes to ${path} in the working directory. To choose the place, name a path that can be written.`;
}
