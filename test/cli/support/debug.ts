// What `kubemeter debug` shows, which must be the same on both engines.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  failing,
  flowControl,
  fragment,
  include,
  loop,
  moduleAt,
  parentTransaction,
  transaction,
} from '../../support/controller-jmx.ts';
import { cookieManager, headerManager, httpRequest } from '../../support/http-jmx.ts';
import { element, javaTest, plan, threadGroup, variables } from '../../support/jmx.ts';
import { BACKEND, backendListener, resultWriter } from '../../support/listener-jmx.ts';
import { assertion, json, regex, SUBSTRING } from '../../support/reader-jmx.ts';
import { response, startRecordingServer } from '../../support/recording-server.ts';
import { beanShell, jsr223 } from '../../support/script-jmx.ts';
import { openModelGroup } from '../../support/shape-jmx.ts';
import { dataObject, loadTest, workspace } from './harness.ts';

const HOUR = 3_600_000;
const PASSWORD = 'Zq7xK2w &"é';
const HTML = ['Content-Type: text/html'];

const ANSWERS = {
  '/start': { status: '302 Found', headers: ['Location: /page', 'Set-Cookie: id=7'], body: '' },
  '/page': { headers: HTML, body: '<img src="/logo">token=abc\x1b[2J' },
  '/logo': { headers: ['Content-Type: image/png'], body: '\x00\x01\x02\x03\x04\x05' },
  '/long': { body: `${'x'.repeat(5000)}END` },
};

async function shop() {
  const server = await startRecordingServer((request) => response(ANSWERS[request.target]));
  onTestFinished(server.close);
  const at = (label, path, fields = {}, ...children) =>
    httpRequest(label, { domain: '127.0.0.1', port: server.port, path, ...fields }, ...children);
  return { server, at };
}

export function testDebug(engine, environment = undefined) {
  const debug = (files, ...args) => {
    const place = workspace(files, environment);
    return place
      .kubemeter('debug', Object.keys(files)[0], '--engine', engine, ...args)
      .then((ended) => ({ ...ended, ...place }));
  };
  const labelsIn = ({ entries }) => entries.map((entry) => entry.label ?? entry.name ?? entry.kind);

  test('a pass shows requests, responses, variables, assertions and scripts in order', async () => {
    const { server, at } = await shop();
    const jmx = plan(
      variables({ shop: 'demo' }),
      threadGroup(
        { users: 50, loops: -1, rampUp: 3600 },
        cookieManager(),
        element('ConstantTimer', 'Think', { 'ConstantTimer.delay': HOUR }),
        resultWriter('written.jtl'),
        backendListener(`${BACKEND}influxdb.InfluxdbBackendListenerClient`, {
          influxdbMetricsSender: `${BACKEND}influxdb.HttpMetricsSender`,
          influxdbUrl: `http://127.0.0.1:${server.port}/write`,
        }),
        transaction(
          'Visit',
          at(
            'Home',
            '/start',
            { follow_redirects: true, image_parser: true },
            jsr223('PreProcessor', 'Prepare', 'vars.put("n", "1")\nlog.info("preparing")'),
            regex('token=(\\w+)', { refname: 'token' }),
            regex('absent=(\\w+)', { refname: 'lost' }),
            assertion(SUBSTRING, ['token']),
          ),
        ),
        flowControl('pause', { duration: HOUR }),
        at(
          'Long',
          '/long',
          {},
          headerManager(['X-Token', '${token} ${typo}']),
          jsr223('PostProcessor', 'Broken', 'println "printed"\nif (true) {\n  "x".toInteger()\n}'),
          assertion(SUBSTRING, ['Welcome']),
        ),
        at('Logo', '/logo'),
      ),
    );
    const { code, stdout, folder } = await debug({ 'p.jmx': jmx });
    const lineOf = (name) => jmx.split('\n').findIndex((line) => line.includes(`testname="${name}"`)) + 1;
    const base = `http://127.0.0.1:${server.port}`;
    let from = 0;
    for (const text of [
      '=== Users ===',
      'set     shop = demo',
      '#1 Home  ok',
      `log     preparing  ("Prepare", line ${lineOf('Prepare')})`,
      'set     n = 1',
      `> GET ${base}/start`,
      '< 302 Found',
      `> GET ${base}/page`,
      '> Cookie: id=7',
      'token=abc\\x1b[2J',
      `+ GET ${base}/logo  ok`,
      `set     token = abc  ("Regex", line ${lineOf('Regex')})`,
      `nothing found, so lost has its default, none  ("Regex", line ${lineOf('Regex') + 1})`,
      `passed  Check  (line ${lineOf('Check')})`,
      'Transaction Visit  ok',
      '#2 Long  FAILED',
      '> X-Token: abc ${typo}',
      '(5,003 B in all; --full shows it)',
      '${typo} is not set, and stayed as text in the headers',
      'log     printed  ("Broken"',
      `line 3 of the script: java.lang.NumberFormatException: For input string: "x"  ("Broken", line ${lineOf('Broken')})`,
      'FAILED  Check',
      'expected to contain /Welcome/',
      '(6 B of binary data)',
      'Failed: 3 samples, 1 failed, 1 failed assertion, 1 error, 1 extractor found nothing, 1 unresolved variable',
    ]) {
      expect(stdout.slice(from)).toContain(text);
      from = stdout.indexOf(text, from);
    }
    expect(stdout).not.toMatch(/END|[^\P{Cc}\n]/u);
    expect(code).toBe(1);
    expect(server.requests.map(({ target }) => target)).toEqual(['/start', '/page', '/logo', '/long', '/logo']);
    expect(existsSync(join(folder, 'written.jtl'))).toBe(false);
  });

  test('each group makes one pass, and an endless loop ends at the limit', async () => {
    const late = { 'ThreadGroup.scheduler': true, 'ThreadGroup.delay': 3600, 'ThreadGroup.duration': 3600 };
    const jmx = plan(
      threadGroup({ tag: 'PostThreadGroup', name: 'After', users: 3 }, javaTest('clean')),
      threadGroup({ name: 'Endless', ...late }, loop('Loop', -1, javaTest('again'))),
      threadGroup({ name: 'Idle' }, loop('Loop', -1, flowControl('pause', { duration: HOUR }))),
      threadGroup({ name: 'Off', users: '${__P(off,0)}' }, javaTest('never')),
      openModelGroup('pause(1 hour) rate(5/s)', parentTransaction('outer', parentTransaction('inner', javaTest('a')))),
      threadGroup({ tag: 'SetupThreadGroup', name: 'Before', loops: 5 }, javaTest('${__P(first)}')),
    );
    const { code, stdout } = await debug({ 'p.jmx': jmx }, '--json', '--max-samples', '2', '-Jfirst=seed');
    const report = JSON.parse(stdout);
    expect(labelsIn(report)).toEqual([
      ...['Before', 'seed', 'Endless', 'again', 'again', 'limit', 'Idle', 'limit', 'Off'],
      ...[expect.any(String), 'a', 'inner', 'outer', 'After', 'clean'],
    ]);
    expect(report.entries[5]).toEqual({ kind: 'limit', of: 'samples', limit: 2, group: 'Endless' });
    expect([code, report]).toMatchObject([0, { version: 1, engine, passed: true, summary: { samples: 5 } }]);
  });

  test('--group chooses what runs, and --label only what is shown', async () => {
    const jmx = plan(
      threadGroup({ tag: 'SetupThreadGroup', name: 'Before' }, javaTest('seed')),
      threadGroup({ name: 'Other' }, javaTest('pay elsewhere')),
      threadGroup(
        { name: 'Off', users: 0 },
        javaTest('hidden', {}, beanShell('PostProcessor', 'Bad', 'Integer.parseInt("x");')),
        ...['{"a":"1"}', '{"a":"1"}', '{}'].map((ResultData) => javaTest('Pay', { ResultData }, json('$.a'))),
      ),
    );
    const { code, stdout } = await debug({ 'p.jmx': jmx }, '--json', '--group', 'Off', '--label', 'pay');
    const report = JSON.parse(stdout);
    expect(labelsIn(report)).toEqual(['Before', 'Off', 'Pay', 'Pay', 'Pay']);
    expect(report.entries.slice(2).map(({ after }) => after.find(({ name }) => name === 'v'))).toMatchObject([
      { kind: 'variable', value: '1' },
      { kind: 'variable', value: '1' },
      { kind: 'noMatch', value: 'none', isDefault: true },
    ]);
    expect([code, report.summary]).toMatchObject([1, { samples: 5, failedSamples: 0, errors: 1 }]);
  });

  test('a used module names its file, and an action on errors says why the pass ends', async () => {
    const part = plan(element('TestFragmentController', 'Part', {}, jsr223('Sampler', 'included', '"gi" + "ven"')));
    const jmx = plan(
      fragment('Shared', javaTest('shared')),
      threadGroup(
        { onError: 'stopthread' },
        moduleAt('Shared'),
        include('part.jmx'),
        failing('bad'),
        javaTest('never'),
      ),
    );
    const { code, stdout } = await debug({ 'p.jmx': jmx, 'part.jmx': part });
    expect(stdout).toMatch(/#1 shared .* line 4\n[^#]*#2 included .* part.jmx:4\n {2}< 200 OK\n {2}< given\n/);
    expect(stdout).toMatch(/#3 bad {2}FAILED[^#]*after an error is "Stop Thread"\n\nFailed: 3 samples/);
    expect(code).toBe(1);
  });

  test('a failed assert names its element, also where it ends the user', async () => {
    const soft = javaTest('a', {}, jsr223('Assertion', 'Soft', 'assert 1 == 2'));
    const jmx = plan(threadGroup({}, soft, jsr223('Sampler', 'Hard', '\nassert false'), javaTest('never')));
    const { code, stdout } = await debug({ 'p.jmx': jmx });
    expect(stdout).toMatch(/FAILED {2}Soft {2}\(line 5\)[^#]*line 2 of the script: .*"Hard", line 6.*its user/s);
    expect(stdout).toContain('1 failed assertion, 2 errors');
    expect([code, stdout.includes('never')]).toEqual([1, false]);
  });

  test.each([['--full'], ['--json']])('with %s, bodies are whole and Secrets stay masked', async (flag) => {
    const { server, at } = await shop();
    const script =
      'vars.put("copy", props.get("password"))\nlog.info(vars.get("copy"))\nthrow new Exception(vars.get("copy"))';
    const jmx = plan(
      threadGroup(
        {},
        at('As ${__P(password)}', '/long', {}, jsr223('PostProcessor', 'Leaky', script)),
        at('Query', '/?p=${__urlencode(${copy})}', {}, assertion(SUBSTRING, ['${copy}'])),
      ),
    );
    const yaml = loadTest(
      { plan: { inline: jmx }, propertiesFrom: [{ secretRef: { name: 'login' } }] },
      dataObject('Secret', 'login', { stringData: { password: PASSWORD } }),
    );
    const { stdout, stderr, temporary } = await debug({ 't.yaml': yaml }, flag);
    expect(server.requests[1].target).toContain('Zq7xK2w');
    for (const text of ['xEND', 'As [secret:password]', '?p=[secret:password]', 'Exception: [secret:password]']) {
      expect(stdout).toContain(text);
    }
    expect(stdout + stderr).not.toContain('Zq7xK2w');
    expect(stdout).not.toContain(temporary);
  });
}
