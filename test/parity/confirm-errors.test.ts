import { join } from 'node:path';
import { expect, test } from 'vitest';
import { element, plan, threadGroup } from '../support/jmx.ts';
import { folderWith } from '../support/scratch.ts';
import { doubtAbout } from './folder/confirm-errors.ts';

const planOf = (group, settings) =>
  plan(threadGroup(group, element('CSVDataSet', 'Rows', { filename: 'a.csv', ...settings })));

test.for([
  [undefined, { 'p.jmx': planOf({}) }],
  ['the file is there', { 'p.jmx': planOf({}), 'a.csv': '1' }],
  ['no user reaches the element', { 'p.jmx': planOf({ users: '${__P(users,0)}' }) }],
  ['no user reaches the element', { 'p.jmx': planOf({}, { enabled: false }) }],
  ['the element names no such file', { 'p.jmx': planOf({}, { filename: 'b.csv' }) }],
])('the doubt about a missing file is: %s', ([doubt, files]) => {
  const folder = folderWith(files);
  const file = join(folder, 'p.jmx');
  expect(doubtAbout({ code: 'missing-file', file, line: 4, message: '"a.csv" is missing' }, file)).toBe(doubt);
});
