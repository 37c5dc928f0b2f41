import { expect, test } from 'vitest';
import { candidacyOf } from './election.ts';

test.each([
  [{ lease: 'kubemeter' }, 'must be NAMESPACE/NAME'],
  [{ store: '/data' }, 'replicas cannot share /data'],
  [{ podIp: undefined }, 'needs --pod-ip'],
])('refuses %o', (change, message) => {
  expect(() => candidacyOf({ store: 's3://b', lease: 'a/b', podIp: '::1', ...change })).toThrow(message);
});
