import { expect, test } from 'vitest';
import { durationMs } from './duration.ts';
import { loadTestSpecSchema, MAX_REPLICAS, MAX_THRESHOLDS, propertyTexts } from './spec.ts';

const plan = { inline: '<jmeterTestPlan/>' };

test.for([
  [{ plan: {} }, 'plan', 'exactly one of inline, configMap, git'],
  [{ plan: { ...plan, configMap: { name: 'a' } } }, 'plan', 'exactly one of inline, configMap, git'],
  [{ plan: { configMap: { name: 'My Plan' } } }, 'plan.configMap.name', 'name of a Kubernetes object'],
  [{ propertyFiles: ['a/../../b'] }, 'propertyFiles.0', 'stays inside'],
  [{ splitFiles: ['/data.csv'] }, 'splitFiles.0', 'stays inside'],
  [{ plan: { ...plan, path: '../a.jmx' } }, 'plan.path', 'stays inside'],
  [{ propertiesFrom: [{}] }, 'propertiesFrom.0', 'exactly one of secretRef and configMapRef'],
  [{ thresholds: [{ expect: 'p95 is low' }] }, 'thresholds.0.expect', 'p95 < 300ms'],
  [{ timeout: '0s' }, 'timeout', 'above zero'],
  [{ replica: 2 }, '', 'replica'],
])('refuses %j', ([fields, path, message]) => {
  const [issue] = loadTestSpecSchema.safeParse({ plan, ...fields }).error.issues;
  expect(issue.path.join('.')).toBe(path);
  expect(issue.message).toContain(message);
});

test.for([
  ['replicas', MAX_REPLICAS, (count) => count],
  ['thresholds', MAX_THRESHOLDS, (count) => Array(count).fill({ expect: 'p95 < 1s' })],
])('takes up to the limit of %s, and no more', ([field, most, ofSize]) => {
  const issues = (count) => loadTestSpecSchema.safeParse({ plan, [field]: ofSize(count) }).error?.issues ?? [];
  expect(issues(most)).toEqual([]);
  expect(issues(most + 1)).toMatchObject([{ path: [field], message: expect.stringContaining(String(most)) }]);
});

test('unquoted properties reach JMeter as text', () => {
  const spec = loadTestSpecSchema.parse({ plan, properties: { users: 50, rate: 0.5, warm: false, host: '' } });
  expect(propertyTexts(spec)).toEqual({ users: '50', rate: '0.5', warm: 'false', host: '' });
});

test('a duration is the sum of its parts', () => {
  expect(['90s', '10m', '1h30m5s'].map(durationMs)).toEqual([90_000, 600_000, 5_405_000]);
});
