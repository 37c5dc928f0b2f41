import { UTF_8 } from '../../../common/charsets.ts';
import { messageOf } from '../../../common/errors.ts';
import type { ElementContext } from '../compile/element-context.ts';
import type { PlanContext } from '../compile/plan-context.ts';
import { inspectFile } from '../data-files/inspect.ts';
import { isBlank, LineReader } from '../data-files/line-reader.ts';
import { locateDataFile, requireDataFile } from '../data-files/locate.ts';
import type { FunctionDefinition } from '../expression/function.ts';
import type { Template } from '../expression/template.ts';
import type { User } from '../run/user.ts';

const SETTINGS = { delimiter: 'the property csvread.delimiter', quoting: undefined };

function delimiterOf(plan: PlanContext): string {
  return plan.properties.get('csvread.delimiter') ?? ',';
}

function checkFile(context: ElementContext, file: Template, column: Template): void {
  requireDataFile(context, file);
  context.checkAhead(file, (name) => {
    const columns = Number(column.constant) + 1 || 1;
    const csv = { delimiter: delimiterOf(context.plan), quoted: false, hasHeader: false, columns, settings: SETTINGS };
    inspectFile(context, { name, path: locateDataFile(context.plan, name), reader: 'rows', csv });
  });
}

/** A file's rows up to its first blank line. A user takes the next row at its first read, and keeps it until `next`. */
class Table {
  readonly #rows: string[][] = [];
  readonly #current = new WeakMap<User, string[]>();
  #next = 0;

  constructor(path: string, delimiter: string) {
    const reader = new LineReader(path, UTF_8);
    for (let line = reader.next(); line !== undefined && !isBlank(line); line = reader.next()) {
      this.#rows.push(line.split(reader.statedDelimiter ?? delimiter));
    }
  }

  rowOf(user: User): string[] {
    const row = this.#current.get(user) ?? this.#rows[this.#next++ % this.#rows.length] ?? [];
    this.#current.set(user, row);
    return row;
  }

  release(user: User): void {
    this.#current.delete(user);
  }
}

/** The plan's open files, by name or by `*alias`. */
class Tables {
  readonly #plan: PlanContext;
  readonly #open = new Map<string, Table>();
  #firstFile = '';

  constructor(plan: PlanContext) {
    this.#plan = plan;
  }

  opened(key: string): Table | undefined {
    return this.#open.get(key);
  }

  /** An empty name stands for the first file that the plan read. */
  open(name: string, key: string): Table {
    this.#firstFile ||= name;
    const path = (): string => locateDataFile(this.#plan, name || this.#firstFile);
    const table = this.#open.get(key) ?? new Table(path(), delimiterOf(this.#plan));
    this.#open.set(key, table);
    return table;
  }
}

export const csvRead: FunctionDefinition = {
  name: '__CSVRead',
  minArguments: 2,
  maxArguments: 2,
  differences: [
    'A missing file refuses the plan. JMeter reads empty values.',
    'A file is read [as it was saved](files.md#data-files), by its encoding and its `sep=` line. A line of spaces ends the rows, as an empty one does.',
  ],
  compile(call) {
    const tables = call.context.plan.shared(Tables);
    const [file, column] = [call.argument(0), call.argument(1)];
    if (!/^(\*|$)/.test(file.constant ?? 'name')) checkFile(call.context, file, column);
    return (user) => {
      const name = file(user);
      const request = column(user);
      try {
        if (request === 'next' || request === 'next()') tables.opened(name)?.release(user);
        else if (request.startsWith('*')) tables.open(name, request);
        else return tables.open(name, name).rowOf(user)[Number(request)] ?? '';
      } catch (error) {
        user.test.logFailure(`__CSVRead cannot read "${name}": ${messageOf(error)}`);
      }
      return '';
    };
  },
};
