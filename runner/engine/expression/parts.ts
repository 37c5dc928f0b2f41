import type { Part } from './syntax.ts';

export type Call = Extract<Part, { kind: 'call' }>;

/** With those in the arguments of the calls that `enters` accepts. */
export function nestedParts(parts: readonly Part[], enters = (_call: Call): boolean => true): Part[] {
  return parts.flatMap((part) =>
    part.kind === 'call' && enters(part) ? [part, ...nestedParts(part.arguments.flat(), enters)] : [part],
  );
}

export function callsIn(parts: readonly Part[]): Call[] {
  return nestedParts(parts).filter((part) => part.kind === 'call');
}

/** Undefined if some of it is computed. */
export function literalOf(parts: readonly Part[] = []): string | undefined {
  return parts.every((part) => part.kind === 'text') ? parts.map(({ text }) => text).join('') : undefined;
}
