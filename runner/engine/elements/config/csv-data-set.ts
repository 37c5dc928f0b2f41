import { charsetNamed } from '../../../../common/charsets.ts';
import { RunError } from '../../../../common/errors.ts';
import { reasonOfFileError } from '../../../../common/user-file.ts';
import type { ElementContext } from '../../compile/element-context.ts';
import { CsvFile, type CsvLayout, delimiterNamed } from '../../data-files/csv-file.ts';
import { DATA_SET_KINDNESS, inspectDataSet } from '../../data-files/inspect-data-set.ts';
import { locateDataFile, requireDataFile } from '../../data-files/locate.ts';
import type { ConfigDefinition } from '../../element.ts';
import { ElementFailure } from '../../element-failure.ts';
import { UserExit } from '../../flow.ts';
import type { User } from '../../run/user.ts';

/** Data sets that name one file with one sharing mode take rows from one place in it. */
class OpenFiles {
  readonly #named = new Map<string, Map<string, CsvFile>>();
  readonly #owned = new WeakMap<object, Map<string, CsvFile>>();

  of(user: User, shareMode: string): Map<string, CsvFile> {
    const owner = ownerOf(user, shareMode);
    const files = (typeof owner === 'string' ? this.#named.get(owner) : this.#owned.get(owner)) ?? new Map();
    if (typeof owner === 'string') this.#named.set(owner, files);
    else this.#owned.set(owner, files);
    return files;
  }
}

/** Old plans hold the GUI's words for a mode. Any other text names a group of sharers. */
function ownerOf(user: User, shareMode: string): object | string {
  if (shareMode === 'shareMode.thread' || shareMode === 'Current thread') return user;
  if (shareMode === 'shareMode.group' || shareMode === 'Current thread group') return user.group ?? user;
  return shareMode === 'shareMode.all' || shareMode === 'All threads' ? '' : shareMode;
}

/** One user's view of a data set, whose settings are evaluated when the user first reads. */
interface Source extends CsvLayout {
  file: CsvFile;
  names: string[];
}

function compileSource(context: ElementContext): (user: User) => Source {
  const { plan } = context;
  const fileName = context.text('filename');
  const encoding = context.text('fileEncoding');
  const variableNames = context.text('variableNames');
  const delimiterText = context.text('delimiter');
  const shareMode = context.text('shareMode');
  const quoted = context.flag('quotedData');
  const recycle = context.flag('recycle', true);
  const ignoreFirstLine = context.flag('ignoreFirstLine');
  const unknownEncoding = (name: string): string => `The file encoding "${name}" is unknown. Use one such as UTF-8.`;
  requireDataFile(context, fileName);
  inspectDataSet(context, context.text('quotedData'));
  context.checkAhead(encoding, (name) => {
    if (charsetNamed(name.trim() || 'UTF-8') === undefined) context.error('unknown-encoding', unknownEncoding(name));
  });

  const open = (user: User, path: string, hasHeader: boolean): CsvFile => {
    const charset = charsetNamed(encoding(user).trim() || 'UTF-8');
    if (charset === undefined) throw new ElementFailure(unknownEncoding(encoding(user)));
    return new CsvFile(path, charset, hasHeader);
  };

  return (user) => {
    const path = locateDataFile(plan, fileName(user));
    const delimiter = delimiterNamed(delimiterText(user));
    const given = variableNames(user);
    const files = plan.shared(OpenFiles).of(user, shareMode(user));
    const file = files.get(path) ?? open(user, path, given === '' || ignoreFirstLine(user));
    files.set(path, file);
    const names = given === '' ? file.columnNames(delimiter) : given.split(',').filter(Boolean);
    return { file, names: names.map((name) => name.trim()), delimiter, quoted: quoted(user), recycle: recycle(user) };
  };
}

/** As in JMeter, a row that cannot be read counts as the end of the file, for that one read. */
function nextRow(user: User, source: Source): string[] | undefined {
  try {
    return source.file.nextRow(source);
  } catch (error) {
    if (!(error instanceof ElementFailure)) throw error;
    user.test.logFailure(error.message);
    return undefined;
  }
}

/** A file that could not be checked ahead and is missing fails the run, where JMeter would go on with fewer users. */
export function explainUnreadable(error: unknown, { node }: ElementContext): unknown {
  if (!(error instanceof Error && 'path' in error)) return error;
  const place = `${node.file}:${node.line}: "${node.name}"`;
  return new RunError(
    'missing-file',
    `${place}: The data file ${error.path} cannot be read: ${reasonOfFileError(error)}.`,
  );
}

export const csvDataSet: ConfigDefinition = {
  kind: 'config',
  title: 'CSV Data Set Config',
  tags: ['CSVDataSet'],
  differences: [
    'A missing file refuses the plan, or fails the run if its name is known only then, or no user was expected to reach it. JMeter ends each user that needs it.',
    "A relative name is looked for in the plan's folder, and then in the working directory if the plan lies below it or runs with `-n`. JMeter always tries the working directory first.",
    'After a stray quote, the rest of the line is skipped. JMeter reads it as the next row.',
    DATA_SET_KINDNESS,
  ],
  compile(context) {
    const sourceOf = context.perUser(compileSource(context));
    const stopAtEnd = context.flag('stopThread');
    const endMark = context.plan.properties.get('csvdataset.eofstring') ?? '<EOF>';
    const assignRow = (user: User): void => {
      const source = sourceOf(user);
      const { names } = source;
      const row = nextRow(user, source);
      if (row === undefined && stopAtEnd(user)) throw new UserExit();
      const values = row ?? names.map(() => endMark);
      for (let column = 0; column < names.length && column < values.length; column++) {
        user.variables.set(names[column] as string, values[column]);
      }
    };
    context.onParentPass((user) => {
      try {
        assignRow(user);
      } catch (error) {
        throw explainUnreadable(error, context);
      }
    });
    return undefined;
  },
};
