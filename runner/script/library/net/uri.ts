import { percentEncode } from '../../../engine/elements/http/request/url-encoding.ts';
import { asString, textOf } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { Throwable } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { type Address, parseUri, parseUrl } from './address.ts';

const NAME = 'java.net.URI';

function marked(before: string, part: Value | undefined, after = ''): string {
  if (part === null || part === undefined || part === -1) return '';
  return (
    before +
    String(part).replace(/[\0- "<>\\^`{|}#]|%(?![\da-f]{2})/gi, (sign) => percentEncode(Buffer.from(sign))) +
    after
  );
}

function construct(...values: Value[]): Address {
  if (values.length === 1) return parseUri(asString(values[0]));
  const [scheme, ...middle] = values.slice(0, -1);
  if (values.length === 7)
    middle.splice(0, 3, marked('', middle[0], '@') + marked('', middle[1]) + marked(':', middle[2]));
  const [authority, path, query] = middle;
  const body = marked(values.length === 3 ? '' : '//', authority) + marked('', path) + marked('?', query);
  return parseUri(marked('', scheme, ':') + body + marked('#', values.at(-1)));
}

function create(text: Value): Address {
  try {
    return parseUri(textOf(text));
  } catch (thrown) {
    throw thrown instanceof Throwable
      ? new Throwable('java.lang.IllegalArgumentException', thrown.message, thrown)
      : thrown;
  }
}

const isOpaque = (self: Address): boolean =>
  self.raw('scheme') !== null && self.raw('authority') === null && !self.raw('path')?.startsWith('/');

export const URI_CLASS = defineClass<Address>({
  name: NAME,
  construct,
  staticMethods: { create },
  methods: {
    getScheme: (self) => self.raw('scheme'),
    getHost: (self) => (/^([a-z\d.-]+|\[.*\])$/i.test(self.raw('host') ?? '') ? self.raw('host') : null),
    getPort: (self) => self.port,
    getAuthority: (self) => self.decoded('authority') || null,
    getRawAuthority: (self) => self.raw('authority') || null,
    getUserInfo: (self) => self.decoded('userInfo'),
    getPath: (self) => (isOpaque(self) ? null : self.decoded('path')),
    getRawPath: (self) => (isOpaque(self) ? null : self.raw('path')),
    getQuery: (self) => self.decoded('query'),
    getRawQuery: (self) => self.raw('query'),
    getFragment: (self) => self.decoded('fragment'),
    getRawFragment: (self) => self.raw('fragment'),
    isAbsolute: (self) => self.raw('scheme') !== null,
    isOpaque,
    resolve: (self, other) => create(self.resolve(String(create(other)))),
    toASCIIString: (self) => String(self).replace(/[^\0-\x7f]+/g, (run) => percentEncode(Buffer.from(run))),
    toURL(self) {
      if (self.raw('scheme') === null) throw illegalArgument('URI is not absolute');
      return parseUrl(String(self));
    },
  },
  returns: { create: NAME, resolve: NAME, toURL: 'java.net.URL' },
});
