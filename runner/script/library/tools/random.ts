import { randomBytes } from 'node:crypto';
import { JavaRandom } from '../../../java/random.ts';
import { ByteArray } from '../../runtime/collections/index.ts';
import { asDouble, asInt, asLong } from '../../runtime/convert.ts';
import { defineClass, type JavaClass } from '../../runtime/java-class.ts';
import { JDouble, JFloat } from '../../runtime/numbers.ts';
import { Throwable } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { asBytes } from '../io/bytes.ts';

const RANDOM = 'java.util.Random';
const THREAD_LOCAL = 'java.util.concurrent.ThreadLocalRandom';
const SECURE = 'java.security.SecureRandom';

/** Without a seed no sequence is promised, so the bits come from a quicker or a stronger source. */
class UnseededRandom extends JavaRandom {
  readonly #isSecure: boolean;

  constructor(isSecure: boolean) {
    super(0n);
    this.#isSecure = isSecure;
  }

  override nextBits(count: number): number {
    return this.#isSecure ? randomBytes(4).readUInt32BE() >>> (32 - count) : Math.floor(Math.random() * 2 ** count);
  }
}

const QUICK = new UnseededRandom(false);
const STRONG = new UnseededRandom(true);

class JRandom extends JavaObject {
  readonly className: string;
  generator: JavaRandom;
  spareGaussian: number | undefined;

  constructor(className: string, generator: JavaRandom) {
    super();
    this.className = className;
    this.generator = generator;
  }
}

const nextLong = ({ generator }: JRandom): bigint =>
  BigInt.asIntN(64, (BigInt(generator.nextBits(32)) << 32n) + BigInt(generator.nextBits(32) | 0));

function requireRange<T extends number | bigint>(origin: T | undefined, bound: T): void {
  if (bound > (origin ?? 0)) return;
  throw illegalArgument(origin === undefined ? 'bound must be positive' : 'bound must be greater than origin');
}

/** From 0 up to `size`, by the rule of Java's ranges, which differs from that of `nextInt(bound)`. */
function below(size: bigint, width: number, draw: () => bigint): bigint {
  if ((size & (size - 1n)) === 0n) return draw() & (size - 1n);
  const range = 2n ** BigInt(size < 2n ** BigInt(width - 1) ? width - 1 : width);
  for (;;) {
    const drawn = BigInt.asUintN(width, draw()) / (2n ** BigInt(width) / range);
    if (drawn < range - (range % size)) return drawn % size;
  }
}

function nextInt({ generator }: JRandom, first?: Value, second?: Value): number {
  if (first === undefined) return generator.nextBits(32) | 0;
  const origin = asInt(first);
  if (second === undefined) {
    requireRange(undefined, origin);
    return generator.nextInt(origin);
  }
  requireRange(origin, asInt(second));
  return origin + Number(below(BigInt(asInt(second) - origin), 32, () => BigInt(generator.nextBits(32))));
}

function nextGaussian(self: JRandom): number {
  const spare = self.spareGaussian;
  self.spareGaussian = undefined;
  if (spare !== undefined) return spare;
  for (;;) {
    const [x, y] = [2 * self.generator.nextDouble() - 1, 2 * self.generator.nextDouble() - 1];
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    self.spareGaussian = y * scale;
    return x * scale;
  }
}

function scaled(fraction: number, bounds: Value[]): number {
  const [bound = 1, origin] = bounds.map(asDouble).reverse();
  requireRange(origin, bound);
  return fraction * (bound - (origin ?? 0)) + (origin ?? 0);
}

const secure = (): JRandom => new JRandom(SECURE, STRONG);
const CURRENT = new JRandom(THREAD_LOCAL, QUICK);

export const RANDOMS: JavaClass[] = [
  defineClass<JRandom>({
    name: RANDOM,
    construct: (seed) => new JRandom(RANDOM, seed === undefined ? QUICK : new JavaRandom(asLong(seed))),
    methods: {
      nextInt,
      nextLong(self, ...bounds) {
        const [bound, origin] = bounds.map(asLong).reverse();
        if (bound === undefined) return nextLong(self);
        requireRange(origin, bound);
        return (origin ?? 0n) + below(bound - (origin ?? 0n), 64, () => nextLong(self));
      },
      nextBoolean: (self) => self.generator.nextBits(1) === 1,
      nextDouble: (self, ...bounds) => new JDouble(scaled(self.generator.nextDouble(), bounds)),
      nextFloat: (self, ...bounds) => new JFloat(scaled(self.generator.nextBits(24) / 2 ** 24, bounds)),
      nextGaussian: (self) => new JDouble(nextGaussian(self)),
      nextBytes(self, target) {
        const bytes = asBytes(target);
        const word = Buffer.alloc(4);
        for (let at = 0; at < bytes.length; at += 4) {
          word.writeUInt32LE(self.generator.nextBits(32));
          word.copy(bytes, at);
        }
      },
      setSeed(self, seed) {
        if (self.className === THREAD_LOCAL) throw new Throwable('java.lang.UnsupportedOperationException');
        if (self.className === RANDOM) self.generator = new JavaRandom(asLong(seed));
        self.spareGaussian = undefined;
      },
    },
  }),
  defineClass({
    name: THREAD_LOCAL,
    parents: [RANDOM],
    staticMethods: { current: () => CURRENT },
    returns: { current: THREAD_LOCAL },
  }),
  defineClass({
    name: SECURE,
    parents: [RANDOM],
    construct: secure,
    staticMethods: { getInstance: secure, getInstanceStrong: secure },
    methods: { generateSeed: (_, size) => new ByteArray(randomBytes(asInt(size))) },
  }),
];
