import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exchange } from '../../authoring/plan/testing/exchanges.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { newCommand } from '../program/command.ts';
import { addPlanFlags } from './plan-flags.ts';
import { savePlan } from './save-plan.ts';

function prepare(folder, ...args) {
  const printed = [];
  const output = { write: (text) => printed.push(text) };
  const state = { stdout: output, stderr: output };
  const command = newCommand('record', state);
  const read = addPlanFlags(command, join(folder, 'a.jmx'));
  command.parse(args, { from: 'user' });
  const flags = read();
  const save = (...exchanges) => {
    savePlan(exchanges, flags, state);
    return printed.join('');
  };
  return { flags, save };
}

const modeOf = (...path) => statSync(join(...path)).mode & 0o777;

test('writes the plan and its files for the owner alone, and says what it did', () => {
  const folder = scratchFolder();
  const printed = prepare(folder, '--exclude', '(?i)PING').save(
    exchange('POST /orders', { body: Buffer.of(0xff), gives: { id: 7 } }),
    ...['/orders/7', '/a.css', '/ping'].map((path) => exchange(`GET ${path}`)),
  );
  expect(['a.jmx', 'a-files', 'a-files/1/body.bin'].map((path) => modeOf(folder, path))).toEqual([0o600, 0o700, 0o600]);
  expect(printed).toContain('a.jmx: 2 requests in 1 transaction');
  expect(printed).toContain('Correlated ${order_id}: from POST /orders, sent in 1 request');
  expect(printed).toContain('Left out 1 request for static assets');
  expect(printed).toContain('Left out 1 request that --exclude matches');
});

test('refuses a plan that exists, and steps aside from one that appears later', () => {
  const folder = scratchFolder();
  const { save } = prepare(folder);
  writeFileSync(join(folder, 'a.jmx'), 'mine');
  expect(() => prepare(folder)).toThrow(/a\.jmx exists/);
  expect(save(exchange('GET /'))).toContain('a-2.jmx');
  expect(readFileSync(join(folder, 'a.jmx'), 'utf8')).toBe('mine');
});

test('--force replaces a link, not the file that it leads to', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'other'), 'mine');
  symlinkSync('other', join(folder, 'a.jmx'));
  prepare(folder, '--force').save(exchange('GET /'));
  expect([readFileSync(join(folder, 'other'), 'utf8'), modeOf(folder, 'a.jmx')]).toEqual(['mine', 0o600]);
});

test('writes nothing if every request is left out', () => {
  const folder = scratchFolder();
  expect(() => prepare(folder, '--include', 'api').save(exchange('GET /'))).toThrow(/1 request that no --include/);
  expect(readdirSync(folder)).toEqual([]);
});

test('reads durations and variables', () => {
  const { flags } = prepare(scratchFolder(), '--pause', '2.5s', '--max-think-time', '0', '--var', 'q=a=b');
  expect(flags.options).toMatchObject({ pauseMs: 2500, maxThinkTimeMs: 0, variables: new Map([['q', 'a=b']]) });
});

test.each([
  [['--include', '*.js'], /regular expression/],
  [['--var', 'server'], /name=value/],
  [['--var', 'a=1', '--var', 'a=2'], /has a value already/],
  [['--pause', '5'], /such as 500ms/],
  [['--out', 'plan.har'], /ends in \.jmx/],
  [['--out', 'no/such/folder/a.jmx'], /cannot be written/],
])('refuses %j', (args, message) => {
  expect(() => prepare(scratchFolder(), ...args)).toThrow(message);
});
