import { basename, isAbsolute, normalize, relative } from 'node:path';
import { JArray } from '../../runtime/collections/index.ts';
import { asInt, asString } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import type { Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { absolutePath, canonicalPath, parentOf } from '../io/file.ts';
import { pathOf } from '../io/file-streams.ts';
import { GROOVY_FILE_METHODS } from '../io/groovy-file.ts';
import { JFile, JPath } from '../io/j-file.ts';
import { Address } from '../net/address.ts';

const NAME = 'java.nio.file.Path';

const namesOf = ({ path }: JFile): string[] => path.split('/').filter(Boolean);

function joined(...parts: Value[]): JPath {
  const texts = parts.flatMap((part) => (part instanceof JArray ? part.items : [part]));
  const paths = texts.map((part) => (part instanceof Address ? part.decoded('path') : asString(part)));
  return new JPath(paths.filter(Boolean).join('/'));
}

function resolved(base: JFile | null, other: Value): JPath {
  const path = pathOf(other);
  return base === null || isAbsolute(path) ? new JPath(path) : joined(base.path, path);
}

export const PATH = defineClass<JPath>({
  name: NAME,
  parents: ['java.lang.Comparable'],
  staticMethods: { of: joined },
  methods: {
    getFileName: (self) => (self.path === '/' ? null : new JPath(basename(self.path))),
    getParent: parentOf,
    getNameCount: (self) => namesOf(self).length,
    getName(self, index) {
      const name = namesOf(self)[asInt(index)];
      if (name === undefined) throw illegalArgument(null);
      return new JPath(name);
    },
    resolve: resolved,
    resolveSibling: (self, other) => resolved(parentOf(self), other),
    relativize: (self, other) => new JPath(relative(self.path, pathOf(other))),
    normalize: (self) => new JPath(normalize(self.path).replace(/^\.\/?$/, '')),
    startsWith: (self, other) => `${self.path}/`.startsWith(`${pathOf(other)}/`.replace(/\/+$/, '/')),
    endsWith: (self, other) => self.path === pathOf(other) || self.path.endsWith(`/${pathOf(other)}`),
    isAbsolute: (self) => isAbsolute(self.path),
    toAbsolutePath: (self) => new JPath(absolutePath(self)),
    toRealPath: (self) => new JPath(canonicalPath(self)),
    toFile: (self) => new JFile(self.path),
  },
  groovyMethods: GROOVY_FILE_METHODS,
  returns: { toFile: 'java.io.File', resolve: NAME, of: NAME },
});

export const PATHS = defineClass({
  name: 'java.nio.file.Paths',
  staticMethods: { get: joined },
  returns: { get: NAME },
});
