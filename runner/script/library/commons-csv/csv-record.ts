import { JList, JMap } from '../../runtime/collections/index.ts';
import { asString } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';

export class CsvRecord extends JavaObject {
  readonly className = 'org.apache.commons.csv.CSVRecord';
  readonly values: readonly string[];
  readonly header: readonly string[];
  readonly number: number;

  constructor(values: readonly string[], header: readonly string[], number: number) {
    super();
    this.values = values;
    this.header = header;
    this.number = number;
  }

  override [Symbol.iterator](): Iterator<Value> {
    return this.values.values();
  }
}

function get({ values, header }: CsvRecord, column: Value): string {
  const value = values[typeof column === 'number' ? column : header.indexOf(asString(column))];
  if (value === undefined)
    throw illegalArgument(`Mapping for ${column} not found, expected one of [${header.join(', ')}]`);
  return value;
}

export const CSV_RECORD = defineClass<CsvRecord>({
  name: 'org.apache.commons.csv.CSVRecord',
  parents: ['java.lang.Iterable'],
  methods: {
    get,
    size: (self) => self.values.length,
    getRecordNumber: (self) => BigInt(self.number),
    isMapped: (self, name) => self.header.includes(asString(name)),
    toList: (self) => new JList([...self.values]),
    toMap: ({ header, values }) =>
      new JMap(header.slice(0, values.length).map((name, index) => [name, values[index] ?? null])),
  },
  returns: { get: 'java.lang.String' },
});
