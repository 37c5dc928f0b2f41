import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { element, plan, threadGroup } from '../support/jmx.ts';
import { startTarget, workspace } from './support/harness.ts';

const csv = (filename) => element('CSVDataSet', 'Data', { filename, variableNames: 'user', delimiter: ',' });
const readYaml = (space, name) => parse(space.read(name), { version: '1.1' });
const packed = (space, folder = '.') => readYaml(space, `${folder}/kustomization.yaml`).configMapGenerator[0].files;
const noise = (bytes) => createHash('shake256', { outputLength: bytes }).digest();

test('the LoadTest has the files that the plan reads, and sends what the plan sends', async () => {
  const { get, paths } = await startTarget();
  const fragment = element('TestFragmentController', 'Part', {}, get('Part', '/${__FileToString(part.txt)}'));
  const path = '/${user}/${__P(n,no)}/${__P(id,010)}/${__P(two,a)}${__P(two,b)}/${__P(bare)}/${__P(filed,x)}';
  const space = workspace({
    'my tests/Check Out.jmx': plan(
      threadGroup(
        { users: '${__P(users,1)}' },
        csv('${__P(data,users)}-${__threadNum}.csv'),
        get('Get', path),
        element('IncludeController', 'Include', { 'IncludeController.includepath': 'part.jmx' }),
        element('JSR223PostProcessor', 'Script', { scriptLanguage: 'groovy', filename: 'after.groovy' }),
        element('ResultCollector', 'Output', { filename: 'old.jtl' }),
      ),
    ),
    'my tests/part.jmx': plan(fragment),
    'my tests/part.txt': 'part',
    'my tests/after.groovy': 'vars.put("a", "b")',
    'my tests/users-1.csv': 'ann\n',
    'my tests/users-2.csv': 'bob\n',
    'my tests/user.properties': 'filed=hidden',
    'my tests/old.jtl': '',
    'my tests/other.csv': '',
  });
  const result = await space.kubemeter('init', 'my tests/Check Out.jmx');
  expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining("kubectl apply -k 'my tests'") });

  expect(packed(space, 'my tests').sort()).toEqual([
    'Check-Out.jmx=Check Out.jmx',
    'after.groovy',
    'part.jmx',
    'part.txt',
    'user.properties',
    'users-1.csv',
    'users-2.csv',
  ]);
  const { metadata, spec } = readYaml(space, 'my tests/loadtest.yaml');
  expect(metadata.name).toBe('check-out');
  expect(spec.properties).toEqual({ users: 1, data: 'users', n: 'no', id: '010' });
  const published = parse(readFileSync('examples/gitops/kustomize/name-references.yaml', 'utf8'));
  expect(readYaml(space, 'my tests/kustomizeconfig.yaml')).toEqual(published);
  expect(space.read('my tests/loadtest.yaml')).not.toContain('hidden');
  expect(await space.kubemeter('run', 'my tests/loadtest.yaml')).toMatchObject({ code: 0 });
  expect(paths).toEqual(['/ann/no/010/ab/1/hidden', '/part']);
});

test('only what must be is gzipped', async () => {
  const big = 'ann\n'.repeat(500_000);
  const files = {
    'big.csv': big,
    'noise.csv': noise(400_000),
    'a.jmx': plan(threadGroup({}, csv('big.csv'), csv('noise.csv'))),
  };
  const space = workspace(files);
  expect((await space.kubemeter('init', 'a.jmx')).stdout).toContain('kubectl apply --server-side -k .');
  expect(packed(space)).toEqual(['a.jmx', 'big.csv.gz', 'noise.csv']);
  expect(gunzipSync(readFileSync(join(space.folder, 'big.csv.gz'))).toString() === big).toBe(true);
});

test.each([
  ['a file in the way', 'a.csv', { 'kustomization.yaml': 'mine' }, 'found kustomization.yaml'],
  ['a name that is no key', 'a b.csv', { 'a b.csv': 'x' }, /a b.csv cannot go into a ConfigMap.*git, url or volume/],
  [
    'namesakes',
    '',
    { 'x/a.csv': 'x', 'y/a.csv': 'y', 'a.jmx': plan(threadGroup({}, csv('x/a.csv'), csv('y/a.csv'))) },
    /x\/a.csv, y\/a.csv share names.*git, url or volume/,
  ],
  ['too much data', 'a.csv', { 'a.csv': noise(1_100_000) }, /even gzipped.*git, url or volume/],
  ['no plan', 'a.csv', { 'a.jmx': '<html/>' }, 'not a whole JMeter plan'],
])('%s: nothing is written', async (_, data, files, message) => {
  const space = workspace({ 'a.jmx': plan(threadGroup({}, csv(data))), ...files });
  const before = readdirSync(space.folder);
  expect(await space.kubemeter('init', 'a.jmx')).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(space.folder)).toEqual(before);
});
