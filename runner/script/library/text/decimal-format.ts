import { unquote } from '../../../java/decimal-format.ts';
import type { Rounding } from '../../runtime/big-decimal.ts';
import { asBoolean, asInt, asString, textOf } from '../../runtime/convert.ts';
import { defineClass, type JavaClass, type StaticMethod } from '../../runtime/java-class.ts';
import {
  BigDecimal,
  decimalValue,
  doubleValue,
  exactDecimal,
  isFloating,
  isNumber,
  JDouble,
  type JNumber,
} from '../../runtime/numbers.ts';
import { Throwable, UnsupportedFeature } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { type JLocale, localeAmong } from './locale.ts';

const NAME = 'java.text.DecimalFormat';
const NUMBER_FORMAT = 'java.text.NumberFormat';
const PATTERN = /^((?:'[^']*'|[^#0,.;'])*)([#0,]*)(?:\.([#0]*))?(?:E(0+))?((?:'[^']*'|[^;'])*)/;

const zerosIn = (digits: string): number => digits.replace(/[^0]/g, '').length;

/** Unlike the engine's quick formatter, it is exact for every kind of number, and its settings can change. */
class DecimalFormat extends JavaObject {
  readonly className = NAME;
  readonly #signs: { group: string; decimal: string };
  #affixes = { positive: ['', ''], negative: ['-', ''] };
  #exponentDigits = 0;
  #multiplier = 1;
  #groupSize = 0;
  minimumIntegerDigits = 1;
  minimumFractionDigits = 0;
  maximumFractionDigits = 3;
  groupingUsed = false;
  roundingMode: Rounding = 'HALF_EVEN';

  constructor(pattern: string, locale: JLocale) {
    super();
    const parts = /^(en|)$/.test(locale.language) ? [] : new Intl.NumberFormat(locale.tag).formatToParts(1234567.5);
    const sign = (kind: string): string | undefined => parts.find(({ type }) => type === kind)?.value;
    this.#signs = { group: sign('group') ?? ',', decimal: sign('decimal') ?? '.' };
    this.applyPattern(pattern);
  }

  applyPattern(pattern: string): void {
    const [whole = '', prefix = '', integer = '', fraction, exponent = '', suffix = ''] = PATTERN.exec(pattern) ?? [];
    if (/0,?#/.test(integer) || /#0/.test(fraction ?? '')) throw illegalArgument(`Malformed pattern "${pattern}"`);
    if (/[¤‰]/.test(pattern) || (exponent && integer.length > 1))
      throw new UnsupportedFeature(`The number pattern ${pattern}`);
    const [, before = `-${prefix}`, , , , after = suffix] =
      (whole !== pattern && PATTERN.exec(pattern.slice(whole.length + 1))) || [];
    this.#affixes = { positive: [prefix, suffix].map(unquote), negative: [before, after].map(unquote) };
    this.#multiplier = (prefix + suffix).replace(/'[^']*'/g, '').includes('%') ? 100 : 1;
    this.#exponentDigits = exponent.length;
    this.groupingUsed = integer.includes(',');
    this.#groupSize = this.groupingUsed ? integer.length - integer.lastIndexOf(',') - 1 : 0;
    this.minimumFractionDigits = zerosIn(fraction ?? '');
    this.maximumFractionDigits = fraction?.length ?? 0;
    // A pattern with a point and no zero counts the digit before the point as one.
    this.minimumIntegerDigits =
      zerosIn(integer) || Number(fraction !== undefined && integer !== '' && !fraction.includes('0'));
  }

  #decimalOf(value: JNumber): BigDecimal {
    if (!isFloating(value)) return decimalValue(value).multiply(new BigDecimal(BigInt(this.#multiplier)));
    const scaled = value.value * this.#multiplier;
    const printed = decimalValue(new JDouble(scaled));
    // Only a tie in the printed digits is settled by the binary fraction.
    return printed.scale === this.maximumFractionDigits + 1 && printed.unscaled % 5n === 0n
      ? exactDecimal(scaled)
      : printed;
  }

  #digits(number: BigDecimal): string {
    const rounded = number.withScale(this.maximumFractionDigits, this.roundingMode);
    const [whole = '', decimals = ''] = rounded.toPlainString().replace('-', '').split('.');
    const fraction = decimals.replace(/0+$/, '').padEnd(this.minimumFractionDigits, '0');
    const integer = (whole === '0' && fraction !== '' ? '' : whole).padStart(this.minimumIntegerDigits, '0');
    const groups = new RegExp(`\\B(?=(?:\\d{${this.#groupSize}})+$)`, 'g');
    const grouped = this.groupingUsed && this.#groupSize > 0 ? integer.replace(groups, this.#signs.group) : integer;
    return fraction === '' ? grouped : grouped + this.#signs.decimal + fraction;
  }

  #scientific(number: BigDecimal): string {
    const rounded = number.withPrecision(this.maximumFractionDigits + 1, this.roundingMode);
    const exponent = rounded.unscaled === 0n ? 0 : rounded.precision - rounded.scale - 1;
    const mantissa = this.#digits(new BigDecimal(rounded.unscaled, rounded.scale + exponent));
    return `${mantissa}E${exponent < 0 ? '-' : ''}${String(Math.abs(exponent)).padStart(this.#exponentDigits, '0')}`;
  }

  format(value: Value): string {
    if (!isNumber(value)) throw illegalArgument('Cannot format given Object as a Number');
    const size = doubleValue(value);
    if (Number.isNaN(size)) return 'NaN';
    const affixes = this.#affixes[size < 0 || Object.is(size, -0) ? 'negative' : 'positive'];
    if (!Number.isFinite(size)) return affixes.join('∞');
    const number = this.#decimalOf(value);
    return affixes.join(this.#exponentDigits > 0 ? this.#scientific(number) : this.#digits(number));
  }

  parse(text: string): Value {
    const { positive, negative } = this.#affixes;
    const isNegative = negative[0] !== positive[0] && text.startsWith(negative[0] ?? '');
    const prefix = (isNegative ? negative : positive)[0] ?? '';
    const plain = text.slice(prefix.length).replaceAll(this.#signs.group, this.groupingUsed ? '' : ' ');
    const digits = /^(\d+\.?\d*|\.\d+)(E-?\d+)?/.exec(plain.replace(this.#signs.decimal, '.'))?.[0];
    if (digits === undefined || !text.startsWith(prefix))
      throw new Throwable('java.text.ParseException', `Unparseable number: "${text}"`);
    const value = (isNegative ? -Number(digits) : Number(digits)) / this.#multiplier;
    return Number.isInteger(value) && Math.abs(value) < 2 ** 63 ? BigInt(value) : new JDouble(value);
  }
}

const ofPattern =
  (pattern: string): StaticMethod =>
  (...options) =>
    new DecimalFormat(pattern, localeAmong(options));

export const DECIMAL_FORMATS: JavaClass[] = [
  defineClass<DecimalFormat>({
    name: NAME,
    parents: [NUMBER_FORMAT, 'java.text.Format'],
    construct: (pattern = '#,##0.###', ...symbols) => new DecimalFormat(asString(pattern), localeAmong(symbols)),
    methods: { applyPattern: (self, pattern) => self.applyPattern(asString(pattern)) },
  }),
  defineClass<DecimalFormat>({
    name: NUMBER_FORMAT,
    staticMethods: {
      getInstance: ofPattern('#,##0.###'),
      getNumberInstance: ofPattern('#,##0.###'),
      getIntegerInstance: ofPattern('#,##0'),
      getPercentInstance: ofPattern('#,##0%'),
    },
    methods: {
      format: (self, value) => self.format(value),
      parse: (self, text) => self.parse(asString(text)),
      setMinimumIntegerDigits(self, count) {
        self.minimumIntegerDigits = asInt(count);
      },
      setMinimumFractionDigits(self, count) {
        self.minimumFractionDigits = asInt(count);
        self.maximumFractionDigits = Math.max(self.maximumFractionDigits, asInt(count));
      },
      setMaximumFractionDigits(self, count) {
        self.maximumFractionDigits = asInt(count);
        self.minimumFractionDigits = Math.min(self.minimumFractionDigits, asInt(count));
      },
      setGroupingUsed(self, isUsed) {
        self.groupingUsed = asBoolean(isUsed);
      },
      setRoundingMode(self, mode) {
        self.roundingMode = textOf(mode) as Rounding;
      },
    },
    returns: { format: 'java.lang.String' },
  }),
];
