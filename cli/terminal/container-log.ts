import { type DestinationStream, type Logger, pino } from 'pino';

/** JSON lines with the level as a word, so that one query covers the operator and its runners. */
export function containerLog(level: string, destination: DestinationStream, fields: object = {}): Logger {
  const base = { pid: process.pid, ...fields };
  return pino({ level, base, formatters: { level: (label) => ({ level: label }) } }, destination);
}
