import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { workspace } from '../cli/support/harness.ts';
import { withMark } from '../support/saved-text.ts';
import { csvDataSet, loadTest, oneRequest, plan, request, test } from './support/harness.ts';

test('files from Windows pass through init and a ConfigMap, and status names doubts', async ({ namespace, target }) => {
  const sets = [csvDataSet('wide.csv', 'a,b'), csvDataSet('marked.csv', 'c'), csvDataSet('other.csv', 'x,y')];
  const jmx = plan(...sets, request('Home', '/${a}/${b}/${c}/${__urlencode(${__P(city)})}'));
  const space = workspace({
    'p.jmx': withMark(jmx.replaceAll('\n', '\r\n'), 'utf-16le'),
    'wide.csv': withMark('sep=;\r\n1;2\r\n\r\n', 'utf-16le'),
    'marked.csv': withMark('3\r\n'),
    'other.csv': '4;5\n',
    'user.properties': Buffer.from('city=Köln\r\n', 'latin1'),
  });
  expect(await space.kubemeter('init', 'p.jmx', '--name', 'saved')).toMatchObject({ code: 0 });
  appendFileSync(join(space.folder, 'loadtest.yaml'), '  thresholds: [{expect: p59 < 9m, label: home}]\n');
  await namespace.kubectl('apply', '--kustomize', space.folder);

  const { message, warnings } = await namespace.finalStatus('saved');
  expect(JSON.stringify(await target.requests())).toContain('"/1/2/3/K%C3%B6ln"');
  expect(message).toContain('Did you mean "Home"?');
  for (const doubt of ['other.csv:1: values are separated by ";"', 'user.properties:1', 'Did you mean "p95"?']) {
    expect(warnings).toContainEqual(expect.stringContaining(doubt));
  }
});

test.for([
  ['errorrate < 1%', 'Did you mean "errorRate"?'],
  ['p(95) < 1s', 'Did you mean "p95"?'],
  ['errorRate < lots', /baseline \+ 10%"$/m],
])('kubectl apply says what %s may mean', async ([text, hint], { namespace }) => {
  const applied = namespace.apply(loadTest('typo', { ...oneRequest, thresholds: [{ expect: text }] }));
  await expect(applied).rejects.toThrow(hint);
});
