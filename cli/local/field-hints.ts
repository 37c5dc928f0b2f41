import * as z from 'zod';
import { didYouMean, nearestName } from '../../common/suggest.ts';
import type { OpenApiSchema } from '../../crds/open-api.ts';

export type FieldPath = readonly PropertyKey[];

export function fieldName(path: FieldPath): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .slice(1);
}

function fieldsOf(node: OpenApiSchema, path: FieldPath): FieldPath[] {
  if (node.items) return fieldsOf(node.items, [...path, 0]);
  return Object.entries(node.properties ?? {}).flatMap(([name, each]) => [
    [...path, name],
    ...fieldsOf(each, [...path, name]),
  ]);
}

/** What to do about an unknown field: take a neighbour's name, or move it to where a field of its name belongs. */
export function unknownFieldRemedy(schema: z.ZodType, parent: FieldPath, key: string): string {
  const fields = fieldsOf(z.toJSONSchema(schema, { io: 'input' }) as OpenApiSchema, []);
  const place = fieldName(parent.map((step) => (typeof step === 'number' ? 0 : step)));
  const neighbours = fields.filter((path) => fieldName(path.slice(0, -1)) === place);
  const near = nearestName(
    key,
    neighbours.map((path) => String(path.at(-1))),
  );
  if (near !== undefined) return didYouMean(near);
  const elsewhere = fields.filter((path) => path.at(-1) === key).toSorted((a, b) => a.length - b.length)[0];
  return elsewhere ? `${didYouMean(fieldName(elsewhere))} Check the indentation.` : 'Correct or remove it.';
}

/** The issue's message as a sentence, with the nearest of the values that the field takes. */
export function explainIssue(issue: z.core.$ZodIssue): string {
  const sentence = issue.message.endsWith('?') ? issue.message : `${issue.message}.`;
  if (issue.code !== 'invalid_value' || typeof issue.input !== 'string') return sentence;
  const near = nearestName(issue.input, issue.values.map(String));
  return near === undefined ? sentence : `${sentence} ${didYouMean(near)}`;
}
