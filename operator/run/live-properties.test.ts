import { expect, test } from 'vitest';
import { Annotation } from '../../crds/names.ts';
import { specDigest } from '../reconcile/digests.ts';
import { livePropertiesOf } from './live-properties.ts';

const spec = { plan: { inline: 'plan' }, liveProperties: { rate: 1 } };
const loadTest = (changes = {}, uid = 'owner') => ({ metadata: { name: 'a', uid }, spec: { ...spec, ...changes } });
const metadata = {
  annotations: { [Annotation.specDigest]: specDigest(loadTest()) },
  ownerReferences: [{ name: 'a', uid: 'owner', controller: true }],
};
const inForce = (owner, status) => livePropertiesOf({ metadata, spec, status }, { loadTests: { get: () => owner } });
const edit = { liveProperties: { rate: 3 } };
const running = { phase: 'Running', liveProperties: { rate: '2' } };

test('a run follows an edit of live properties alone', () => {
  expect(inForce(loadTest(edit), running)).toEqual({ rate: '3' });
  expect(inForce(loadTest({ liveProperties: undefined }), running)).toEqual({});
});

test('a run keeps what it has when the edit is for the next run, or its LoadTest is gone', () => {
  for (const owner of [loadTest({ ...edit, replicas: 2 }), loadTest(edit, 'namesake'), undefined]) {
    expect(inForce(owner, running)).toEqual({ rate: '2' });
    expect(inForce(owner, { phase: 'Running' })).toEqual({});
    expect(inForce(owner, undefined)).toEqual({ rate: '1' });
  }
});
