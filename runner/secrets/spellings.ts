const NAMED: Readonly<Record<string, readonly string[]>> = {
  ' ': ['+', '%2B'],
  '\t': ['\\t'],
  '"': ['\\"', '&quot;'],
  "'": ["\\'", '&apos;'],
  '\\': ['\\\\'],
  '/': ['\\/'],
  '&': ['&amp;'],
  '<': ['&lt;'],
  '>': ['&gt;'],
};

const known = new Map<string, readonly string[]>();

/** The ways in which URLs, JSON and XML write a character, longest first. Encoders differ in which they leave alone. */
export function spellingsOf(character: string): readonly string[] {
  let spellings = known.get(character);
  if (spellings === undefined) {
    const all = /[a-z\d]/i.test(character) ? [character] : [character, ...escapesOf(character)];
    spellings = [...new Set(all)].sort((one, other) => other.length - one.length);
    known.set(character, spellings);
  }
  return spellings;
}

function escapesOf(character: string): string[] {
  const point = character.codePointAt(0) ?? 0;
  const inHex = (prefix: string, width: number, numbers: number[]): string[] => {
    const digits = numbers.map((number) => number.toString(16).padStart(width, '0'));
    return [digits, digits.map((each) => each.toUpperCase())].map((all) => prefix + all.join(prefix));
  };
  const bytes = [...Buffer.from(character)];
  const units = character.split('').map((unit) => unit.charCodeAt(0));
  return [
    ...(NAMED[character] ?? []),
    ...inHex('%', 2, bytes),
    // An address inside another's query.
    ...inHex('%25', 2, bytes),
    ...(point < 256 ? inHex('%', 2, [point]) : []),
    ...inHex('\\u', 4, units),
    ...inHex('&#x', 1, [point]).map((reference) => `${reference};`),
    `&#${point};`,
  ];
}

/** A value's Base64 depends on how many bytes precede it, as in `user:password`. These are the parts that it alone sets. */
export function base64Forms(value: string): string[] {
  const bytes = Buffer.from(value);
  return [0, 1, 2].map((before) =>
    Buffer.concat([Buffer.alloc(before), bytes])
      .toString('base64')
      .slice(Math.ceil((before * 4) / 3), Math.floor(((before + bytes.length) * 4) / 3)),
  );
}
