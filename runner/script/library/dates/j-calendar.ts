import { dayOfYear } from '../../../java/time/date-time-formatter.ts';
import { instantOfWallClock, SYSTEM_ZONE, wallClock, type Zone } from '../../../java/time/zone.ts';
import { asInstance, asInt } from '../../runtime/convert.ts';
import { Throwable, UnsupportedFeature } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { DEFAULT_LOCALE } from '../text/locale.ts';
import { standardOffset } from './time-zone.ts';

export const CALENDAR_FIELDS =
  'ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET';

export const YEAR = 1;
export const MONTH = 2;
export const DAY_OF_MONTH = 5;
const [DAY_OF_WEEK, HOUR_OF_DAY] = [7, 11];
const [SUNDAY, MONDAY] = [1, 2];
const [HOUR, DAY] = [3_600_000, 86_400_000];

/** The milliseconds in one step of each field from WEEK_OF_YEAR on. */
const STEPS = [7 * DAY, 7 * DAY, DAY, DAY, DAY, 7 * DAY, 12 * HOUR, HOUR, HOUR, 60_000, 1000, 1];

/** The fields that `set` leaves as they are until the time is read, in the order of `Date.UTC`. */
const PLAIN_FIELDS = [YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, 12, 13, 14];

function stepOf(field: number): number {
  const step = STEPS[field - 3];
  if (step === undefined) throw new UnsupportedFeature(`Changing the calendar field ${field}`);
  return step;
}

export const daysInMonth = (year: number, month: number): number => new Date(Date.UTC(year, month + 1, 0)).getUTCDate();

export class JCalendar extends JavaObject {
  readonly className = 'java.util.GregorianCalendar';
  zone: Zone;
  firstDayOfWeek = MONDAY;
  #time: number;
  /** Setting February on the 31st, and then the day, must not pass through March. */
  #pending: number[] | undefined;

  constructor(time: number, zone = SYSTEM_ZONE, locale = DEFAULT_LOCALE) {
    super();
    this.#time = time;
    this.zone = zone;
    if (['US', 'CA', 'JP', ''].includes(locale.country)) this.firstDayOfWeek = SUNDAY;
  }

  get time(): number {
    if (this.#pending !== undefined)
      this.time = instantOfWallClock(Date.UTC(...(this.#pending as [number, number])), this.zone);
    return this.#time;
  }

  set time(time: number) {
    this.#time = time;
    this.#pending = undefined;
  }

  #daysIntoWeek(weekday: number): number {
    return (weekday - this.firstDayOfWeek + 7) % 7;
  }

  get(field: number): number {
    const wall = wallClock(this.time, this.zone);
    const [day, weekday, hour] = [wall.getUTCDate(), wall.getUTCDay() + 1, wall.getUTCHours()];
    const daysLeftInWeek = 6 - this.#daysIntoWeek(weekday);
    const value = [
      ...[1, wall.getUTCFullYear(), wall.getUTCMonth()],
      Math.ceil(dayOfYear(new Date(wall.getTime() + daysLeftInWeek * DAY)) / 7),
      Math.ceil((day + daysLeftInWeek) / 7),
      ...[day, dayOfYear(wall), weekday, Math.ceil(day / 7), Number(hour >= 12), hour % 12, hour],
      ...[wall.getUTCMinutes(), wall.getUTCSeconds(), wall.getUTCMilliseconds(), standardOffset(this.zone) * 60_000],
    ][field];
    if (value === undefined)
      throw new Throwable('java.lang.ArrayIndexOutOfBoundsException', `Index ${field} out of bounds for length 17`);
    return value;
  }

  set(field: number, value: number): void {
    if (PLAIN_FIELDS.includes(field)) {
      this.#pending ??= PLAIN_FIELDS.map((each) => this.get(each));
      this.#pending[PLAIN_FIELDS.indexOf(field)] = value;
    } else if (field === DAY_OF_WEEK) {
      this.add(field, this.#daysIntoWeek(value) - this.#daysIntoWeek(this.get(field)));
    } else {
      this.add(field, value - this.get(field));
    }
  }

  add(field: number, amount: number): void {
    if (field === YEAR || field === MONTH) {
      const month = this.get(MONTH) + amount * (field === YEAR ? 12 : 1);
      this.set(DAY_OF_MONTH, Math.min(this.get(DAY_OF_MONTH), daysInMonth(this.get(YEAR), month)));
      this.set(MONTH, month);
      return;
    }
    const change = amount * stepOf(field);
    // Whole days keep the time of day when the clocks change.
    this.time =
      stepOf(field) > HOUR
        ? instantOfWallClock(wallClock(this.time, this.zone).getTime() + change, this.zone)
        : this.time + change;
  }

  clearTime(): this {
    for (const field of PLAIN_FIELDS.slice(3)) this.set(field, 0);
    return this;
  }

  /** The number of its day on its own clocks, from 1970. */
  get epochDay(): number {
    return Math.floor(wallClock(this.time, this.zone).getTime() / DAY);
  }

  override equals(other: Value): boolean {
    return other instanceof JCalendar && other.time === this.time && other.zone.id === this.zone.id;
  }

  override compareTo(other: Value): number {
    return Math.sign(this.time - asInstance(other, JCalendar).time);
  }
}

/** From the year down, as far as they are given. */
export function setFields(calendar: JCalendar, values: readonly Value[]): JCalendar {
  for (const [index, value] of values.entries()) calendar.set(PLAIN_FIELDS[index] as number, asInt(value));
  return calendar;
}
