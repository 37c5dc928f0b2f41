import { pbkdf2Sync, randomBytes } from 'node:crypto';
import { ByteArray } from '../../runtime/collections/index.ts';
import { asInstance, asInt, asString } from '../../runtime/convert.ts';
import { defineClass, type JavaClass } from '../../runtime/java-class.ts';
import { UnsupportedFeature } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { asBytes, bytesOrText } from '../io/bytes.ts';
import { hmacDigest } from './mac.ts';

const SECRET_KEY = 'javax.crypto.spec.SecretKeySpec';
const IV = 'javax.crypto.spec.IvParameterSpec';
const GCM = 'javax.crypto.spec.GCMParameterSpec';
const PBE = 'javax.crypto.spec.PBEKeySpec';
const GENERATOR = 'javax.crypto.KeyGenerator';
const FACTORY = 'javax.crypto.SecretKeyFactory';

/** A key, an initialisation vector, or the encoded form of a key. */
export class Material extends JavaObject {
  readonly className: string;
  readonly bytes: Buffer;
  readonly algorithm: string;
  /** The size of a GCM tag or of a key to be made. */
  bits = 128;

  constructor(className: string, bytes: Buffer, algorithm = '') {
    super();
    this.className = className;
    this.bytes = Buffer.from(bytes);
    this.algorithm = algorithm;
  }

  withBits(bits: Value): this {
    this.bits = asInt(bits);
    return this;
  }
}

class Password extends Material {
  salt: Buffer = Buffer.alloc(0);
  iterations = 1;
}

export const encodedOf = (self: Material): ByteArray => new ByteArray(Buffer.from(self.bytes));

/** A factory or a generator, which knows only its algorithm and its size. */
export const maker = (className: string, algorithm: Value, bits: number): Material =>
  new Material(className, Buffer.alloc(0), asString(algorithm)).withBits(bits);

export const SECRET_KEYS: JavaClass[] = [
  defineClass<Material>({
    name: 'java.security.Key',
    methods: { getEncoded: encodedOf, getAlgorithm: (self) => self.algorithm },
  }),
  defineClass({ name: 'javax.crypto.SecretKey', parents: ['java.security.Key'] }),
  defineClass({
    name: SECRET_KEY,
    parents: ['javax.crypto.SecretKey', 'java.security.spec.KeySpec'],
    construct(key, ...rest) {
      if (key === null) throw illegalArgument('Missing argument');
      const bytes = asBytes(key, ...rest.slice(0, -1));
      if (bytes.length === 0) throw illegalArgument('Empty key');
      return new Material(SECRET_KEY, bytes, asString(rest.at(-1)));
    },
  }),
  defineClass({
    name: IV,
    parents: ['java.security.spec.AlgorithmParameterSpec'],
    construct: (bytes, offset, length) => new Material(IV, asBytes(bytes, offset, length)),
    methods: { getIV: encodedOf },
  }),
  defineClass({
    name: GCM,
    parents: ['java.security.spec.AlgorithmParameterSpec'],
    construct: (bits, bytes, offset, length) => new Material(GCM, asBytes(bytes, offset, length)).withBits(bits),
    methods: { getIV: encodedOf },
  }),
  defineClass<Material>({
    name: GENERATOR,
    staticMethods: {
      getInstance(algorithm) {
        if (!/^(aes|hmacsha256)$/i.test(asString(algorithm)))
          throw new UnsupportedFeature(`Making a key for ${algorithm}`);
        return maker(GENERATOR, algorithm, /^aes$/i.test(asString(algorithm)) ? 128 : 256);
      },
    },
    methods: {
      init: (self, bits) => void (typeof bits === 'number' && self.withBits(bits)),
      generateKey: (self) => new Material(SECRET_KEY, randomBytes(self.bits / 8), self.algorithm),
    },
  }),
  defineClass({
    name: PBE,
    parents: ['java.security.spec.KeySpec'],
    construct: (password, salt, iterations, bits) =>
      Object.assign(new Password(PBE, bytesOrText(password)).withBits(bits), {
        salt: asBytes(salt),
        iterations: asInt(iterations),
      }),
  }),
  defineClass<Material>({
    name: FACTORY,
    staticMethods: {
      getInstance(algorithm) {
        if (!/^PBKDF2With/i.test(asString(algorithm))) throw new UnsupportedFeature(`The key factory ${algorithm}`);
        return maker(FACTORY, algorithm, 0);
      },
    },
    methods: {
      generateSecret({ algorithm }, specification) {
        const { bytes, salt, iterations, bits } = asInstance(specification, Password);
        const digest = hmacDigest(algorithm.slice('PBKDF2With'.length));
        return new Material(SECRET_KEY, pbkdf2Sync(bytes, salt, iterations, bits / 8, digest), algorithm);
      },
    },
  }),
];
