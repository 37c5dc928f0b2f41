import { type Charset, charsetNamed } from '../../../../common/charsets.ts';
import { memoize } from '../../../java/memoize.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { Throwable } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';

export class JCharset extends JavaObject {
  readonly className = 'java.nio.charset.Charset';
  readonly name: string;
  readonly charset: Charset;

  constructor(name: string, charset: Charset) {
    super();
    this.name = name;
    this.charset = charset;
  }

  override toString(): string {
    return this.name;
  }

  override equals(other: Value): boolean {
    return other instanceof JCharset && other.name === this.name;
  }
}

function canonicalName(name: string): string {
  return name
    .toUpperCase()
    .replace(/^UTF(?=\d)/, 'UTF-')
    .replace(/^(ISO[-_]?8859[-_]1|LATIN1)$/, 'ISO-8859-1')
    .replace(/^ASCII$/, 'US-ASCII')
    .replace(/^(WINDOWS-|CP)(?=125)/, 'windows-');
}

const lookUp = memoize((name): { found?: JCharset } => {
  const charset = charsetNamed(name);
  return charset === undefined ? {} : { found: new JCharset(canonicalName(name), charset) };
});

/** A Charset or its name; UTF-8 when none was passed. */
function asJCharset(value: Value | undefined, exception = 'java.io.UnsupportedEncodingException'): JCharset {
  if (value instanceof JCharset) return value;
  if (value === null) throw new Throwable('java.lang.NullPointerException');
  const name = String(value ?? 'UTF-8');
  const { found } = lookUp(name);
  if (found === undefined) throw new Throwable(exception, name);
  return found;
}

export function asCharset(value: Value | undefined): Charset {
  return asJCharset(value).charset;
}

export const CHARSET = defineClass<JCharset>({
  name: 'java.nio.charset.Charset',
  staticMethods: {
    forName: (name) => asJCharset(name, 'java.nio.charset.UnsupportedCharsetException'),
    defaultCharset: () => asJCharset(undefined),
    isSupported: (name) => lookUp(String(name)).found !== undefined,
  },
  methods: { name: (self) => self.name, displayName: (self) => self.name },
});

export const STANDARD_CHARSETS = defineClass({
  name: 'java.nio.charset.StandardCharsets',
  staticFields: Object.fromEntries(
    ['UTF_8', 'UTF_16', 'UTF_16BE', 'UTF_16LE', 'US_ASCII', 'ISO_8859_1'].map((field) => [
      field,
      () => asJCharset(field.replaceAll('_', '-')),
    ]),
  ),
});
