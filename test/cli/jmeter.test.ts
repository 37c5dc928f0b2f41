import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { JTL_HEADER } from '../../results/jtl/csv-row.ts';
import { eventually, startTarget, workspace } from './support/harness.ts';

test('appends to a result file under one header, and exits 0 though samples fail', async () => {
  const target = await startTarget();
  const { kubemeter, read, rows } = workspace({ 'a.jmx': target.planFor('/fail', { users: 3, loops: 10 }) });
  for (const _ of [1, 2]) {
    const { code, stdout } = await kubemeter('-n', '-t', 'a.jmx', '-l', 'new/out.jtl');
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /^summary = {5}30 in \d\d:\d\d:\d\d = +[\d.]+\/s Avg: +\d+ Min: .* Err: {4}30 \(100\.00%\)$/m,
    );
  }
  expect(read('new/out.jtl').lastIndexOf(JTL_HEADER)).toBe(0);
  expect([rows('new/out.jtl').length, target.paths.length]).toEqual([60, 60]);
});

test('takes -J and -q in their order, as JMeter 5.6.3 does', async () => {
  const target = await startTarget();
  const { kubemeter } = workspace({
    'a.jmx': target.planFor([...'abcdu'].map((name) => `/\${__P(${name},none)}`).join('')),
    'q.properties': 'a=file\nb=file\nc=file\n',
    'user.properties': 'u=user\nb=user\n',
  });
  await kubemeter('-Ja=flag', '-n', '-t', 'a.jmx', '-q', 'q.properties', '-J', 'b=flag', '-Jc=', '-Jd=x=y');
  expect(target.paths).toEqual(['/file/flag/none/x=y/user']);
});

test.each([
  ['-n -t absent.jmx -l out.jtl', 'absent.jmx'],
  ['-n -t text.jmx -l out.jtl', 'text.jmx'],
  ['-n -t a.jmx -l a.jmx/out.jtl', 'a.jmx/out.jtl'],
  ['-n -t a.jmx -q absent.properties', 'absent.properties'],
  ['-n -t a.jmx -R remote', '--replicas'],
  ['-n -t a.jmx -e -o report', 'Add -l FILE'],
  ['-n -g out.jtl -o report', '-g runs no test'],
  ['-n -t a.jmx -H localhost', '-H and -P'],
  ['-n -t a.jmx -p absent.properties', 'absent.properties'],
  ['-n -t a.jmx -j a.jmx/run.log', 'a.jmx/run.log'],
  ['-n -t a.jmx -L LOUD', 'no such level'],
  ['-n -t a.jmx -l out.jtl -Jjmeter.save.saveservice.timestamp_format=bb', 'timestamp_format'],
  ['-n -t a.jmx -l out.jtl -Jjmeter.save.saveservice.default_delimiter=ab', 'default_delimiter'],
  ['-t a.jmx', '--nongui'],
])('kubemeter %s exits 1 before any load', async (line, cause) => {
  const target = await startTarget();
  const { kubemeter, folder } = workspace({ 'a.jmx': target.planFor('/'), 'text.jmx': 'not a plan' });
  expect(await kubemeter(...line.split(' '))).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  expect(target.paths).toEqual([]);
  expect(existsSync(join(folder, 'out.jtl'))).toBe(false);
});

test('Ctrl-C keeps every sample', async () => {
  const target = await startTarget();
  const { start, rows } = workspace({ 'a.jmx': target.longPlan() });
  const run = start(['-n', '-t', 'a.jmx', '-l', 'out.jtl']);
  await eventually(() => expect(target.paths.length).toBeGreaterThan(5));
  run.pressCtrlC();
  expect(await run.ended).toMatchObject({ code: 130 });
  expect(rows('out.jtl')).toHaveLength(target.paths.length);
});
