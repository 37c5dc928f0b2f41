import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listen, servePort } from '../support/listen.ts';
import { recorderSpace, startRecording } from './support/recorder.ts';

const ok = (_, response) => response.end('ok');
const getThrough = async (proxy, path) => (await once(get(proxy, { path }), 'response'))[0].resume();

test('SIGTERM writes the plan, though standard input has ended', async () => {
  const [origin, recorder] = [await listen(ok), await startRecording()];
  await recorder.name('Browse');
  recorder.child.stdin.end();
  for (const path of ['/page', '/logo.png']) await getThrough(recorder.proxy, origin + path);
  recorder.child.kill('SIGTERM');
  const { code, stdout, stderr } = await recorder.ended;
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toContain(`  200 GET ${origin}/page\n\nWrote recording.jmx: 1 request in 1 transaction`);
  expect(recorder.space.read('recording.jmx')).toContain('01 Browse');
});

test('a plan that cannot be written at the end is put elsewhere', async () => {
  const [origin, recorder] = [await listen(ok), await startRecording('--force')];
  await getThrough(recorder.proxy, `${origin}/page`);
  mkdirSync(join(recorder.space.folder, 'recording.jmx'));
  const { code, stderr } = await recorder.stop();
  expect(code).toBe(2);
  expect(readFileSync(/the plan is in (.*\.jmx)/.exec(stderr)[1], 'utf8')).toContain('GET /page');
});

test('a bad --out or a port in use is found before recording begins', async () => {
  const space = recorderSpace({ 'old.jmx': '' });
  for (const [args, words] of [
    [['--port', '0', '-o', 'old.jmx'], 'old.jmx exists'],
    [['--port', '0', '-o', 'none/new.jmx'], 'cannot be written'],
    [['--port', String(await servePort(ok))], 'it is in use'],
  ]) {
    const ended = await space.kubemeter('record', ...args);
    expect(ended).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
  }
});
