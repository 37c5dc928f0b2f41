import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';

/** In the working folder. Takes what a plan writes to a path that cannot be used here. */
export const OUTPUT_FOLDER = 'kubemeter-output';

/** A drive, or a network share, whose two backslashes an expression makes one. */
const WINDOWS_ROOT = /^([a-z]:[\\/]|\\)/i;
const PERSONAL_FOLDER = /^\/(Users|home|Volumes|mnt|media)\//;

/** The names in a path of any system. */
export function stepsOf(path: string): string[] {
  return path.split(/[\\/]/).filter((step) => step !== '' && step !== '.');
}

function isWindowsPath(path: string): boolean {
  return !isAbsolute(path) && WINDOWS_ROOT.test(path);
}

export function isRooted(path: string): boolean {
  return isAbsolute(path) || isWindowsPath(path);
}

/** The stand-in for a path, below the output folder. */
export function movedPath(path: string): string {
  const steps = stepsOf((isWindowsPath(path) ? path : resolve(path)).replace(/^([a-z]):/i, '$1'));
  return join(OUTPUT_FOLDER, ...steps.filter((step) => step !== '..'));
}

/** Whether a file can be made there by one who makes its folders too. */
export function canCreate(path: string): boolean {
  if (isWindowsPath(path)) return false;
  const absolute = resolve(path);
  let nearest = absolute;
  while (!existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
  try {
    accessSync(nearest, constants.W_OK);
    return statSync(nearest).isDirectory() !== (nearest === absolute);
  } catch {
    return false;
  }
}

/** Whether a path that a function or script writes to is of another machine. Any other fault stays, as in JMeter. */
export function mustMove(path: string, makesFolders: boolean): boolean {
  if (!isRooted(path) || existsSync(path)) return false;
  return !canCreate(path) || (!makesFolders && PERSONAL_FOLDER.test(path) && !existsSync(dirname(path)));
}

/** Where a file lies that was written under this path. */
export function writtenPath(path: string): string {
  return isRooted(path) && !existsSync(path) && existsSync(movedPath(path)) ? resolve(movedPath(path)) : path;
}
