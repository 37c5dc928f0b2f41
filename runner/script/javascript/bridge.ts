import { classNamed, findMethod, findStaticField, findStaticMethod, getProperty, invoke } from '../runtime/classes.ts';
import type { Result } from '../runtime/closure.ts';
import { ByteArray, JArray } from '../runtime/collections/index.ts';
import { doubleValue, isFloating, JChar, JDouble } from '../runtime/numbers.ts';
import { Throwable, UnsupportedFeature } from '../runtime/throwable.ts';
import { JavaObject, type Value } from '../runtime/value.ts';

const originals = new WeakMap<object, JavaObject>();

/** What JavaScript's own code asks of any object, and a Java object does not have. */
const isProtocol = (name: string | symbol): name is symbol => typeof name === 'symbol' || name === 'toJSON';

function toJava(value: unknown): Value {
  if (value === undefined || value === null) return null;
  if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint') return value;
  if (typeof value === 'number') {
    if (value === (value | 0)) return value | 0;
    return Number.isSafeInteger(value) ? BigInt(value) : new JDouble(value);
  }
  return originals.get(value) ?? new ScriptObject(value);
}

/** An object of JavaScript's that Java holds, as in `vars.putObject`. */
class ScriptObject extends JavaObject {
  readonly className = 'java.lang.Object';
  readonly value: object;

  constructor(value: object) {
    super();
    this.value = value;
  }

  override toString(): string {
    return String(this.value);
  }
}

/** Rhino makes text of any value where a method wants a String. */
function callJava(call: (values: Value[]) => Result, given: unknown[]): unknown {
  let result: Result;
  try {
    result = call(given.map(toJava));
  } catch (thrown) {
    if (!(thrown instanceof Throwable) || thrown.className !== 'groovy.lang.MissingMethodException') throw thrown;
    result = call(given.map((value) => (value === null ? null : String(value))));
  }
  if (result instanceof Promise) throw new UnsupportedFeature('Sleeping in JavaScript');
  return result === undefined ? undefined : fromJava(result);
}

function memberOf(object: JavaObject, name: string): unknown {
  if (name === 'toString') return () => object.toString();
  if (name === 'valueOf') return undefined;
  if (object instanceof JArray || object instanceof ByteArray) {
    return name === 'length' ? object.items.length : fromJava(object.items[Number(name)]);
  }
  if (findMethod(object.className, name, false) === undefined && !/^(get|set|is)[A-Z]/.test(name)) {
    return fromJava(getProperty(object, name) as Value);
  }
  // The library gives undefined both for void and for null, and a getter is never void.
  const nothing = name.startsWith('get') ? null : undefined;
  return (...given: unknown[]) => callJava((values) => invoke(object, name, values), given) ?? nothing;
}

export function fromJava(value: Value | undefined): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (!(value instanceof JavaObject)) return value;
  if (isFloating(value) || value instanceof JChar) return doubleValue(value);
  if (value instanceof ScriptObject) return value.value;
  const proxy = new Proxy(Object.create(null), {
    get: (_target, name) => (isProtocol(name) ? undefined : memberOf(value, name)),
    set(_target, name, given) {
      const setter = `set${String(name).replace(/^./, (first) => first.toUpperCase())}`;
      callJava((values) => invoke(value, setter, values), [given]);
      return true;
    },
  });
  originals.set(proxy, value);
  return proxy;
}

function staticMember(path: string, name: string): unknown {
  const method = findStaticMethod(path, name, false);
  if (method !== undefined) return (...given: unknown[]) => callJava((values) => method(...values), given);
  const field = findStaticField(path, name);
  if (field !== undefined) return fromJava(field());
  if (classNamed(`${path}$${name}`) === undefined) throw new UnsupportedFeature(`${path}.${name}`);
  return javaPath(`${path}$${name}`);
}

/** A package or a class, such as `java.util` or `java.util.UUID`. */
export function javaPath(path: string): unknown {
  const definition = classNamed(path);
  if (definition === undefined && /\.[A-Z]/.test(path)) throw new UnsupportedFeature(`The class ${path}`);
  const construct = (given: unknown[]): object => {
    const make = definition?.construct;
    if (make === undefined) throw new UnsupportedFeature(`The constructor of ${path}`);
    return Object(callJava((values) => make(...values), given));
  };
  return new Proxy(Object, {
    get(target, name) {
      if (name === 'prototype') return target.prototype;
      if (isProtocol(name)) return undefined;
      return definition ? staticMember(path, name) : javaPath(path === '' ? name : `${path}.${name}`);
    },
    construct: (_target, given) => construct(given),
    apply: (_target, _self, given) => construct(given),
  });
}
