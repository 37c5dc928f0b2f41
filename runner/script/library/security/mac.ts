import { createHash, createHmac } from 'node:crypto';
import { digestName } from '../../../java/digests.ts';
import { ByteArray } from '../../runtime/collections/index.ts';
import { asInstance, asString } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { illegalState } from '../faults.ts';
import { ACCUMULATING, Accumulator, noSuchAlgorithm } from './message-digest.ts';
import { Material } from './secret-keys.ts';

const NAME = 'javax.crypto.Mac';

class Mac extends Accumulator {
  key: Buffer | undefined;
}

/** Node's name for the digest of an algorithm such as `HmacSHA256`. */
export function hmacDigest(algorithm: string): string {
  const name = /^hmac/i.test(algorithm) ? digestName(algorithm.slice(4)) : undefined;
  if (name === undefined) throw noSuchAlgorithm(`Algorithm ${algorithm} not available`);
  return name;
}

export const MAC = defineClass<Mac>({
  name: NAME,
  staticMethods: {
    getInstance(algorithm) {
      hmacDigest(asString(algorithm));
      return new Mac(NAME, asString(algorithm));
    },
  },
  methods: {
    ...ACCUMULATING,
    init(self, key) {
      self.key = asInstance(key, Material).bytes;
      self.drain();
    },
    doFinal(self, last) {
      if (self.key === undefined) throw illegalState('MAC not initialized');
      return new ByteArray(createHmac(hmacDigest(self.algorithm), self.key).update(self.drain(last)).digest());
    },
    getMacLength: (self) => createHash(hmacDigest(self.algorithm)).digest().length,
  },
  returns: { getInstance: NAME },
});
