import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';

const STEP_BYTES = 4 * 1024 * 1024;

/**
 * Gives a function that returns the start of a file to the disk, up to an offset. It punches a hole, because JMeter
 * writes on at its own offset, and cutting or renaming the file would lose rows. Node has no call for that.
 */
export function readPartFreer(file: string, log: Log): (readBytes: number) => Promise<void> {
  let freed = 0;
  let isPossible = process.platform === 'linux';
  return async (readBytes) => {
    if (!isPossible || readBytes - freed < STEP_BYTES) return;
    freed = readBytes;
    try {
      await promisify(execFile)('fallocate', ['--punch-hole', '--length', String(readBytes), file]);
    } catch (error) {
      isPossible = false;
      log.warn(`JMeter's result file will keep all its rows on disk until the run ends: ${messageOf(error).trim()}`);
    }
  };
}
