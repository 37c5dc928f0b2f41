import { execFile } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { startRecording } from '../cli/support/recorder.ts';
import { untrustedCertificate } from '../support/certificate.ts';
import { listen } from '../support/listen.ts';

const env = { PATH: process.env.PATH, NO_PROXY: 'localhost,127.0.0.1' };
const shell = (script) => promisify(execFile)('bash', ['-ec', script], { env });

test('the printed command records curl, and the plan sends the same', async () => {
  const seen = [];
  const handle = async (request, response) => {
    seen.push(`${request.method} ${request.url} ${await text(request)}`);
    response.end('ok');
  };
  const [plain, secure] = [await listen(handle), await listen(handle, untrustedCertificate())];
  const recorder = await startRecording('--max-think-time', '0');
  const requests = [
    `${secure}/address?a=1`,
    `${secure.replace('127.0.0.1', 'localhost')}/name -d a=1 -H 'Expect: 100-continue'`,
    `${secure}/old --tls-max 1.2 --http1.0`,
    `${secure}/empty -X POST`,
    `${plain}/chunked -d b=2 -H 'Transfer-Encoding: chunked'`,
    `${plain}/h2c --http2 -d c=3`,
    `${plain}/tunnelled --proxytunnel`,
    `${plain}/head --head`,
  ];
  await shell(requests.map((request) => `${recorder.commandFor('curl')} --fail ${request}`).join('\n'));
  const byCurl = seen.splice(0);
  expect(byCurl).toHaveLength(requests.length);
  expect(byCurl).toContain('POST /h2c c=3');
  expect(await recorder.stop()).toMatchObject({ code: 0, stderr: '' });
  expect(await recorder.space.kubemeter('run', 'recording.jmx')).toHaveProperty('code', 0);
  expect(seen).toEqual(byCurl);
});

test.each(['1.2', '1.3'])('curl that does not trust the authority is explained, with TLS %s', async (version) => {
  const origin = await listen((_, response) => response.end(), untrustedCertificate());
  const recorder = await startRecording();
  const curl = `curl --proxy ${recorder.proxy} --noproxy '' --tls-max ${version} ${origin}`;
  await expect(shell(curl)).rejects.toHaveProperty('code', 60);
  await recorder.says('stderr', 'Add --cacert');
  const { code, stderr } = await recorder.stop();
  expect(stderr).toContain(`rejected the recorder's certificate for ${origin} (unknown_ca)`);
  expect([code, stderr]).toEqual([2, expect.not.stringContaining('bypass')]);
});
