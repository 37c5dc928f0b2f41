import { createHmac } from 'node:crypto';
import { textOf } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import type { Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { bytesOrText } from '../io/bytes.ts';
import { Constant, tableOf } from '../io/constant.ts';
import { hmacDigest } from '../security/mac.ts';
import { Material } from '../security/secret-keys.ts';
import { messageBytes, withHexTwin } from './digest-utils.ts';

const NAME = 'org.apache.commons.codec.digest.HmacUtils';
const ALGORITHMS = 'org.apache.commons.codec.digest.HmacAlgorithms';

function hmac(algorithm: string, key: Buffer, message: Value): Buffer {
  if (key.length === 0) throw illegalArgument('Empty key');
  return createHmac(hmacDigest(algorithm), key).update(messageBytes(message)).digest();
}

export const HMAC_UTILS = defineClass<Material>({
  name: NAME,
  construct: (algorithm, key) => new Material(NAME, bytesOrText(key), textOf(algorithm)),
  staticMethods: Object.assign(
    {},
    ...['hmacMd5', 'hmacSha1', 'hmacSha256', 'hmacSha384', 'hmacSha512'].map((name) =>
      withHexTwin(name, (key: Value, message: Value) => hmac(name, bytesOrText(key), message)),
    ),
  ),
  methods: withHexTwin('hmac', (self: Material, message: Value) => hmac(self.algorithm, self.bytes, message)),
});

export const HMAC_ALGORITHMS = defineClass<Constant>({
  name: ALGORITHMS,
  staticFields: tableOf('HMAC_MD5 HMAC_SHA_1 HMAC_SHA_224 HMAC_SHA_256 HMAC_SHA_384 HMAC_SHA_512', (field) => {
    const constant = new Constant(ALGORITHMS, `Hmac${field.slice(4).replaceAll('_', '')}`);
    return () => constant;
  }),
  methods: { getName: (self) => self.name },
});
