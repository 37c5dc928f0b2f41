import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { include } from '../../../test/support/controller-jmx.ts';
import { element, javaTest, plan, threadGroup } from '../../../test/support/jmx.ts';
import { groovy } from '../../../test/support/jvm-jmx.ts';
import { dataSet, LAPTOP_FILES, LAPTOP_LABELS } from '../../../test/support/laptop-plan.ts';
import { preparePlan, runPlan } from '../../../test/support/run-plan.ts';
import { scratchFolder } from '../../../test/support/scratch.ts';
import { SourceFiles } from './source-files.ts';

const reading = (path) => plan(threadGroup({}, dataSet(path), javaTest('${user}')));
/** Each file holds its own path. */
const filesAt = (...paths) => Object.fromEntries(paths.map((path) => [path, `${path}\n`]));
const findings = ({ problems }) => problems.map(({ severity, code }) => `${severity} ${code}`);

function inScratchFolder() {
  const before = process.cwd();
  process.chdir(scratchFolder());
  onTestFinished(() => process.chdir(before));
}

describe('a path of another machine', () => {
  test.each([
    ['C:\\Users\\ann\\users.csv', 'data/users.csv'],
    ['c:/Users/ann/users.csv', 'users.csv'],
    ['/Users/ann/users.csv', 'a/b/users.csv', '.git/users.csv', 'node_modules/p/users.csv'],
    ['\\\\server\\share\\users.csv', 'users.csv'],
    ['data\\users.csv', 'data/users.csv', 'old/data/users.csv'],
    ['data/users.csv', 'users.csv'],
    ['${__P(folder,/nowhere)}/users.csv', 'users.csv'],
    ['C:\\load\\Prod\\users.csv', 'x/prod/users.csv', 'x/test/users.csv', 'users.csv'],
    ['C:\\Users.CSV', 'users.csv'],
    ['C:\\Users.csv', 'a/Users.csv', 'b/users.csv'],
    ['/Users/ann/cafe\u0301.csv', 'caf\u00e9.csv'],
  ])('%s reads %s, and says so', async (path, meant, ...others) => {
    const run = await runPlan(reading(path), { files: filesAt(meant, ...others) });
    expect([run.labels, findings(run), run.logged]).toEqual([[meant], ['warning relocated-file'], []]);
    expect(run.problems[0]).toMatchObject({ element: 'Data', message: expect.stringContaining(`so ${meant} of`) });
  });

  test('a file that is in its place wins', async () => {
    const elsewhere = join(scratchFolder(), 'users.csv');
    writeFileSync(elsewhere, 'elsewhere\n');
    const files = filesAt('users.csv', 'old/users.csv');
    expect(await runPlan(reading('users.csv'), { files })).toMatchObject({ labels: ['users.csv'], problems: [] });
    expect(await runPlan(reading(elsewhere), { files })).toMatchObject({ labels: ['elsewhere'], problems: [] });
  });

  test.each([reading('C:\\x\\u.csv'), plan(threadGroup({}, include('/x/u.csv')))])('namesakes are listed %#', (jmx) => {
    expect(preparePlan(jmx, { files: filesAt('u.csv', 'old/u.csv') }).problems).toMatchObject([
      { severity: 'error', code: 'ambiguous-file', message: expect.stringContaining('old/u.csv, u.csv') },
    ]);
  });

  test('no file of the name is an error', () => {
    expect(findings(preparePlan(reading('C:\\u.csv'), { files: filesAt('u.csv.bak') }))).toEqual([
      'error missing-file',
    ]);
  });

  test('a name that only the run knows is logged once', async () => {
    const jmx = plan(threadGroup({ users: 3 }, dataSet('${unset}/users.csv'), javaTest('${user}')));
    const { labels, logged } = await runPlan(jmx, { files: { 'd/users.csv': 'ann\n' } });
    expect([labels, logged]).toEqual([['ann', 'ann', 'ann'], [expect.stringContaining('so d/users.csv of')]]);
  });

  test('every kind of file is found', async () => {
    inScratchFolder();
    expect((await runPlan(LAPTOP_FILES['plan.jmx'], { files: LAPTOP_FILES })).labels).toEqual(LAPTOP_LABELS);
  });

  test('a script finds it, but is not told of a file that a folder here lacks', async () => {
    const script = String.raw`SampleResult.sampleLabel = [new File('C:\\x\\u.csv').text.trim(),
      new File('gone/u.csv').exists(), new File('u.csv').exists(), new File('/Users/ann/u.csv').delete()].join(' ')`;
    const { labels, folder } = await runPlan(plan(threadGroup({}, groovy('s', script))), { files: filesAt('d/u.csv') });
    expect([labels, existsSync(join(folder, 'd/u.csv'))]).toEqual([['d/u.csv true false false'], true]);
  });
});

test.each([
  ['C:\\Users\\ann\\..\\..\\..\\tokens.csv', 'C/Users/ann/tokens.csv'],
  ['/Users/ann/out/tokens.csv', 'Users/ann/out/tokens.csv'],
])('what a script writes to %s is kept, and read back before an old copy', async (path, moved) => {
  inScratchFolder();
  const script = `def file = new File(${JSON.stringify(path)})
    file.text = 'gone'; assert file.delete(); file.text = ''
    new FileWriter(file).withCloseable { it.write('fr') }; file << 'esh'`;
  const jmx = plan(
    threadGroup({ tag: 'SetupThreadGroup' }, groovy('write', script)),
    threadGroup({}, dataSet(path), javaTest('${user}')),
  );
  const { labels, logged } = await runPlan(jmx, { files: filesAt('tokens.csv') });
  expect([labels, logged]).toEqual([['write', 'fresh'], [expect.stringContaining(moved)]]);
  expect(readFileSync(join('kubemeter-output', moved), 'utf8')).toBe('fresh');
});

test("a listener's file on a Windows drive is moved", async () => {
  inScratchFolder();
  const listener = element('ResultCollector', 'Log', { filename: 'C:\\out\\log.csv' });
  expect(findings(await runPlan(plan(threadGroup({}, javaTest('one'), listener))))).toEqual(['warning output-moved']);
  expect(readFileSync('kubemeter-output/C/out/log.csv', 'utf8')).toContain(',one,');
});

describe('the search', () => {
  test('counts a file once whatever links lead to it, and ends at a loop', () => {
    const top = scratchFolder();
    mkdirSync(join(top, '..data'));
    writeFileSync(join(top, '..data/u.csv'), '');
    symlinkSync('..data/u.csv', join(top, 'u.csv'));
    symlinkSync('..data', join(top, 'again'));
    symlinkSync('.', join(top, 'loop'));
    symlinkSync('nowhere', join(top, 'broken'));
    expect(new SourceFiles([top]).matching('C:\\u.csv')).toEqual(['u.csv']);
  });

  test('takes nothing from a folder that it cannot search to the end', () => {
    const { folder } = preparePlan('', { files: filesAt('a/u.csv', 'b/u.csv', 'b/v.csv') });
    const folders = [folder, join(folder, 'b')];
    expect([6, 5, 1].map((limit) => new SourceFiles(folders, limit).matching('/u.csv'))).toEqual([
      ['a/u.csv', 'b/u.csv'],
      ['u.csv'],
      [],
    ]);
  });
});
