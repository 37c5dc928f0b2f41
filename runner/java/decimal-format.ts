interface Layout {
  prefix: string;
  suffix: string;
  scale: number;
  integerDigits: number;
  groupSize: number;
  fraction: Intl.NumberFormat;
}

const PATTERN = /^((?:'[^']*'|[^#0,.;'])*)([#0,]*)(?:\.([#0]*))?((?:'[^']*'|[^;'])*)/;

export function unquote(affix: string): string {
  return affix.replace(/'([^']*)'/g, (_, quoted: string) => quoted || "'");
}

function parseLayout(pattern: string): Layout {
  const [, prefix = '', integer = '', fraction = '', tail = ''] = PATTERN.exec(pattern) ?? [];
  // Java counts digit signs that stand in the suffix as part of the number: `00-00` has four digits.
  const strayDigits = tail.replace(/'[^']*'|[^0]/g, '');
  const suffix = tail.replace(/'[^']*'|[#0,.]/g, (piece) => (piece.length > 1 ? piece : ''));
  const options = {
    useGrouping: false,
    minimumFractionDigits: Math.min(fraction.replaceAll('#', '').length, 20),
    maximumFractionDigits: Math.min(fraction.length, 20),
    roundingMode: 'halfEven',
  } as const;
  return {
    prefix: unquote(prefix),
    suffix: unquote(suffix),
    scale: (prefix + suffix).replace(/'[^']*'/g, '').includes('%') ? 100 : 1,
    integerDigits: integer.replace(/[#,]/g, '').length + strayDigits.length,
    groupSize: integer.includes(',') ? integer.length - integer.lastIndexOf(',') - 1 : 0,
    fraction: new Intl.NumberFormat('en-US', options),
  };
}

/** Formats as `java.text.DecimalFormat` does in an English locale. Exponents are not covered. */
export function decimalFormat(pattern: string): (value: number | bigint) => string {
  const { prefix, suffix, scale, integerDigits, groupSize, fraction } = parseLayout(pattern);
  const groups = new RegExp(`\\B(?=(?:\\d{${groupSize}})+$)`, 'g');
  return (value) => {
    const scaled = typeof value === 'bigint' ? value * BigInt(scale) : value * scale;
    const [whole = '', decimals] = fraction.format(scaled < 0 ? -scaled : scaled).split('.');
    const digits = (whole === '0' && decimals !== undefined ? '' : whole).padStart(integerDigits, '0');
    const number =
      (groupSize > 0 ? digits.replace(groups, ',') : digits) + (decimals === undefined ? '' : `.${decimals}`);
    return (value < 0 ? '-' : '') + prefix + number + suffix;
  };
}

/** With commas between the thousands, as Java's MessageFormat prints a number. */
export function grouped(value: number): string {
  return value.toLocaleString('en-US');
}
