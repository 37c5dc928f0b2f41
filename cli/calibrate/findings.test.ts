import { expect, test } from 'vitest';
import { caveatsOf, findingsText } from './findings.ts';

const trial = { rate: 20_000, cpu: 0.5, cores: 1, topRate: 40_000, advisedRate: 28_000 };

test('the text gives each rate and the replicas', () => {
  const javaTest = { ...trial, rate: 300_000, cpu: 1, topRate: 300_000 };
  const text = findingsText({
    engine: 'Native',
    javaTest,
    http: trial,
    rate: 100_000,
    replicas: 4,
    caveats: ['Mind.'],
  });
  expect(text).toMatch(/JavaTest +300,000 +1\.00 +300,000\nHTTP +20,000 +0\.50 +40,000\n/);
  expect(text).toContain('70% busy, a replica sends 28,000');
  expect(text).toContain('100,000 a second need at least 4 replicas.\n\nMind.\n');
});

test.each([
  ['Native', { cpu: 0.95 }, []],
  ['Native', { cpu: 0.5 }, ['only 0.50 cores']],
  ['Native', { cpu: 0.5, cores: 0.5 }, ['CPU limit of 500m']],
  ['JMeter', { cpu: 1.5 }, ['JMeter can use more']],
])('the caveats of %s with %j', (engine, figures, special) => {
  const expected = ['A real plan costs more', ...special].map((words) => expect.stringContaining(words));
  expect(caveatsOf(engine, { ...trial, ...figures })).toEqual(expected);
});
