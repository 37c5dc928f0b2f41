import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childName, labelValue } from './naming.ts';
import { object } from './testing/objects.ts';

const names = fc
  .array(fc.stringMatching(/^[a-z0-9]([-a-z0-9]{0,60}[a-z0-9])?$/, { size: 'max' }), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join('.'));

test('any name of a run gives valid, distinct pod names and a valid label', () => {
  const property = fc.property(names, (name) => {
    const pods = [0, 1, 999].map((runner) => childName(object(name), runner));
    for (const pod of pods) expect(pod).toMatch(/^[a-z0-9][-a-z0-9]{0,61}[a-z0-9]$/);
    expect(new Set([...pods, childName(object(name, { uid: 'other' }), 0)]).size).toBe(4);
    expect(labelValue(name)).toMatch(/^[a-z0-9]([-.a-z0-9]{0,61}[a-z0-9])?$/);
    expect(labelValue(`${name}-1`)).not.toBe(labelValue(`${name}-2`));
  });
  fc.assert(property);
});
