import { expect, test } from 'vitest';
import * as z from 'zod';
import { toOpenApi } from '../../crds/open-api.ts';
import { loadTestSpecSchema } from '../../crds/spec.ts';
import { resource } from '../testing/objects.ts';
import { planDigest, specDigest } from './digests.ts';

const spec = { properties: { users: 50, host: 'shop' }, thresholds: [{ expect: 'p95 < 300ms' }] };
const original = specDigest(resource('a', { spec }));

// If this fails, an upgrade of the operator would start every LoadTest again. Do not update the values.
test('digests are those of earlier releases', () => {
  expect(original).toMatchInlineSnapshot(`"v1:daf074c666558de1fac2e4587cb9d48a"`);
  expect(planDigest({ data: { 'a.jmx': 'x' }, binaryData: { b: 'eA==' } })).toMatchInlineSnapshot(
    `"v1:a44b2777ffd39868c58c2f4185d2d316"`,
  );
});

test('a default that a later release adds leaves the digest alone, until it is overridden', () => {
  const later = loadTestSpecSchema.extend({
    engine: z.string().default('Auto'),
    tuning: z.object({ level: z.number().default(2) }).prefault({}),
  });
  const stored = (fields) => ({ ...resource('a'), spec: later.parse({ ...resource('a', { spec }).spec, ...fields }) });
  expect(specDigest(stored({}), toOpenApi(later))).toBe(original);
  expect(specDigest(stored({ engine: 'JMeter' }), toOpenApi(later))).not.toBe(original);
});

test('order, quoting, empty lists and metadata do not count', () => {
  const same = { ...spec, properties: { host: 'shop', users: '50' }, propertyFiles: [], replicas: 1 };
  expect(specDigest(resource('b', { spec: same, annotations: { note: 'x' } }))).toBe(original);
});

test.for([
  { spec: { ...spec, replicas: 2 } },
  { spec: { ...spec, properties: { ...spec.properties, extra: '' } } },
  { spec: { ...spec, podTemplate: { spec: { securityContext: null } } } },
  { spec, annotations: { 'kubemeter.dev/rerun': '1' } },
])('%j is another run', (fields) => {
  expect(specDigest(resource('a', fields))).not.toBe(original);
});
