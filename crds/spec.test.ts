import { expect, test } from 'vitest';
import { durationMs } from './duration.ts';
import { loadTestSpecSchema, propertyTexts } from './spec.ts';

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

test('unquoted properties reach JMeter as text', () => {
  const spec = loadTestSpecSchema.parse({ plan, properties: { users: 50, rate: 0.5, warm: false, host: '' } });
  expect(propertyTexts(spec)).toEqual({ users: '50', rate: '0.5', warm: 'false', host: '' });
});

test('a duration is the sum of its parts', () => {
  expect(['90s', '10m', '1h30m5s'].map(durationMs)).toEqual([90_000, 600_000, 5_405_000]);
});
