import { createHash } from 'node:crypto';
import type { LoadTest } from '../../crds/load-test.ts';
import { Annotation } from '../../crds/names.ts';
import { type OpenApiSchema, toOpenApi } from '../../crds/open-api.ts';
import { withoutRunControl } from '../../crds/run-control.ts';
import { loadTestSpecSchema, propertyTexts } from '../../crds/spec.ts';
import type { ConfigMap } from '../kube/objects.ts';

// These digests are stored, and a different one starts load. So for the same input they may never change.

const SPEC_SCHEMA = toOpenApi(loadTestSpecSchema);

export type PlanFiles = Pick<ConfigMap, 'data' | 'binaryData'>;

export function specDigest({ spec, metadata }: LoadTest, schema: OpenApiSchema = SPEC_SCHEMA): string {
  const stated = essence(
    { ...withoutRunControl<unknown>(spec), properties: propertyTexts(spec), liveProperties: undefined },
    schema,
  );
  return digest([stated, metadata.annotations?.[Annotation.rerun] ?? '']);
}

export function planDigest({ data, binaryData }: PlanFiles): string {
  return digest(essence({ data, binaryData }) ?? {});
}

function digest(value: unknown): string {
  return `v1:${createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32)}`;
}

/**
 * A value with its keys in order, and without what says nothing: defaults, and empty lists and maps. A field that a
 * later release adds, and that the API server fills in, then leaves the digest as it was.
 */
function essence(value: unknown, schema?: OpenApiSchema): unknown {
  if (value === undefined || value === null) return value;
  const result = typeof value === 'object' ? essenceOfParts(value, schema) : value;
  const isDefault = schema?.default !== undefined && JSON.stringify(result) === JSON.stringify(essence(schema.default));
  return isDefault ? undefined : result;
}

function essenceOfParts(value: object, schema?: OpenApiSchema): unknown {
  if (Array.isArray(value)) return value.length === 0 ? undefined : value.map((item) => essence(item, schema?.items));
  const entries = Object.entries(value)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([key, field]) => [key, essence(field, schema?.properties?.[key])])
    .filter(([, field]) => field !== undefined);
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}
