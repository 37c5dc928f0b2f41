import type { z } from 'zod';

interface Rule<Value> {
  /** Checked by the API server. */
  cel: string;
  /** The same check for a file that is run with no cluster. */
  holds(value: Value): boolean;
  message: string;
  /** A message that depends on the value: for the API server, and with no cluster. */
  explain?: { cel: string; text(value: Value): string } | undefined;
}

/** Adds a check that both `kubectl apply` and a local run make, with one message. */
export function withRule<Schema extends z.ZodType>(schema: Schema, rule: Rule<z.output<Schema>>): Schema {
  const meta = schema.meta() ?? {};
  const earlier = (meta['x-kubernetes-validations'] ?? []) as unknown[];
  const { cel, holds, message, explain } = rule;
  const validation = { rule: cel, message, ...(explain && { messageExpression: explain.cel }) };
  return schema
    .refine(holds, { error: ({ input }) => explain?.text(input as z.output<Schema>) ?? message })
    .meta({ ...meta, 'x-kubernetes-validations': [...earlier, validation] });
}

/** Like a schema's `pattern`, but a refusal shows the message instead of the expression, which must be valid RE2. */
export function matching(
  schema: z.ZodString,
  pattern: RegExp,
  message: string,
  explain?: Rule<string>['explain'],
): z.ZodString {
  return withRule(schema, {
    cel: `self.matches(r'${pattern.source}')`,
    holds: (text) => pattern.test(text),
    message,
    explain,
  });
}
