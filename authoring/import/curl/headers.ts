import { fromByteString } from '../../byte-string.ts';
import type { Header } from '../../exchange.ts';
import type { ReadFile } from './body.ts';
import { type CurlOption, lastValue, valuesOf } from './options.ts';
import { CommandFault } from './shell-command.ts';

export interface Surroundings {
  readFile: ReadFile;
  notice(text: string): void;
}

/** Those that `-H` gives, where `undefined` takes away one of curl's own. */
function givenHeaders(options: readonly CurlOption[], readFile: ReadFile): [string, string | undefined][] {
  return valuesOf(options, 'header')
    .flatMap((value) => (value.startsWith('@') ? readFile(value.slice(1)).split(/[\r\n]+/) : [value]))
    .filter((line) => line !== '')
    .map((line) => {
      const [, name, value] = /^([\w!#$%&'*+.^`|~-]+)(?::[ \t]*(.*?)|;)[ \t]*$/.exec(line) ?? [];
      if (name !== undefined) return [name, value === undefined ? '' : value || undefined];
      throw new CommandFault(`"${fromByteString(line)}" is no header. Write it as 'Name: value', on one line.`);
    });
}

function authorization(options: readonly CurlOption[], fromUrl: string | undefined): string | undefined {
  const token = lastValue(options, 'oauth2-bearer');
  if (token !== undefined) return `Bearer ${token}`;
  const user = lastValue(options, 'user');
  if (user?.includes(':') === false) throw new CommandFault('curl would ask for a password. Write -u user:password.');
  const credentials = user ?? fromUrl?.replace(/^[^:]*$/, '$&:');
  return credentials && `Basic ${btoa(credentials)}`;
}

function cookies(options: readonly CurlOption[], notice: Surroundings['notice']): string {
  const values = valuesOf(options, 'cookie');
  for (const file of values.filter((value) => value !== '' && !value.includes('='))) {
    notice(
      `The cookie file ${fromByteString(file)} is not read. The plan keeps the cookies that its own requests get.`,
    );
  }
  return values.filter((value) => value.includes('=')).join('; ');
}

/** What curl would send, but for its own name and the headers that any client works out. */
export function headersOf(
  options: readonly CurlOption[],
  implied: { credentials: string | undefined; contentType: string | undefined; boundary: string | undefined },
  { readFile, notice }: Surroundings,
): Header[] {
  const has = (name: string): boolean => lastValue(options, name) !== undefined;
  const range = lastValue(options, 'range');
  const own = Object.entries({
    Authorization: authorization(options, implied.credentials),
    Range: range && `bytes=${range}`,
    'User-Agent': lastValue(options, 'user-agent'),
    Accept: has('json') ? 'application/json' : '*/*',
    'Accept-Encoding': has('compressed') ? 'deflate, gzip, br' : undefined,
    Referer: lastValue(options, 'referer')?.replace(/;auto$/, ''),
    Cookie: cookies(options, notice),
    'Content-Type': has('json') ? 'application/json' : implied.contentType,
  });
  const given = givenHeaders(options, readFile);
  const replaced = new Set(given.map(([name]) => name.toLowerCase()));
  return [...own.filter(([name, value]) => value && !replaced.has(name.toLowerCase())), ...given].flatMap(
    ([name, value]): Header[] => {
      if (value === undefined) return [];
      const needsBoundary = implied.boundary !== undefined && name.toLowerCase() === 'content-type';
      return [
        [name, needsBoundary ? `${value.replace(/;\s*boundary=[^;]*/i, '')}; boundary=${implied.boundary}` : value],
      ];
    },
  );
}
