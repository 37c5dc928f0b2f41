import { memoize } from '../../../java/memoize.ts';
import { dateNamesOf } from '../../../java/time/date-names.ts';
import { DatePatternError } from '../../../java/time/date-pattern.ts';
import type { DateFormatter } from '../../../java/time/date-time-formatter.ts';
import { simpleDateFormat } from '../../../java/time/simple-date-format.ts';
import { parseSimpleDate } from '../../../java/time/simple-date-parser.ts';
import type { Zone } from '../../../java/time/zone.ts';
import { asBoolean, asInstance, asLong, asString } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { isNumber } from '../../runtime/numbers.ts';
import { Throwable, UnsupportedFeature } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { JDate } from '../dates/j-date.ts';
import { JTimeZone, zoneAmong } from '../dates/time-zone.ts';
import { illegalArgument } from '../faults.ts';
import { localeAmong } from './locale.ts';

const NAME = 'java.text.SimpleDateFormat';

/** Keyed by the locale and the pattern, with a space between. */
const formatterOf = memoize((key): DateFormatter => {
  const space = key.indexOf(' ');
  try {
    return simpleDateFormat(key.slice(space + 1), dateNamesOf(key.slice(0, space)));
  } catch (error) {
    if (!(error instanceof DatePatternError)) throw error;
    const letter = /letter (.)/.exec(error.message)?.[1];
    if (letter === 'W' || letter === 'F') throw new UnsupportedFeature(`The date pattern letter ${letter}`);
    throw illegalArgument(letter === undefined ? 'Unterminated quote' : `Illegal pattern character '${letter}'`);
  }
});

export class SimpleFormat extends JavaObject {
  readonly className = NAME;
  readonly #locale: string;
  pattern = '';
  zone: Zone;
  isLenient = true;

  /** `options` may hold a Locale and a TimeZone. */
  constructor(pattern: Value, ...options: Value[]) {
    super();
    this.#locale = String(localeAmong(options));
    this.zone = zoneAmong(options);
    this.applyPattern(pattern);
  }

  applyPattern(pattern: Value): void {
    formatterOf(`${this.#locale} ${asString(pattern)}`);
    this.pattern = asString(pattern);
  }

  format(time: number): string {
    return formatterOf(`${this.#locale} ${this.pattern}`)(time, this.zone);
  }

  parse(text: Value): JDate {
    const time = parseSimpleDate(this.pattern, asString(text), this.zone, this.isLenient, dateNamesOf(this.#locale));
    if (time === undefined) throw new Throwable('java.text.ParseException', `Unparseable date: "${text}"`);
    return new JDate(time);
  }
}

export const SIMPLE_DATE_FORMAT = defineClass<SimpleFormat>({
  name: NAME,
  parents: ['java.text.DateFormat', 'java.text.Format'],
  construct: (pattern = 'M/d/yy, h:mm a', ...options) => new SimpleFormat(pattern, ...options),
  methods: {
    applyPattern: (self, pattern) => self.applyPattern(pattern),
    toPattern: (self) => self.pattern,
  },
});

export const DATE_FORMAT = defineClass<SimpleFormat>({
  name: 'java.text.DateFormat',
  methods: {
    format(self, date) {
      if (date instanceof JDate) return self.format(date.time);
      if (isNumber(date)) return self.format(Number(asLong(date)));
      throw illegalArgument('Cannot format given Object as a Date');
    },
    parse: (self, text) => self.parse(text),
    getTimeZone: (self) => new JTimeZone(self.zone),
    setTimeZone(self, zone) {
      self.zone = asInstance(zone, JTimeZone).zone;
    },
    isLenient: (self) => self.isLenient,
    setLenient(self, isLenient) {
      self.isLenient = asBoolean(isLenient);
    },
  },
  returns: { format: 'java.lang.String', parse: 'java.util.Date' },
});
