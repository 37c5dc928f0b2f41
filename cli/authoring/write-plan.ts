import { accessSync, constants, lstatSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { type BuiltPlan, filesFolderOf } from '../../authoring/plan/build-plan.ts';
import { InputError } from '../../common/errors.ts';
import { reasonOfFileError } from '../../common/user-file.ts';
import { writePrivately } from '../../common/write-privately.ts';

const statOf = (path: string): ReturnType<typeof lstatSync> => lstatSync(path, { throwIfNoEntry: false });

/** What a plan of this name would overwrite. */
function inTheWayOf(out: string): string | undefined {
  return [out, join(dirname(out), filesFolderOf(basename(out, extname(out))))].find(statOf);
}

function cannotWrite(out: string, error: unknown): InputError {
  const message = `${out} cannot be written: ${reasonOfFileError(error)}. Name another file with --out.`;
  return new InputError('cannot-write', message, { cause: error });
}

/** Asked before the work starts, so that no recording ends with nowhere to go. */
export function requireWritable(out: string, force: boolean): void {
  if (extname(out).toLowerCase() !== '.jmx') {
    throw new InputError('invalid-flag', `--out is "${out}". Name a file that ends in .jmx.`);
  }
  try {
    accessSync(`${dirname(out)}/.`, constants.W_OK);
    if (statOf(out)?.isDirectory()) throw new Error('it is a folder');
  } catch (error) {
    throw cannotWrite(out, error);
  }
  const existing = force ? undefined : inTheWayOf(out);
  if (existing === undefined) return;
  throw new InputError('file-exists', `${existing} exists. Name another plan with --out, or replace it with --force.`);
}

/** `out`, or the first of `NAME-2.jmx`, `NAME-3.jmx` and so on that is free. */
export function freeName(out: string): string {
  let name = out;
  for (let number = 2; inTheWayOf(name) !== undefined; number++) name = out.replace(/\.jmx$/i, `-${number}$&`);
  return name;
}

/** Privately, since a recording may hold passwords. */
export function writePlan(out: string, { jmx, files }: BuiltPlan): void {
  try {
    for (const [path, content] of files) writePrivately(join(dirname(out), path), content);
    writePrivately(out, jmx);
  } catch (error) {
    throw cannotWrite(out, error);
  }
}
