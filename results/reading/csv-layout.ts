const REQUIRED = ['timeStamp', 'elapsed', 'label', 'success'] as const;
const OPTIONAL = [
  'responseCode',
  'responseMessage',
  'failureMessage',
  'threadName',
  'bytes',
  'sentBytes',
  'allThreads',
  'URL',
  'dataType',
  'grpThreads',
  'Latency',
  'IdleTime',
  'Connect',
] as const;

export type Column = (typeof REQUIRED | typeof OPTIONAL)[number];

/** The place of each of JMeter's columns, or -1, and the number of all. */
export type Layout = Record<Column | 'width', number>;

/** The first of a name counts, since sample variables follow JMeter's own columns and may be named like one. */
export function layoutOf(names: readonly string[]): Layout {
  const plain = names.map((name) => name.trim().toLowerCase());
  const places = [...REQUIRED, ...OPTIONAL].map((name) => [name, plain.indexOf(name.toLowerCase())]);
  return Object.fromEntries([...places, ['width', plain.findLastIndex(Boolean) + 1]]);
}

export function missingColumns(names: readonly string[]): string[] {
  const layout = layoutOf(names);
  return REQUIRED.filter((name) => layout[name] < 0);
}

export function isHeader(texts: readonly string[]): boolean {
  return missingColumns(texts).length <= REQUIRED.length - 2;
}

/** What the file itself says comes first: Excel's `sep=` line, or the character after the first heading. */
export function delimiterOf(head: string, configured: string | undefined): string {
  const line = /[^\r\n]+/.exec(head)?.[0] ?? '';
  const stated = /^"?sep=(.)/i.exec(line) ?? /^"?timeStamp"?([^\w" ])/.exec(line);
  if (stated?.[1]) return stated[1];
  const unquoted = line.replace(/"[^"]*"/g, '');
  if (configured && unquoted.includes(configured)) return configured;
  return [',', ';', '\t', '|'].reduce((a, b) => (unquoted.split(b).length > unquoted.split(a).length ? b : a));
}
