import { createHash, randomUUID } from 'node:crypto';
import { asInstance, asLong, asString } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { longHash } from '../../runtime/numbers.ts';
import { Throwable } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { asBytes } from '../io/bytes.ts';

const NAME = 'java.util.UUID';
const GROUP_SIZES = [8, 4, 4, 4, 12];

class Uuid extends JavaObject {
  readonly className = NAME;
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  half(index: 0 | 1): bigint {
    return Buffer.from(this.#text.replaceAll('-', ''), 'hex').readBigInt64BE(index * 8);
  }

  override toString(): string {
    return this.#text;
  }

  override equals(other: Value): boolean {
    return other instanceof Uuid && other.#text === this.#text;
  }

  override hashCode(): number {
    return longHash(this.half(0) ^ this.half(1));
  }

  override compareTo(other: Value): number {
    const that = asInstance(other, Uuid);
    return Math.sign(Number(this.half(0) - that.half(0) || this.half(1) - that.half(1)));
  }
}

const ofHex = (hex: string): Uuid => new Uuid(hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'));

function fromString(value: Value): Uuid {
  const text = asString(value);
  if (text.length > 36) throw illegalArgument('UUID string too large');
  const groups = text.toLowerCase().split('-');
  if (groups.length !== 5) throw illegalArgument(`Invalid UUID string: ${text}`);
  const stray = groups.find((group) => !/^[\da-f]+$/.test(group));
  if (stray !== undefined) {
    throw new Throwable('java.lang.NumberFormatException', `Error at index ${stray.search(/[^\da-f]/)} in: "${stray}"`);
  }
  return new Uuid(GROUP_SIZES.map((size, index) => groups[index]?.padStart(size, '0').slice(-size)).join('-'));
}

export const UUID = defineClass<Uuid>({
  name: NAME,
  parents: ['java.lang.Comparable', 'java.io.Serializable'],
  construct: (...halves) =>
    ofHex(halves.map((half) => BigInt.asUintN(64, asLong(half)).toString(16).padStart(16, '0')).join('')),
  staticMethods: {
    randomUUID: () => new Uuid(randomUUID()),
    fromString,
    nameUUIDFromBytes(name) {
      const hash = createHash('md5').update(asBytes(name)).digest();
      hash[6] = (hash.readUInt8(6) & 0x0f) | 0x30;
      hash[8] = (hash.readUInt8(8) & 0x3f) | 0x80;
      return ofHex(hash.toString('hex'));
    },
  },
  methods: {
    getMostSignificantBits: (self) => self.half(0),
    getLeastSignificantBits: (self) => self.half(1),
    version: (self) => Number((self.half(0) >> 12n) & 15n),
  },
  returns: { randomUUID: NAME, fromString: NAME, nameUUIDFromBytes: NAME },
});
