import { parseSimpleDate } from '../../../java/time/simple-date-parser.ts';
import { fixedZone, SYSTEM_ZONE } from '../../../java/time/zone.ts';
import { JMap } from '../../runtime/collections/index.ts';
import { asInstance, asInt, asLong, asString } from '../../runtime/convert.ts';
import { defineClass, type Method } from '../../runtime/java-class.ts';
import { UnsupportedFeature } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { SimpleFormat } from '../text/simple-date-format.ts';
import { DAY_OF_MONTH, JCalendar, setFields } from './j-calendar.ts';
import { JDate } from './j-date.ts';
import { durationBetween, GroovyDuration, usesTimeCategory } from './time-category.ts';
import { JTimeZone } from './time-zone.ts';

const NAME = 'java.util.Date';

/** The field behind each of Date's own accessors, and how far their numbers lie apart. */
const ACCESSORS = {
  Year: [1, 1900],
  Month: [2, 0],
  Date: [5, 0],
  Day: [7, 1],
  Hours: [11, 0],
  Minutes: [12, 0],
  Seconds: [13, 0],
} as const;

const NAMED_FIELDS = new Map([
  ['year', 1],
  ['month', 2],
  ['date', 5],
  ['dayOfMonth', 5],
  ['hourOfDay', 11],
  ['minute', 12],
  ['second', 13],
  ['millisecond', 14],
]);

/** The layouts that `new Date(text)` is used with. */
const LAYOUTS = [
  'EEE MMM d HH:mm:ss z y',
  'EEE, d MMM y HH:mm:ss z',
  'yyyy/M/d HH:mm:ss',
  'yyyy/M/d',
  'M/d/y HH:mm:ss',
  'M/d/y',
  'MMM d, y HH:mm:ss',
  'MMM d, y',
  'd MMM y',
];

function changed(date: JDate, change: (calendar: JCalendar) => unknown, target = new JDate(0)): JDate {
  const calendar = new JCalendar(date.time);
  change(calendar);
  target.time = calendar.time;
  return target;
}

function timeOfText(text: string): number {
  for (const layout of LAYOUTS) {
    const time = parseSimpleDate(layout, text, SYSTEM_ZONE, false);
    if (time !== undefined && (!layout.startsWith('y') || /^\d{4}/.test(text))) return time;
  }
  if (/^\d{4}-|^\D*$/.test(text)) throw illegalArgument(null);
  throw new UnsupportedFeature(`Reading "${text}" as a Date without a pattern`);
}

function construct(first: Value, ...rest: Value[]): JDate {
  if (first === undefined) return new JDate(Date.now());
  if (rest.length > 0)
    return changed(new JDate(0), (calendar) => setFields(calendar.clearTime(), [asInt(first) + 1900, ...rest]));
  return new JDate(typeof first === 'string' ? timeOfText(first) : Number(asLong(first)));
}

function shifted(self: JDate, amount: Value, sign: number): JDate {
  if (amount instanceof GroovyDuration) return amount.shift(self, sign);
  return changed(self, (calendar) => calendar.add(DAY_OF_MONTH, sign * asInt(amount)));
}

function minus(self: JDate, other: Value): Value {
  if (!(other instanceof JDate)) return shifted(self, other, -1);
  return usesTimeCategory()
    ? durationBetween(other, self)
    : new JCalendar(self.time).epochDay - new JCalendar(other.time).epochDay;
}

function setNamed(calendar: JCalendar, fields: Value): void {
  for (const [name, value] of asInstance(fields, JMap).pairs()) {
    calendar.set(NAMED_FIELDS.get(String(name)) ?? asInt(name), asInt(value));
  }
}

const copyWith = (self: JDate, fields: Value): JDate => changed(self, (calendar) => setNamed(calendar, fields));
const format = (self: JDate, pattern: Value, zone?: Value): string =>
  new SimpleFormat(pattern, zone ?? null).format(self.time);
const parse = (pattern: Value, text: Value, zone: Value): JDate => new SimpleFormat(pattern, zone).parse(text);

const accessors = Object.entries(ACCESSORS).flatMap(([name, [field, gap]]): [string, Method<JDate>][] => [
  [`get${name}`, (self) => new JCalendar(self.time).get(field) - gap],
  [`set${name}`, (self, value) => void changed(self, (calendar) => calendar.set(field, asInt(value) + gap), self)],
]);

export const DATE = defineClass<JDate>({
  name: NAME,
  parents: ['java.lang.Comparable', 'java.lang.Cloneable', 'java.io.Serializable'],
  construct,
  staticMethods: { parse: (text) => BigInt(timeOfText(asString(text))) },
  groovyStaticMethods: {
    parse: (pattern, text, zone) =>
      text === undefined ? BigInt(timeOfText(asString(pattern))) : parse(pattern, text, zone),
  },
  methods: {
    ...Object.fromEntries(accessors),
    getTime: (self) => BigInt(self.time),
    setTime(self, time) {
      self.time = Number(asLong(time));
    },
    before: (self, other) => self.time < asInstance(other, JDate).time,
    after: (self, other) => self.time > asInstance(other, JDate).time,
    clone: (self) => new JDate(self.time),
    getTimezoneOffset: (self) => -SYSTEM_ZONE.offsetAt(self.time) || 0,
    toGMTString: (self) => format(self, "d MMM yyyy HH:mm:ss 'GMT'", new JTimeZone(fixedZone(0))),
  },
  groovyMethods: {
    format,
    parse: (_, pattern, text, zone) => parse(pattern, text, zone),
    plus: (self, amount) => shifted(self, amount, 1),
    minus,
    next: (self) => shifted(self, 1, 1),
    previous: (self) => shifted(self, 1, -1),
    clearTime: (self) => changed(self, (calendar) => calendar.clearTime(), self),
    getAt: (self, field) => new JCalendar(self.time).get(asInt(field)),
    putAt: (self, field, value) => void changed(self, (calendar) => calendar.set(asInt(field), asInt(value)), self),
    set: (self, fields) => void changed(self, (calendar) => setNamed(calendar, fields), self),
    copyWith,
    updated: copyWith,
    toCalendar: (self) => new JCalendar(self.time),
    toTimestamp: (self) => new Timestamp(self.time),
    getDateString: (self) => format(self, 'M/d/yy'),
    getTimeString: (self) => format(self, 'h:mm:ss a'),
  },
  returns: { format: 'java.lang.String', plus: NAME },
});

class Timestamp extends JDate {
  override readonly className = 'java.sql.Timestamp';

  override toString(): string {
    return format(this, 'yyyy-MM-dd HH:mm:ss.SSS').replace(/0{1,2}$/, '');
  }
}

export const TIMESTAMP = defineClass({
  name: 'java.sql.Timestamp',
  parents: [NAME],
  construct: (time) => new Timestamp(Number(asLong(time))),
});
