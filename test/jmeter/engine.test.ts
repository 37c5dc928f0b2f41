import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { eventually, startTarget, workspace } from '../cli/support/harness.ts';
import { jmeterHome } from '../support/jmeter-home.ts';
import { element, javaTest, plan, planWith, threadGroup } from '../support/jmx.ts';
import { groovy, jdbcPool } from '../support/jvm-jmx.ts';
import { scratchFolder } from '../support/scratch.ts';

const JMETER_HOME = jmeterHome();
const JVM_ARGS = '-XX:TieredStopAtLevel=1';
const RUN = ['run', 'p.jmx', '--out', 'out', '--json'];
const ON_JMETER = [...RUN, '--engine', 'jmeter'];
const space = (files, environment = {}) => workspace(files, { JMETER_HOME, JVM_ARGS, ...environment });
const statusOf = async (ended) => JSON.parse((await ended).stdout);
const once = (...children) => plan(threadGroup({}, ...children));
/** Only JMeter has this element, and by itself it does nothing. */
const pool = jdbcPool({ dbUrl: 'jdbc:postgresql://127.0.0.1:1/none' });

test('Auto runs on JMeter and merges its runners, whatever format the properties ask for', async () => {
  const target = await startTarget();
  const label = 'Say "é", please';
  const { kubemeter, temporary } = space({
    'p.jmx': plan(pool, threadGroup({ users: 3, loops: 20 }, target.get(label, '/${__P(kubemeter.runner)}'))),
    'user.properties': ['output_format=xml', 'label=false', 'timestamp_format=HH:mm', 'default_delimiter=;']
      .map((setting) => `jmeter.save.saveservice.${setting}\n`)
      .join('')
      .concat('sample_variables=label,other\n'),
  });
  expect(await statusOf(kubemeter(...RUN, '--replicas', '2'))).toMatchObject({
    phase: 'Passed',
    engine: 'JMeter',
    engineReason: expect.stringMatching(/p\.jmx:\d+: "Database": The element JDBCDataSource/),
    labels: [{ label, samples: 120, errors: 0 }],
  });
  expect(target.paths.toSorted()).toEqual([...Array(60).fill('/0'), ...Array(60).fill('/1')]);
  expect(readdirSync(temporary)).toEqual([]);
});

test('a secret arrives whole, and the JVM has neither it on its command line nor a port', async () => {
  const secret = 'hunter2 é=\\#';
  const script = `
    def own = new File('/proc/self/fd').listFiles().findResults {
      try { java.nio.file.Files.readSymbolicLink(it.toPath()).toString() } catch (ignored) { null }
    }
    def sockets = ['tcp', 'tcp6', 'udp', 'udp6'].collectMany { new File('/proc/net', it).readLines() }
    new File('seen.json').text = groovy.json.JsonOutput.toJson([
      secret: props.get('password'), command: new File('/proc/self/cmdline').text,
      ports: sockets.findAll { own.contains('socket:[' + it.trim().split(/ +/)[9] + ']') }])`;
  const { kubemeter, read } = space({ 'p.jmx': once(groovy('Look', script)) });
  const flags = ['-J', `password=${secret}`, '-J', 'beanshell.server.port=19000'];
  expect(await statusOf(kubemeter(...ON_JMETER, ...flags))).toMatchObject({ phase: 'Passed' });
  const seen = JSON.parse(read('seen.json'));
  expect(seen).toMatchObject({ secret, ports: [], command: expect.stringContaining('-Xmx') });
  expect(seen.command + read('out/runner-0.log')).not.toContain('hunter2');
});

test("jars in the plan's lib folder are on the class path", async () => {
  const { kubemeter, folder } = space({
    'p.jmx': once(groovy('Call', 'SampleResult.sampleLabel = Own.NAME; log.info("from the script")')),
    'Own.java': 'public class Own { public static String NAME = "from the jar"; }',
  });
  mkdirSync(join(folder, 'lib'));
  execFileSync('sh', ['-c', 'javac Own.java && jar cf lib/own.jar Own.class && rm Own.*'], { cwd: folder });
  expect((await statusOf(kubemeter(...ON_JMETER))).labels).toMatchObject([{ label: 'from the jar', errors: 0 }]);
});

test.each([
  ['a plug-in', element('com.example.Absent', 'X'), 'JMeter has no class com.example.Absent. Put its jar'],
  ['a driver', jdbcPool({ driver: 'com.example.Driver' }), 'cannot load the JDBC driver com.example.Driver. Put'],
])('without %s, no load is sent', async (_, needy, message) => {
  const target = await startTarget();
  const { code, stderr } = await space({ 'p.jmx': once(target.get('Get', '/'), needy) }).kubemeter(...RUN);
  expect(stderr).toContain(message);
  expect([code, target.paths]).toEqual([2, []]);
});

test.each([
  ['does not start', once(javaTest('${__intSum(1)}')), 'JMeter did not start the plan'],
  ['exits in the middle', once(javaTest('A'), groovy('Exit', 'System.exit(0)')), 'before the end of the plan'],
  ['runs out of memory', once(groovy('Eat', 'def all = []; while (true) all << new byte[1 << 24]')), 'out of memory'],
])('a JMeter that %s is an error', async (_, jmx, message) => {
  const status = await statusOf(space({ 'p.jmx': jmx }, { HEAP: '-Xmx128m' }).kubemeter(...ON_JMETER));
  expect(status).toMatchObject({ phase: 'Errored', message: expect.stringContaining(message) });
});

test('a graceful stop keeps every sample, and runs the tearDown group', async () => {
  const target = await startTarget();
  const jmx = planWith(
    { 'TestPlan.tearDown_on_shutdown': true },
    threadGroup({ users: 2, loops: 5000 }, target.get('Get', '/slow')),
    threadGroup({ tag: 'PostThreadGroup' }, target.get('Tidy', '/tidy')),
  );
  const run = space({ 'p.jmx': jmx }).start(ON_JMETER);
  await eventually(() => expect(target.paths.length).toBeGreaterThan(10));
  run.pressCtrlC();
  expect(await statusOf(run.ended)).toMatchObject({ phase: 'Stopped', summary: { samples: target.paths.length } });
  expect(target.paths.length).toBeLessThan(10_000);
  expect(target.paths.at(-1)).toBe('/tidy');
});

test('a hard stop ends a sample that hangs', async () => {
  const target = await startTarget();
  const run = space({ 'p.jmx': target.planFor('/hang') }).start(ON_JMETER);
  await eventually(() => expect(target.paths).toHaveLength(1));
  await eventually(() => {
    if (!run.output.stderr.includes('Aborting')) run.pressCtrlC();
    expect(run.output.stderr).toContain('Aborting');
  });
  expect(await statusOf(run.ended)).toMatchObject({ phase: 'Stopped', runners: { lost: 0 }, summary: { errors: 1 } });
});

test("JMeter's command line finds JMeter on PATH, behind a link to kubemeter of the same name", async () => {
  const links = scratchFolder();
  symlinkSync(resolve('dist/cli/main.js'), join(links, 'jmeter'));
  const PATH = [links, join(JMETER_HOME, 'bin'), process.env.PATH].join(delimiter);
  const jmx = once(pool, groovy('A', 'SampleResult.sampleLabel = System.getProperty("own")'));
  const { kubemeter, read, temporary } = space({ 'p.jmx': jmx }, { JMETER_HOME: '', PATH });
  const xml = '-Jjmeter.save.saveservice.output_format=xml';
  const { code, stdout } = await kubemeter('-n', '-t', 'p.jmx', '-l', 'r.xml', '-Down=given', xml);
  expect(stdout).toMatch(/summary = +1 in.*end of run/s);
  expect(read('r.xml')).toMatch(/lb="given".*<\/testResults>/s);
  expect([code, readdirSync(temporary)]).toEqual([0, []]);
});

test("JMeter's result file gives the disk back what has been read, and no row is lost", async () => {
  const rest = element('TestAction', 'Rest', { 'ActionProcessor.action': 1, 'ActionProcessor.duration': 200 });
  const wordy = javaTest('Wordy', { ResponseMessage: 'a'.repeat(50_000) });
  const groups = [threadGroup({ loops: 400 }, wordy), threadGroup({ loops: 3000 }, rest)];
  const { start, folder } = space({ 'p.jmx': plan(...groups) });
  const { ended, pressCtrlC } = start(ON_JMETER);

  function isFreed() {
    const file = readdirSync(folder, { recursive: true }).find((name) => name.endsWith('results.csv'));
    const { size, blocks } = statSync(join(folder, file));
    expect(size).toBeGreaterThan(20e6);
    expect(blocks * 512).toBeLessThan(5e6);
  }
  await vi.waitFor(isFreed, { timeout: 160_000, interval: 500 });
  pressCtrlC();
  expect((await statusOf(ended)).labels).toMatchObject([{ label: 'Wordy', samples: 400, errors: 0 }]);
});
