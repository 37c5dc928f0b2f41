import type { Output, ProcessState } from '../program/process-state.ts';

const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39] } as const;

export type Look = keyof typeof CODES;
export type Paint = (look: Look, text: string) => string;

export function isTerminal(output: Output, env: ProcessState['env']): boolean {
  return output.isTTY === true && env.TERM !== 'dumb';
}

export function paintFor(output: Output, env: ProcessState['env']): Paint {
  if (!isTerminal(output, env) || env.NO_COLOR) return (_, text) => text;
  return (look, text) => `\x1b[${CODES[look][0]}m${text}\x1b[${CODES[look][1]}m`;
}
