import { charsetNamed } from '../../../../common/charsets.ts';
import type { ElementContext } from '../../compile/element-context.ts';
import { CsvFile, delimiterNamed } from '../../data-files/csv-file.ts';
import { DATA_SET_KINDNESS, inspectDataSet } from '../../data-files/inspect-data-set.ts';
import { locateDataFile, requireDataFile } from '../../data-files/locate.ts';
import type { ConfigDefinition } from '../../element.ts';
import { ElementFailure } from '../../element-failure.ts';
import { UserExit } from '../../flow.ts';
import type { User } from '../../run/user.ts';
import { NOT_COMPARED } from '../plug-ins.ts';
import { explainUnreadable } from './csv-data-set.ts';

interface Table {
  readonly names: readonly string[];
  readonly rows: readonly string[][];
}

/** Deals each row once in a round. It shuffles as it goes, so that a user's own deck costs only what it has dealt. */
class Deck {
  readonly table: Table;
  readonly #moved = new Map<number, number>();
  #dealt = 0;

  constructor(table: Table) {
    this.table = table;
  }

  deal(shuffled: boolean, rewinds: boolean): string[] | undefined {
    const { rows } = this.table;
    if (this.#dealt >= rows.length) {
      if (!rewinds) return undefined;
      this.#dealt = 0;
      this.#moved.clear();
    }
    const top = this.#dealt++;
    if (!shuffled) return rows[top];
    const place = top + Math.floor(Math.random() * (rows.length - top));
    const row = rows[this.#moved.get(place) ?? place];
    this.#moved.set(place, this.#moved.get(top) ?? top);
    this.#moved.delete(top);
    return row;
  }
}

function compileTableReader(context: ElementContext): (user: User, path: string) => Table {
  const encoding = context.text('fileEncoding');
  const delimiterText = context.text('delimiter');
  const variableNames = context.text('variableNames');
  const ignoreFirstLine = context.flag('ignoreFirstLine');
  return (user, path) => {
    const charset = charsetNamed(encoding(user).trim() || 'UTF-8');
    if (charset === undefined) throw new ElementFailure(`The file encoding "${encoding(user)}" is unknown.`);
    const delimiter = delimiterNamed(delimiterText(user));
    const given = variableNames(user);
    const file = new CsvFile(path, charset, given === '' || ignoreFirstLine(user));
    const layout = { delimiter, quoted: true, recycle: false };
    const rows: string[][] = [];
    for (let row = file.nextRow(layout); row !== undefined; row = file.nextRow(layout)) {
      if (row.length > 1 || row[0] !== '') rows.push(row);
    }
    return { rows, names: (given === '' ? file.columnNames(delimiter) : given.split(',')).map((name) => name.trim()) };
  };
}

export const randomCsvDataSet: ConfigDefinition = {
  kind: 'config',
  title: 'Random CSV Data Set Config',
  tags: ['com.blazemeter.jmeter.RandomCSVDataSetConfig'],
  differences: [NOT_COMPARED, 'The whole file is kept in memory, once for all users.', DATA_SET_KINDNESS],
  compile(context) {
    const fileName = context.text('filename');
    const shuffled = context.flag('randomOrder');
    const rewinds = context.flag('rewindOnTheEndOfList');
    const independent = context.flag('independentListPerThread');
    const readTable = compileTableReader(context);
    const sharedDecks = new Map<string, Deck>();
    requireDataFile(context, fileName);
    inspectDataSet(context, context.template('true'));

    const deckOf = context.perUser((user) => {
      const path = locateDataFile(context.plan, fileName(user));
      try {
        const shared = sharedDecks.get(path) ?? new Deck(readTable(user, path));
        sharedDecks.set(path, shared);
        return independent(user) ? new Deck(shared.table) : shared;
      } catch (error) {
        throw explainUnreadable(error, context);
      }
    });
    context.onParentPass((user) => {
      const deck = deckOf(user);
      const row = deck.deal(shuffled(user), rewinds(user));
      if (row === undefined) throw new UserExit();
      for (const [column, name] of deck.table.names.entries()) {
        if (column < row.length) user.variables.set(name, row[column]);
      }
    });
    return undefined;
  },
};
