import { type DateNames, ENGLISH_NAMES } from './date-names.ts';
import { DatePatternError, parseDatePattern } from './date-pattern.ts';
import { offsetText, SYSTEM_ZONE, wallClock, type Zone } from './zone.ts';

interface Moment {
  wall: Date;
  instant: number;
  zone: Zone;
  names: DateNames;
}

type Field = (moment: Moment, count: number) => string;

const DAY = 86_400_000;

const padded = (value: number, count: number): string => String(value).padStart(count, '0');
const year = (value: number, count: number): string => padded(count === 2 ? value % 100 : value, count);

function numeric(read: (wall: Date) => number): Field {
  return ({ wall }, count) => padded(read(wall), count);
}

function named({ long, short }: DateNames['months'], index: number, count: number): string {
  return (count === 5 ? long[index]?.charAt(0) : (count === 4 ? long : short)[index]) ?? '';
}

export function dayOfYear(wall: Date): number {
  return Math.floor((wall.getTime() - Date.UTC(wall.getUTCFullYear(), 0, 0)) / DAY);
}

/** In the locale that JMeter's start script sets, a week starts on Monday and belongs to the year of its Sunday. */
function sundayOf(wall: Date): Date {
  return new Date(wall.getTime() + ((7 - wall.getUTCDay()) % 7) * DAY);
}

const month: Field = ({ wall, names }, count) =>
  count > 2 ? named(names.months, wall.getUTCMonth(), count) : padded(wall.getUTCMonth() + 1, count);

const weekday: Field = ({ wall, names }, count) => named(names.weekdays, wall.getUTCDay(), count);

const isoOffset: Field = ({ zone, instant }, count) => {
  const text = offsetText(zone.offsetAt(instant), count === 3 || count === 5 ? ':' : '');
  return count === 1 ? text.replace(/00$/, '') : text;
};

const FIELDS: Readonly<Record<string, Field>> = {
  G: () => 'AD',
  y: ({ wall }, count) => year(wall.getUTCFullYear(), count),
  u: ({ wall }, count) => year(wall.getUTCFullYear(), count),
  Y: ({ wall }, count) => year(sundayOf(wall).getUTCFullYear(), count),
  Q: numeric((wall) => Math.floor(wall.getUTCMonth() / 3) + 1),
  M: month,
  L: month,
  w: numeric((wall) => Math.ceil(dayOfYear(sundayOf(wall)) / 7)),
  D: numeric(dayOfYear),
  d: numeric((wall) => wall.getUTCDate()),
  E: weekday,
  e: (moment, count) => (count > 2 ? weekday(moment, count) : padded(moment.wall.getUTCDay() || 7, count)),
  a: ({ wall }) => (wall.getUTCHours() < 12 ? 'AM' : 'PM'),
  H: numeric((wall) => wall.getUTCHours()),
  k: numeric((wall) => wall.getUTCHours() || 24),
  K: numeric((wall) => wall.getUTCHours() % 12),
  h: numeric((wall) => wall.getUTCHours() % 12 || 12),
  m: numeric((wall) => wall.getUTCMinutes()),
  s: numeric((wall) => wall.getUTCSeconds()),
  S: ({ wall }, count) => padded(wall.getUTCMilliseconds(), 3).padEnd(count, '0').slice(0, count),
  n: numeric((wall) => wall.getUTCMilliseconds() * 1e6),
  V: ({ zone }) => zone.id,
  z: ({ zone, instant }, count) => zone.nameAt(instant, count === 4 ? 'long' : 'short'),
  Z: (moment) => isoOffset(moment, 2),
  x: isoOffset,
  X: (moment, count) => (moment.zone.offsetAt(moment.instant) === 0 ? 'Z' : isoOffset(moment, count)),
};

export type DateFormatter = (instant: number, zone?: Zone) => string;

/** Formats an instant as `java.time.format.DateTimeFormatter` does. */
export function dateTimeFormatter(pattern: string, names = ENGLISH_NAMES): DateFormatter {
  const printers = parseDatePattern(pattern).map((part): ((moment: Moment) => string) => {
    if ('literal' in part) return () => part.literal;
    const field = FIELDS[part.letter];
    if (field === undefined) throw new DatePatternError(`the letter ${part.letter} is unknown`);
    return (moment) => field(moment, part.count);
  });
  return (instant, zone = SYSTEM_ZONE) => {
    const moment = { wall: wallClock(instant, zone), instant, zone, names };
    return printers.map((print) => print(moment)).join('');
  };
}
