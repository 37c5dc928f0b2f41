import * as z from 'zod';

// A connection carries one script. Each message is a line of JSON, and the client ends the script by hanging up.

export const SCRIPT_LANGUAGES = ['beanshell', 'groovy'] as const;
export const MAX_SCRIPT_BYTES = 1024 * 1024;

export const liveScriptSchema = z.object({
  language: z.enum(SCRIPT_LANGUAGES),
  text: z.string(),
  args: z.array(z.string()),
});
export type LiveScript = z.infer<typeof liveScriptSchema>;

const scriptEndingSchema = z.object({
  /** `refused`: none of it ran. `cutShort`: the run ended, or the client left. */
  ending: z.enum(['completed', 'failed', 'refused', 'cutShort']),
  message: z.string().optional(),
});
export type ScriptEnding = z.infer<typeof scriptEndingSchema>;

const printedSchema = z.object({ stream: z.enum(['out', 'err']), text: z.string() });
export type Printed = z.infer<typeof printedSchema>;

export const answerSchema = z.union([printedSchema, scriptEndingSchema]);

/** The file beside a socket, which says whose it is. */
export const engineCardSchema = z.object({
  version: z.literal(1),
  run: z.string(),
  /** Of the command that the user started, so all runners of a local run have the same. */
  pid: z.number(),
  runner: z.number(),
});
export type EngineCard = z.infer<typeof engineCardSchema>;

/** The one who waits for a script. */
export interface ScriptCaller {
  print(printed: Printed): void;
  readonly gone: AbortSignal;
}
