/** Stands for a figure that does not exist. */
export const NONE = '–';

const formats = new Map<number, Intl.NumberFormat>();

export function number(value: number, maximumFractionDigits = 0): string {
  const format = formats.get(maximumFractionDigits) ?? new Intl.NumberFormat('en-US', { maximumFractionDigits });
  formats.set(maximumFractionDigits, format);
  return format.format(value);
}

export function millis(value: number): string {
  return `${number(value, value < 100 ? 1 : 0)} ms`;
}

export function perSecond(value: number): string {
  return `${number(value, value < 1 ? 3 : 1)}/s`;
}

/** Never shows a few as none, or most as all. */
export function share(fraction: number): string {
  if (fraction > 0 && fraction < 0.0001) return '<0.01%';
  if (fraction < 1 && fraction > 0.9999) return '>99.99%';
  return `${number(fraction * 100, 2)}%`;
}

export function duration(milliseconds: number): string {
  if (milliseconds < 1000) return `${number(milliseconds)} ms`;
  if (milliseconds < 59_950) return `${number(milliseconds / 1000, 1)} s`;
  const seconds = Math.round(milliseconds / 1000);
  const parts = { h: Math.floor(seconds / 3600), min: Math.floor(seconds / 60) % 60, s: seconds % 60 };
  return Object.entries(parts)
    .flatMap(([unit, amount]) => (amount > 0 ? `${number(amount)} ${unit}` : []))
    .join(' ');
}

/** Undefined for a time stamp that is no date. */
export function isoTime(instant: number): string | undefined {
  return new Date(instant).toJSON()?.slice(0, -5);
}
