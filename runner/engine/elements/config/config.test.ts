import { describe, expect, it } from 'vitest';
import {
  argumentRows,
  bag,
  element,
  javaTest,
  plan,
  planWith,
  threadGroup,
  variables,
} from '../../../../test/support/jmx.ts';
import { preparePlan, runPlan } from '../../../../test/support/run-plan.ts';

const csv = (options) => element('CSVDataSet', 'Rows', { filename: 'd.csv', variableNames: 'a,b', ...options });

async function rows(content, options, loops) {
  const jmx = plan(threadGroup({ loops }, csv(options), javaTest('${a}|${b}')));
  return (await runPlan(jmx, { files: { 'd.csv': content } })).labels;
}

describe('CSV Data Set', () => {
  it.each([
    ['keeps a value that a short row lacks', '1,x\n2\n3,y,z\n4,', {}, ['1|x', '2|x', '3|y', '4|', '1|x']],
    ['skips blank lines', '1,x\n\n \n2,y\n\n', {}, ['1|x', '2|y', '1|x']],
    ['takes names from the header', '\ufeff a , b\r\n1,2\r\n', { variableNames: '' }, ['1|2', '1|2']],
    ['skips the first line each time round', 'h\n1\t2', { ignoreFirstLine: true, delimiter: '\\t' }, ['1|2', '1|2']],
    ['marks the end', '1,2', { recycle: false }, ['1|2', '<EOF>|<EOF>']],
    [
      'reads quoted values',
      '"a,b","c""d"\n"1\r\n2",e\nx,y"z',
      { quotedData: true },
      ['a,b|c"d', '1\r\n2|e', '<EOF>|<EOF>'],
    ],
    ['decodes', Buffer.from([0xd6, 0xd0, 44, 49]), { fileEncoding: 'GB2312' }, ['中|1']],
  ])('%s', async (_, content, options, labels) => expect(await rows(content, options, labels.length)).toEqual(labels));

  it('gives every row of a file of many chunks once, and stops the user at its end', async () => {
    const lines = Array.from({ length: 9000 }, (_, index) => `é${index},ü`);
    const labels = await rows(lines.join('\r\n'), { recycle: false, stopThread: true }, -1);
    expect(labels).toEqual(lines.map((line) => line.replace(',', '|')));
  });

  it.each([
    ['shareMode.all', '1234'],
    ['shareMode.group', '1122'],
    ['Current thread', '1111'],
  ])('shares as %s', async (shareMode, seen) => {
    const group = threadGroup({ users: 2 }, javaTest('${a}'));
    const { labels } = await runPlan(plan(csv({ shareMode }), group, group), { files: { 'd.csv': '1\n2\n3\n4' } });
    expect(labels.sort().join('')).toBe(seen);
  });

  it('refuses a missing file, also one named through variables and properties', () => {
    const jmx = plan(variables({ dir: '${__P(dir)}' }), threadGroup({}, csv({ filename: '${dir}/d.csv' })));
    expect(preparePlan(jmx, { properties: { dir: 'data' }, files: { 'data/d.csv': '1' } }).problems).toEqual([]);
    expect(preparePlan(jmx, { properties: { dir: 'gone' } }).problems).toMatchObject([
      {
        severity: 'error',
        code: 'missing-file',
        element: 'Rows',
        line: 5,
        message: expect.stringContaining('gone/d.csv'),
      },
    ]);
  });

  it('fails the run for a missing file whose name only the run can tell', async () => {
    const jmx = plan(threadGroup({}, csv({ filename: '${__threadNum}.csv' }), javaTest('x')));
    await expect(runPlan(jmx)).rejects.toThrow(/plan\.jmx:4: "Rows": The data file .*1\.csv cannot be read/);
  });
});

describe('Counter', () => {
  const counter = (options) => {
    const settings = Object.entries({ name: 'n', start: 1, incr: 1, ...options });
    return element(
      'CounterConfig',
      'Counter',
      Object.fromEntries(settings.map(([key, value]) => [`CounterConfig.${key}`, value])),
    );
  };
  const counted = async (options, group) => {
    const loop = element('LoopController', 'Loop', { 'LoopController.loops': 2 }, counter(options), javaTest('${n}'));
    return (await runPlan(plan(threadGroup(group, loop)))).labels;
  };

  it('wraps and formats', async () => {
    expect(await counted({ incr: 2, end: 5, format: 'u00' }, { loops: 2 })).toEqual(['u01', 'u03', 'u05', 'u01']);
  });

  it('is shared, per user, or reset each iteration', async () => {
    expect((await counted({}, { users: 2 })).sort().join('')).toBe('1234');
    expect((await counted({ per_user: true }, { users: 2 })).sort().join('')).toBe('1122');
    expect((await counted({ per_user: true, reset_on_tg_iteration: true }, { loops: 2 })).join('')).toBe('1212');
  });
});

it('User Defined Variables see earlier tables only, and count wherever they stand', async () => {
  const jmx = planWith(
    { 'TestPlan.user_defined_variables': bag('Arguments', argumentRows({ a: 'one', b: '${a}' })) },
    threadGroup({}, javaTest('${b}|${c}|${d}|${e}'), variables({ c: '${a}', d: '${c}', e: 'early' })),
    variables({ e: 'late' }),
  );
  expect((await runPlan(jmx)).labels).toEqual(['${a}|one|${c}|late']);
});
