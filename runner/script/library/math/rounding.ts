import { ROUNDINGS, type Rounding } from '../../runtime/big-decimal.ts';
import { JArray } from '../../runtime/collections/array.ts';
import { asInstance, asInt } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { type Argument, constants } from '../lang/arguments.ts';

class RoundingMode extends JavaObject {
  readonly className = 'java.math.RoundingMode';
  readonly rounding: Rounding;

  constructor(rounding: Rounding) {
    super();
    this.rounding = rounding;
  }

  override toString(): string {
    return this.rounding;
  }
}

export class MathContext extends JavaObject {
  readonly className = 'java.math.MathContext';
  readonly precision: number;
  readonly rounding: Rounding;

  constructor(precision: number, rounding: Rounding) {
    super();
    if (precision < 0) throw illegalArgument('Digits < 0');
    this.precision = precision;
    this.rounding = rounding;
  }

  override toString(): string {
    return `precision=${this.precision} roundingMode=${this.rounding}`;
  }
}

const MODES = ROUNDINGS.map((rounding) => new RoundingMode(rounding));

function modeOf(key: Value): RoundingMode {
  const mode = typeof key === 'number' ? MODES[key] : MODES.find((each) => each.rounding === key);
  if (mode !== undefined) return mode;
  throw illegalArgument(
    typeof key === 'number' ? 'Invalid rounding mode' : `No enum constant java.math.RoundingMode.${key}`,
  );
}

/** A RoundingMode, or one of BigDecimal's older constants. */
export function asRounding(value: Argument): Rounding {
  return (typeof value === 'number' ? modeOf(value) : asInstance(value, RoundingMode)).rounding;
}

export const ROUNDING_MODE = defineClass<RoundingMode>({
  name: 'java.math.RoundingMode',
  staticFields: Object.fromEntries(MODES.map((mode) => [mode.rounding, () => mode])),
  staticMethods: { valueOf: modeOf, values: () => new JArray('java.math.RoundingMode', [...MODES]) },
  methods: { name: (self) => self.rounding, ordinal: (self) => MODES.indexOf(self) },
});

export const MATH_CONTEXT = defineClass<MathContext>({
  name: 'java.math.MathContext',
  construct: (precision, mode) => new MathContext(asInt(precision), mode === undefined ? 'HALF_UP' : asRounding(mode)),
  staticFields: constants({
    UNLIMITED: new MathContext(0, 'HALF_UP'),
    DECIMAL32: new MathContext(7, 'HALF_EVEN'),
    DECIMAL64: new MathContext(16, 'HALF_EVEN'),
    DECIMAL128: new MathContext(34, 'HALF_EVEN'),
  }),
  methods: { getPrecision: (self) => self.precision, getRoundingMode: (self) => modeOf(self.rounding) },
});
