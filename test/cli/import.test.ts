import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startRecordingServer } from '../support/recording-server.ts';
import { workspace } from './support/harness.ts';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const commandFor = (url) => `curl '${url}' -d 'name=é'`;
const harFor = (url) => {
  const request = { method: 'POST', url, postData: { mimeType: 'text/plain', text: 'name=é' } };
  return JSON.stringify({ log: { entries: [{ startedDateTime: '2026-01-01', request, response: { status: 200 } }] } });
};

test.for([
  ['one argument', (url) => ({ args: [commandFor(url)] })],
  ['words after --', (url) => ({ args: ['--', 'curl', '-o', 'answer', url, '-d', 'name=é'] })],
  ['a file of commands', (url) => ({ args: ['source'], file: commandFor(url) })],
  ['standard input in UTF-16', (url) => ({ args: ['-'], input: utf16(commandFor(url)) })],
  ['a HAR with a byte-order mark', (url) => ({ args: ['source'], file: `\ufeff${harFor(url)}` })],
  ['a HAR in UTF-16', (url) => ({ args: ['source'], file: utf16(harFor(url)) })],
])('from %s, import sends nothing and its plan sends the request', async ([, given], { onTestFinished }) => {
  const server = await startRecordingServer();
  onTestFinished(server.close);
  const { args, file = '', input = '' } = given(`http://127.0.0.1:${server.port}/people`);
  const space = workspace({ source: file });
  const { child, ended } = space.start(['import', ...args]);
  child.stdin.end(input);
  expect(await ended).toMatchObject({ code: 0, stdout: expect.stringContaining('Wrote imported.jmx: 1 request') });
  expect(server.requests).toEqual([]);

  await space.kubemeter('-n', '-t', 'imported.jmx');
  expect(server.requests).toMatchObject([{ method: 'POST', target: '/people', body: 'name=\xc3\xa9' }]);
});

test('a lone command for an image is kept', async () => {
  expect(await workspace().kubemeter('import', 'curl http://shop.test/logo.png')).toMatchObject({ code: 0 });
});

test.each([
  [['curl', '-o', 'a.jmx', 'http://shop.test'], 'Put -- before curl'],
  [['curl http://shop.test -d "$(touch ran)"'], 'is for a shell to expand'],
  [['http://shop.test/a.har'], 'Nothing is downloaded'],
  [['missing.har'], 'there is no such file'],
  [['a.har', 'b.har'], 'Give one file'],
  [['trace.zip'], 'is an archive'],
])('%j is refused, and nothing is written', async (args, message) => {
  const space = workspace({ 'trace.zip': 'PK\x03\x04' });
  expect(await space.kubemeter('import', ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(space.folder)).toEqual(['trace.zip']);
});
