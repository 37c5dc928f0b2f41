import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { type Log, silentLog } from '../../common/log.ts';
import { reasonOfFileError } from '../../common/user-file.ts';
import { simpleDateFormat } from '../../runner/java/time/simple-date-format.ts';
import type { ProcessState } from '../program/process-state.ts';
import { terminalLog } from '../terminal/log.ts';
import { printable } from '../terminal/text.ts';
import type { JMeterFlags } from './flags.ts';

const LEVELS = ['ALL', 'TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL', 'OFF'];

/** A category names Java classes, of which there are none here, so only the root level counts. */
function lowestLevel(settings: readonly string[]): number {
  const name = settings.findLast((setting) => !setting.includes('=')) ?? 'INFO';
  const level = LEVELS.indexOf(name.toUpperCase());
  if (level < 0) throw new InputError('bad-log-level', `-L ${name}: no such level. Use one of ${LEVELS.join(', ')}.`);
  return level;
}

function openLogFile(path: string, lowest: number): Log {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '');
  } catch (error) {
    const message = `${path}: cannot write the log here (${reasonOfFileError(error)}). Give -j a file that you may write.`;
    throw new InputError('log-unwritable', message);
  }
  const printTime = simpleDateFormat('yyyy-MM-dd HH:mm:ss,SSS');
  const writer = (level: string) => (message: string) => {
    if (LEVELS.indexOf(level) < lowest) return;
    try {
      appendFileSync(path, `${printTime(Date.now())} ${level} kubemeter: ${printable(message)}\n`);
    } catch {
      // Warnings and errors still reach the terminal, and a lost log is no reason to end a run.
    }
  };
  return { debug: writer('DEBUG'), info: writer('INFO'), warn: writer('WARN'), error: writer('ERROR') };
}

/** `fileLog` writes to the file of -j alone; `log` also shows warnings and errors on the terminal. */
export function runLog({ jmeterlogfile, loglevel = [] }: JMeterFlags, state: ProcessState): { log: Log; fileLog: Log } {
  const lowest = lowestLevel(loglevel);
  const fileLog = jmeterlogfile === undefined ? silentLog : openLogFile(jmeterlogfile, lowest);
  const terminal = terminalLog((text) => state.stderr.write(text));
  const both = (level: keyof Log) => (message: string) => {
    fileLog[level](message);
    terminal[level](message);
  };
  return { log: { ...fileLog, warn: both('warn'), error: both('error') }, fileLog };
}
