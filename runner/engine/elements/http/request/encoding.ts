import { type Charset, charsetNamed } from '../../../../../common/charsets.ts';
import { memoize } from '../../../../java/memoize.ts';
import { HttpFailure } from '../response/failure.ts';
import { Header } from './header.ts';

/** A sampler's "Content encoding". */
export interface Encoding {
  readonly charset: Charset;
  /** In Java's own spelling, which is what JMeter sends. */
  readonly name: string;
  readonly textType: Header;
  readonly formType: Header;
}

function canonicalName(charsetName: string): string {
  return charsetName
    .toUpperCase()
    .replace(/^UTF(?=\d)/, 'UTF-')
    .replace(/^LATIN1$/, 'ISO-8859-1')
    .replace(/^ISO.?8859.(?=\d+$)/, 'ISO-8859-')
    .replace(/^(CP|WINDOWS-)(?=125\d$)/, 'windows-')
    .replace(/^(SJIS|SHIFT.JIS)$/, 'Shift_JIS')
    .replace(/^EUC.?(?=JP|KR)/, 'EUC-')
    .replace(/^ASCII$/, 'US-ASCII')
    .replace(/^BIG5/, 'Big5');
}

export const encodingNamed = memoize((given): Encoding | HttpFailure => {
  const charset = charsetNamed(given.trim() === '' ? 'UTF-8' : given);
  if (charset === undefined) return new HttpFailure('java.nio.charset.UnsupportedCharsetException', given);
  const name = canonicalName(given.trim() || 'UTF-8');
  const typed = (type: string): Header => new Header('Content-Type', `${type}; charset=${name}`);
  return { charset, name, textType: typed('text/plain'), formType: typed('application/x-www-form-urlencoded') };
});
