import { InputError } from '../../../../common/errors.ts';
import { parseProperties } from '../../../properties/syntax.ts';
import type { JMap } from '../../runtime/collections/index.ts';
import { asInstance, textOf } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import type { Value } from '../../runtime/value.ts';
import { JDate } from '../dates/j-date.ts';
import { illegalArgument } from '../faults.ts';
import { readerOf } from '../io/file-streams.ts';
import { Closeable, JOutputStream, JWriter } from '../io/streams.ts';

function load(self: JMap, source: Value): void {
  const text = readerOf(source, 'ISO-8859-1').take();
  try {
    for (const [name, value] of parseProperties(text, '')) self.put(name, value);
  } catch (error) {
    throw error instanceof InputError ? illegalArgument('Malformed \\uxxxx encoding.') : error;
  }
}

function escaped(text: string): string {
  return text.replace(/[\\=:#!]|^ /g, '\\$&').replace(/[\t\n\r\f]/g, (control) => JSON.stringify(control).slice(1, -1));
}

function store(self: JMap, target: Value, comment: Value): void {
  const lines = self
    .pairs()
    .map(([name, value]) => `${escaped(textOf(name)).replace(/(?<!^\\) /g, '\\ ')}=${escaped(textOf(value))}\n`);
  const text = `${comment === null ? '' : `#${comment}\n`}#${new JDate(Date.now())}\n${lines.join('')}`;
  const inAscii = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (target instanceof JWriter) target.write(text);
  else asInstance(target, JOutputStream).write(Buffer.from(text.replace(/[^\0-~]/g, inAscii)));
  asInstance(target, Closeable).flush();
}

export const PROPERTIES_FILES = defineClass<JMap>({ name: 'java.util.Properties', methods: { load, store } });
