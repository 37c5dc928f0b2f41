import { expect, test } from 'vitest';
import { element, plan, threadGroup } from '../../support/jmx.ts';
import { withMark } from '../../support/saved-text.ts';
import { startTarget, workspace } from './harness.ts';

const dataSet = (filename, settings) =>
  element('CSVDataSet', filename, { filename, delimiter: ',', recycle: true, shareMode: 'shareMode.all', ...settings });

export function testSavedFiles(engine, environment = undefined) {
  test("a spreadsheet's files give the requests of clean ones, and a wrong delimiter a warning", async () => {
    const { get, paths } = await startTarget();
    const sets = [
      dataSet('wide.csv', { variableNames: '', delimiter: ';', quotedData: true }),
      dataSet('old.csv', { variableNames: 'city' }),
      dataSet('other.csv', { variableNames: 'x,y' }),
    ];
    const request = get('Get', '/${id}/${__urlencode(${name})}/${__urlencode(${city})}/${__P(word)}');
    const { kubemeter } = workspace(
      {
        'p.jmx': withMark(plan(threadGroup({ loops: 2 }, ...sets, request)).replaceAll('\n', '\r\n')),
        'wide.csv': withMark('sep=;\r\nid;name\r\n1;"é;"""\r\n2;b\r\n\r\n', 'utf-16le'),
        'old.csv': Buffer.from('Köln\r\n\r\n', 'latin1'),
        'other.csv': '1;2\n',
        'user.properties': withMark('word=w\r\n', 'utf-16le'),
      },
      environment,
    );
    const flags = ['--engine', engine, '--replicas', '2', '--split-file', 'wide.csv'];
    const { code, stderr } = await kubemeter('run', 'p.jmx', ...flags);
    const [first, second] = ['/1/%C3%A9%3B%22/K%C3%B6ln/w', '/2/b/K%C3%B6ln/w'];
    expect([code, paths.toSorted()], stderr).toEqual([0, [first, first, second, second]]);
    expect(stderr).toContain('other.csv:1: values are separated by ";"');
    expect(stderr).toContain('old.csv:1: text that is not UTF-8 is read as Windows-1252');
  });
}
