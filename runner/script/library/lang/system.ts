import { homedir, release, tmpdir } from 'node:os';
import { ByteArray, JArray } from '../../runtime/collections/array.ts';
import { JMap } from '../../runtime/collections/map.ts';
import { asInstance, asInt, asString, hashOf, textOf } from '../../runtime/convert.ts';
import { host } from '../../runtime/host.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { Throwable } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { type Argument, constants, giving } from './arguments.ts';
import { StandardStream } from './standard-streams.ts';

/** What the JVM itself defines. Those that describe the JVM are left out, since none runs. */
const BUILT_IN: Readonly<Record<string, () => string>> = {
  'line.separator': () => '\n',
  'file.separator': () => '/',
  'path.separator': () => ':',
  'file.encoding': () => 'UTF-8',
  'java.io.tmpdir': tmpdir,
  'user.dir': () => host().locate('.'),
  'user.home': homedir,
  'user.name': () => process.env.USER ?? '?',
  'user.language': () => 'en',
  'os.name': () => ({ darwin: 'Mac OS X', win32: 'Windows' })[process.platform as string] ?? 'Linux',
  'os.arch': () => ({ x64: 'amd64', arm64: 'aarch64' })[process.arch as string] ?? process.arch,
  'os.version': release,
};

export function systemProperty(key: Value): string | null {
  const name = asString(key);
  if (name === '') throw illegalArgument("key can't be empty");
  return host().properties.get(name) ?? (Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name]?.() : null) ?? null;
}

function setProperty(key: Value, value: Value): Value {
  const earlier = systemProperty(key);
  host().properties.set(asString(key), asString(value));
  return earlier;
}

function clearProperty(key: Value): Value {
  const earlier = systemProperty(key);
  host().properties.delete(asString(key));
  return earlier;
}

class SystemProperties extends JMap {
  constructor() {
    super([], 'java.util.Properties');
    for (const name of [...Object.keys(BUILT_IN), ...host().properties.keys()]) super.put(name, systemProperty(name));
  }

  override put(key: Value, value: Value): Value {
    setProperty(key, textOf(value));
    return super.put(key, value);
  }

  override remove(key: Value): Value {
    clearProperty(key);
    return super.remove(key);
  }
}

function getenv(name: Argument): Value {
  if (name !== undefined)
    return Object.hasOwn(process.env, asString(name)) ? (process.env[asString(name)] ?? null) : null;
  return new JMap(
    Object.entries(process.env).map(([key, value]): [Value, Value] => [key, value ?? null]),
    'java.util.HashMap',
  );
}

function arraycopy(source: Value, from: number, target: Value, to: number, length: number): void {
  const sizeOf = (array: Value): number =>
    (array instanceof ByteArray ? array.bytes : asInstance(array, JArray).items).length;
  if (Math.min(from, to, length) < 0 || from + length > sizeOf(source) || to + length > sizeOf(target))
    throw new Throwable('java.lang.ArrayIndexOutOfBoundsException', 'arraycopy: index out of bounds');
  if (source instanceof ByteArray) {
    source.bytes.copy(asInstance(target, ByteArray).bytes, to, from, from + length);
    return;
  }
  const { items } = asInstance(target, JArray);
  for (const [index, item] of asInstance(source, JArray)
    .items.slice(from, from + length)
    .entries())
    items[to + index] = item;
}

export const SYSTEM = defineClass({
  name: 'java.lang.System',
  staticFields: constants({ out: new StandardStream('out'), err: new StandardStream('err') }),
  staticMethods: {
    currentTimeMillis: () => BigInt(Date.now()),
    nanoTime: () => process.hrtime.bigint(),
    lineSeparator: () => '\n',
    getProperty: (key, absent = null) => systemProperty(key) ?? absent,
    getProperties: () => new SystemProperties(),
    setProperty,
    clearProperty,
    getenv,
    arraycopy: (source, from, target, to, length) => arraycopy(source, asInt(from), target, asInt(to), asInt(length)),
    identityHashCode: (value) =>
      value instanceof JavaObject ? JavaObject.prototype.hashCode.call(value) : hashOf(value),
    // A hint, which a JVM may ignore too.
    gc: () => undefined,
  },
  groovyStaticMethods: { currentTimeSeconds: () => BigInt(Math.floor(Date.now() / 1000)) },
  returns: giving('java.lang.String', 'getProperty lineSeparator'),
});
