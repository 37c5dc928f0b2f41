export interface Figure {
  readonly what: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number | undefined;
  readonly atMost?: number | undefined;
  /** Set on a request rate, which the chart shows. */
  readonly contender?: string;
}

export type Measure = () => Promise<Figure[]>;

/** One thing that `npm run bench` can be asked for. */
export interface Entry {
  readonly name: string;
  readonly onlyIfNamed?: boolean;
  /** Does the peers' slow part. What it gives measures kubemeter as it is built then, and may be called again. */
  prepare(): Promise<Measure>;
}

export function isMissed({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean {
  return !(value >= atLeast && value <= atMost);
}

export function describeFigure(figure: Figure): string {
  const { what, value, unit, atLeast, atMost } = figure;
  const number = value.toLocaleString('en', { maximumFractionDigits: Math.abs(value) < 100 ? 3 : 0 });
  const bound = atLeast === undefined ? atMost !== undefined && `at most ${atMost}` : `at least ${atLeast}`;
  const verdict = bound ? ` (wanted: ${bound}${isMissed(figure) ? '; MISSED' : ''})` : '';
  return `${what.padEnd(52)}${number.padStart(10)} ${unit}${verdict}`;
}
