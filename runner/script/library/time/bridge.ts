import type * as Joda from '@js-joda/core';
import { lazyModule } from '../../../../common/lazy-module.ts';
import { asInstance, asLong, asString, hashOf } from '../../runtime/convert.ts';
import type { Method, StaticMethod } from '../../runtime/java-class.ts';
import { isNumber } from '../../runtime/numbers.ts';
import { Throwable, UnsupportedFeature } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { tableOf } from '../io/constant.ts';

/* java.time is js-joda, which has the same classes and methods. This file carries values and faults across. */

export const joda = lazyModule<typeof Joda>('@js-joda/core');

const PACKAGES: Readonly<Record<string, string>> = {
  ...tableOf('ChronoUnit ChronoField', () => 'java.time.temporal'),
  ...tableOf(
    'LocalDate LocalTime LocalDateTime ZonedDateTime OffsetDateTime OffsetTime Instant YearMonth Year Month DayOfWeek Duration Period ZoneOffset ZoneRegion',
    () => 'java.time',
  ),
  DateTimeFormatter: 'java.time.format',
};

const EXCEPTIONS: Readonly<Record<string, string>> = {
  DateTimeException: 'java.time',
  DateTimeParseException: 'java.time.format',
  UnsupportedTemporalTypeException: 'java.time.temporal',
  ...tableOf(
    'ArithmeticException IllegalArgumentException IllegalStateException NullPointerException',
    () => 'java.lang',
  ),
};

const LONG_RESULTS =
  /^(to(Epoch\w+|Days|Hours|Minutes|Millis|Nanos|TotalMonths|NanoOfDay)|getEpochSecond|getSeconds|getLong|until|between)$/;

export class TimeValue<Inner extends object = object> extends JavaObject {
  readonly className: string;
  readonly inner: Inner;

  constructor(inner: Inner) {
    super();
    const { name } = inner.constructor;
    this.className = name in PACKAGES ? `${PACKAGES[name]}.${name}` : 'java.time.temporal.TemporalAdjuster';
    this.inner = inner;
  }

  override toString(): string {
    return this.inner.toString();
  }

  override equals(other: Value): boolean {
    return other instanceof TimeValue && other.className === this.className && String(other) === String(this);
  }

  override hashCode(): number {
    return hashOf(String(this));
  }

  override compareTo(other: Value): number {
    return callJoda(this.inner, 'compareTo', [other]) as number;
  }
}

export function inJoda<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && error.name in EXCEPTIONS)) throw error;
    throw new Throwable(`${EXCEPTIONS[error.name]}.${error.name}`, error.message.split('\n')[0]);
  }
}

function unwrapped(value: Value): unknown {
  if (value instanceof TimeValue) return value.inner;
  if (value === null || typeof value === 'boolean') return value;
  return isNumber(value) ? Number(asLong(value)) : asString(value);
}

const constantValues = new WeakMap<object, TimeValue>();

/** An enum's member is wrapped once, since scripts compare those by identity. */
export function wrapped(result: unknown): Value {
  if (typeof result !== 'object' || result === null) return (result ?? null) as Value;
  if (!('ordinal' in result || 'isDateBased' in result)) return new TimeValue(result);
  const value = constantValues.get(result) ?? new TimeValue(result);
  constantValues.set(result, value);
  return value;
}

/** js-joda's getters lack the `get`. */
function callJoda(target: object, name: string, values: Value[]): Value {
  const members = target as Record<string, (...values: unknown[]) => unknown>;
  const method = members[name] ?? members[name.replace(/^get(.)/, (_, letter: string) => letter.toLowerCase())];
  if (method === undefined) throw new UnsupportedFeature(`The method ${name} of ${target.constructor.name}`);
  const result = inJoda(() => method.apply(target, values.map(unwrapped)));
  if (typeof result !== 'number') return wrapped(result);
  return LONG_RESULTS.test(name) ? BigInt(result) : result || 0;
}

export const jodaClass = (name: string): Record<string, object> => Reflect.get(joda(), name);

export const callStatic = (className: string, name: string, ...values: Value[]): Value =>
  callJoda(jodaClass(className), name, values);

export const methodsOf = (names: string): Record<string, Method<TimeValue>> =>
  tableOf(
    names.trim().replace(/\s+/g, ' '),
    (name) =>
      (self: TimeValue, ...values: Value[]) =>
        callJoda(self.inner, name, values),
  );

export const staticsOf = (className: string, names: string): Record<string, StaticMethod> =>
  tableOf(
    names,
    (name) =>
      (...values: Value[]) =>
        callStatic(className, name, ...values),
  );

export const fieldsOf = (className: string, names: string): Record<string, () => Value> =>
  tableOf(names, (name) => () => wrapped(jodaClass(className)[name]));

export const call = (self: Value, name: string, ...values: Value[]): Value =>
  callJoda(asInstance(self, TimeValue).inner, name, values);
