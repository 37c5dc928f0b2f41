import { type Calls, Closure, calling } from '../../runtime/closure.ts';
import { asInstance, asInt, textOf } from '../../runtime/convert.ts';
import { type Host, host } from '../../runtime/host.ts';
import { defineClass, type JavaClass, type Method } from '../../runtime/java-class.ts';
import { Throwable, UnsupportedFeature } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { tableOf } from '../io/constant.ts';
import { JCalendar } from './j-calendar.ts';
import { JDate } from './j-date.ts';

const CATEGORY = 'groovy.time.TimeCategory';
const BASE = 'groovy.time.BaseDuration';
const UNITS = ['Years', 'Months', 'Days', 'Hours', 'Minutes', 'Seconds', 'Millis'];
const FIELDS = [1, 2, 5, 11, 12, 13, 14];
const MILLISECONDS = [86_400_000, 3_600_000, 60_000, 1000, 1];

export class GroovyDuration extends JavaObject {
  readonly className: string;
  /** One for each of the units. */
  readonly amounts: readonly number[];

  /** The amounts end with the milliseconds, and may leave out the largest units. */
  constructor(amounts: readonly number[], className = 'groovy.time.TimeDuration') {
    super();
    this.className = className;
    this.amounts = [...UNITS.map(() => 0), ...amounts].slice(-UNITS.length);
  }

  shift(date: JDate, sign: number): JDate {
    const calendar = new JCalendar(date.time);
    for (const [index, amount] of this.amounts.entries()) calendar.add(FIELDS[index] as number, sign * amount);
    return new JDate(calendar.time);
  }

  combined(other: Value, sign: number): GroovyDuration {
    const { amounts } = asInstance(other, GroovyDuration);
    return new GroovyDuration(this.amounts.map((amount, index) => amount + sign * (amounts[index] ?? 0)));
  }

  get milliseconds(): number {
    const now = new JDate(Date.now());
    if (this.amounts[0] || this.amounts[1]) return this.shift(now, 1).time - now.time;
    return MILLISECONDS.reduce((sum, size, index) => sum + size * (this.amounts[index + 2] ?? 0), 0);
  }

  override compareTo(other: Value): number {
    return Math.sign(this.milliseconds - asInstance(other, GroovyDuration).milliseconds);
  }

  override toString(): string {
    const parts = this.amounts
      .slice(0, 5)
      .flatMap((amount, index) => (amount ? [`${amount} ${UNITS[index]?.toLowerCase()}`] : []));
    const [seconds = 0, millis = 0] = this.amounts.slice(5);
    if (seconds || millis) parts.push(`${(seconds + millis / 1000).toFixed(3)} seconds`);
    return parts.join(', ') || '0';
  }
}

export function durationBetween(from: JDate, to: JDate): GroovyDuration {
  const span = to.time - from.time;
  return new GroovyDuration(
    MILLISECONDS.map(
      (size, index) => Math.trunc((span % (MILLISECONDS[index - 1] ?? Number.POSITIVE_INFINITY)) / size) || 0,
    ),
  );
}

/** The users who are inside `use(TimeCategory)`. */
const users = new WeakSet<Host>();

export const usesTimeCategory = (): boolean => users.has(host());

const use = calling(function* (category: Value, body: Value): Calls {
  if (!textOf(category).endsWith(CATEGORY)) throw new UnsupportedFeature(`The category ${category}`);
  const [user, isNested] = [host(), usesTimeCategory()];
  users.add(user);
  try {
    return yield asInstance(body, Closure).call();
  } finally {
    if (!isNested) users.delete(user);
  }
});

function unitGetters(unit: string, place: number, size = 1): Record<string, Method<number>> {
  return tableOf(`get${unit} get${unit}s`, () => (amount: number) => {
    if (!usesTimeCategory()) {
      throw new Throwable(
        'groovy.lang.MissingPropertyException',
        `No such property: ${unit.toLowerCase()}s for class: java.lang.Integer`,
      );
    }
    return new GroovyDuration(
      UNITS.map((_, index) => (index === place ? amount * size : 0)),
      place > 2 ? undefined : 'groovy.time.Duration',
    );
  });
}

/** An amount of whole days counts from midnight. */
function fromNow(self: GroovyDuration, sign: number): JDate {
  const date = self.shift(new JDate(Date.now()), sign);
  return self.className === 'groovy.time.Duration' ? new JDate(new JCalendar(date.time).clearTime().time) : date;
}

class From extends JavaObject {
  readonly className = `${BASE}$From`;
  readonly duration: GroovyDuration;

  constructor(duration: GroovyDuration) {
    super();
    this.duration = duration;
  }
}

export const TIME_CATEGORY: JavaClass[] = [
  defineClass({
    name: CATEGORY,
    staticMethods: {
      plus: (date, duration) => asInstance(duration, GroovyDuration).shift(asInstance(date, JDate), 1),
      minus: (date, other) =>
        other instanceof GroovyDuration
          ? other.shift(asInstance(date, JDate), -1)
          : durationBetween(asInstance(other, JDate), asInstance(date, JDate)),
    },
  }),
  defineClass({ name: 'java.lang.Object', groovyMethods: { use: (_, category, body) => use(category, body) } }),
  defineClass({
    name: 'java.lang.Integer',
    groovyMethods: Object.assign(
      unitGetters('Week', 2, 7),
      ...['Year', 'Month', 'Day', 'Hour', 'Minute', 'Second', 'Millisecond'].map((unit, place) =>
        unitGetters(unit, place),
      ),
    ),
  }),
  defineClass<GroovyDuration>({
    name: BASE,
    parents: ['java.lang.Comparable'],
    methods: {
      ...tableOf(
        UNITS.map((unit) => `get${unit}`).join(' '),
        (_, index) => (self: GroovyDuration) => self.amounts[index],
      ),
      toMilliseconds: (self) => BigInt(self.milliseconds),
      plus: (self, other) => (other instanceof JDate ? self.shift(other, 1) : self.combined(other, 1)),
      minus: (self, other) => self.combined(other, -1),
      getAgo: (self) => fromNow(self, -1),
      getFrom: (self) => new From(self),
    },
  }),
  defineClass<From>({ name: `${BASE}$From`, methods: { getNow: (self) => fromNow(self.duration, 1) } }),
  ...[
    ['Duration', BASE],
    ['TimeDuration', 'groovy.time.Duration'],
  ].map(([name, parent = BASE]) =>
    defineClass({
      name: `groovy.time.${name}`,
      parents: [parent],
      construct: (...amounts) => new GroovyDuration(amounts.map(asInt), `groovy.time.${name}`),
    }),
  ),
];
