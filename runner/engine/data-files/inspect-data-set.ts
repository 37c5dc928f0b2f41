import { charsetNamed } from '../../../common/charsets.ts';
import type { ElementContext } from '../compile/element-context.ts';
import type { Template } from '../expression/template.ts';
import { delimiterNamed } from './csv-file.ts';
import { inspectFile } from './inspect.ts';
import { locateDataFile } from './locate.ts';

const SETTINGS = { delimiter: '"Delimiter"', quoting: '"Allow quoted data?" to True' };

export const DATA_SET_KINDNESS =
  'A file is read [as it was saved](files.md#data-files): a byte-order mark, UTF-16 and a `sep=` line outrank the ' +
  'settings, and a line that is not UTF-8 is read as Windows-1252. Blank lines are skipped. JMeter takes an empty one for the ' +
  'end of the file, or for a row if values may be quoted.';

/** Inspects a data set's file, if its name and its settings are known before the run. */
export function inspectDataSet(context: ElementContext, isQuoted: Template): void {
  const settings = {
    name: context.text('filename'),
    encoding: context.text('fileEncoding'),
    names: context.text('variableNames'),
    delimiter: context.text('delimiter'),
    skipsLine: context.text('ignoreFirstLine'),
    quoted: isQuoted,
  };
  context.plan.checks.push((foresee) => {
    const known = Object.entries(settings).map(([setting, template]) => [setting, foresee(template)]);
    if (known.some(([, text]) => text === undefined)) return;
    const { name, encoding, names, delimiter, quoted, skipsLine } = Object.fromEntries(known) as Record<
      keyof typeof settings,
      string
    >;
    const charset = charsetNamed(encoding.trim() || 'UTF-8');
    if (charset === undefined) return;
    const csv = {
      delimiter: delimiterNamed(delimiter),
      quoted: quoted.toLowerCase() === 'true',
      hasHeader: names === '' || skipsLine.toLowerCase() === 'true',
      columns: names.split(',').filter(Boolean).length || undefined,
      settings: SETTINGS,
    };
    inspectFile(context, { name, path: locateDataFile(context.plan, name), reader: 'dataSet', charset, csv });
  });
}
