import type { CipherGCM, DecipherGCM } from 'node:crypto';
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { ByteArray } from '../../runtime/collections/index.ts';
import { asInstance, asString } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { Throwable, UnsupportedFeature } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { illegalState } from '../faults.ts';
import { byteOrBytes } from '../io/bytes.ts';
import { AsymmetricKey, refusedAs } from './key-pairs.ts';
import { Accumulator, noSuchAlgorithm } from './message-digest.ts';
import { rsa } from './rsa.ts';
import { encodedOf, Material } from './secret-keys.ts';

const NAME = 'javax.crypto.Cipher';
const ENCRYPT_MODE = 1;
const TRANSFORMATION = /^(AES|DESEDE|DES|RSA)(?:\/(ECB|CBC|CTR|CFB|OFB|GCM|NONE)\/(.+))?$/;
const BAD_PADDING =
  'Given final block not properly padded. Such issues can arise if a bad key is used during decryption.';

class Cipher extends Accumulator {
  readonly family: string;
  readonly mode: string;
  readonly padding: string;
  encrypts = true;
  key: Material | undefined;
  vector: Material | undefined;
  associated: Buffer[] = [];

  constructor(transformation: string) {
    super(NAME, transformation);
    const [, family, mode = 'ECB', padding] = TRANSFORMATION.exec(transformation.toUpperCase()) ?? [];
    if (family === undefined) throw new UnsupportedFeature(`The cipher ${transformation}`);
    if (padding === 'PKCS7PADDING') throw noSuchAlgorithm(`Cannot find any provider supporting ${transformation}`);
    this.family = family;
    this.mode = mode;
    this.padding = padding ?? (family === 'RSA' ? 'PKCS1PADDING' : 'PKCS5PADDING');
  }

  get blockSize(): number {
    return this.family === 'AES' ? 16 : 8;
  }
}

function init(self: Cipher, direction: Value, key: Value, parameters: Value): void {
  self.encrypts = direction === ENCRYPT_MODE;
  self.key = asInstance(key, Material);
  self.vector = parameters instanceof Material ? parameters : undefined;
  self.drain();
  if (self.family === 'RSA') return;
  const size = self.key.bytes.length;
  if (!{ AES: [16, 24, 32], DES: [8], DESEDE: [24] }[self.family]?.includes(size)) {
    const message = self.family === 'AES' ? `Invalid AES key length: ${size} bytes` : 'Wrong key size';
    throw new Throwable('java.security.InvalidKeyException', message);
  }
  if (self.mode === 'ECB') return;
  if (self.vector === undefined && !self.encrypts)
    throw new Throwable('java.security.InvalidKeyException', 'Parameters missing');
  self.vector ??= new Material(NAME, randomBytes(self.mode === 'GCM' ? 12 : self.blockSize));
  if (self.mode !== 'GCM' && self.vector.bytes.length !== self.blockSize) {
    const message = `Wrong IV length: must be ${self.blockSize} bytes long`;
    throw new Throwable('java.security.InvalidAlgorithmParameterException', message);
  }
}

function engineOf(self: Cipher, secret: Buffer): CipherGCM & DecipherGCM {
  const isAes = self.family === 'AES';
  // Triple DES with one key three times is DES, which OpenSSL no longer offers.
  const key = isAes ? secret : Buffer.alloc(24, secret);
  const name = `${isAes ? `aes-${key.length * 8}` : 'des-ede3'}-${self.mode.toLowerCase()}`;
  const options = self.mode === 'GCM' ? { authTagLength: (self.vector?.bits ?? 0) / 8 } : {};
  const create = self.encrypts ? createCipheriv : createDecipheriv;
  return create(name, key, self.vector?.bytes ?? null, options as object) as CipherGCM & DecipherGCM;
}

function authenticated(self: Cipher, secret: Buffer, bytes: Buffer): Buffer {
  const engine = engineOf(self, secret);
  engine.setAAD(Buffer.concat(self.associated.splice(0)));
  if (self.encrypts) return Buffer.concat([engine.update(bytes), engine.final(), engine.getAuthTag()]);
  const tagStart = bytes.length - (self.vector?.bits ?? 0) / 8;
  return refusedAs('javax.crypto.AEADBadTagException', 'Tag mismatch!', () => {
    engine.setAuthTag(bytes.subarray(tagStart));
    return Buffer.concat([engine.update(bytes.subarray(0, tagStart)), engine.final()]);
  });
}

function inBlocks(self: Cipher, secret: Buffer, bytes: Buffer): Buffer {
  const { blockSize, encrypts } = self;
  const pads = self.padding !== 'NOPADDING';
  const missing = blockSize - (bytes.length % blockSize);
  const input = pads && encrypts ? Buffer.concat([bytes, Buffer.alloc(missing, missing)]) : bytes;
  if (input.length % blockSize !== 0 && (pads || /ECB|CBC/.test(self.mode))) {
    const message = pads
      ? `Input length must be multiple of ${blockSize} when decrypting with padded cipher`
      : `Input length not multiple of ${blockSize} bytes`;
    throw new Throwable('javax.crypto.IllegalBlockSizeException', message);
  }
  const engine = engineOf(self, secret).setAutoPadding(false);
  const output = Buffer.concat([engine.update(input), engine.final()]);
  const added = output.at(-1);
  if (encrypts || !pads || added === undefined) return output;
  if (added === 0 || added > blockSize || output.subarray(-added).some((byte) => byte !== added)) {
    throw new Throwable('javax.crypto.BadPaddingException', BAD_PADDING);
  }
  return output.subarray(0, -added);
}

function doFinal(self: Cipher, last: Value, offset: Value, length: Value): ByteArray {
  const { key } = self;
  if (key === undefined) throw illegalState('Cipher not initialized');
  const bytes = self.drain(last, offset, length);
  if (self.family === 'RSA')
    return new ByteArray(rsa(self.encrypts, asInstance(key, AsymmetricKey).key, self.padding, bytes));
  return new ByteArray((self.mode === 'GCM' ? authenticated : inBlocks)(self, key.bytes, bytes));
}

export const CIPHER = defineClass<Cipher>({
  name: NAME,
  staticFields: { ENCRYPT_MODE: () => ENCRYPT_MODE, DECRYPT_MODE: () => 2 },
  staticMethods: { getInstance: (transformation) => new Cipher(asString(transformation)) },
  methods: {
    init,
    doFinal,
    updateAAD: (self, bytes) => void self.associated.push(byteOrBytes(bytes)),
    getIV: (self) => (self.vector === undefined ? null : encodedOf(self.vector)),
    getBlockSize: (self) => self.blockSize,
    getAlgorithm: (self) => self.algorithm,
  },
  returns: { getInstance: NAME },
});
