import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { listenOnLoopback } from '../../common/listen.ts';
import { createShop } from '../../examples/shop/shop.mjs';
import { startRecording } from '../cli/support/recorder.ts';
import { untrustedCertificate } from '../support/certificate.ts';
import { jmeterHome } from '../support/jmeter-home.ts';
import { scratchFolder } from '../support/scratch.ts';
import { checkOut, launchChromium } from './support/chromium.ts';

const run = promisify(execFile);
const THROUGH_LOOPBACK = '--proxy-bypass-list=<-loopback>';
/** For what Chromium sends past the proxy. The recorder has a guard of its own. */
const NO_OUTSIDE = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';

async function startShop(tls) {
  const shop = createShop(tls);
  const port = await listenOnLoopback(shop);
  onTestFinished(() => shop.close().closeAllConnections());
  const origin = `${tls ? 'https' : 'http'}://localhost:${port}`;
  const orders = async () => JSON.parse((await run('curl', ['-k', '--noproxy', '*', `${origin}/stats`])).stdout).orders;
  return { origin, orders };
}

/** Chromium looks for the user's authorities below HOME. */
async function openPage(proxy, args, home = scratchFolder()) {
  const env = { PATH: process.env.PATH, HOME: home };
  const browser = await launchChromium({ args: [`--proxy-server=${proxy}`, NO_OUTSIDE, ...args], env });
  onTestFinished(() => browser.close());
  return browser.newPage();
}

function homeThatTrusts(certificateFile) {
  const home = scratchFolder();
  const store = join(home, '.pki/nssdb');
  mkdirSync(store, { recursive: true });
  execFileSync('certutil', ['-d', `sql:${store}`, '-N', '--empty-password']);
  execFileSync('certutil', ['-d', `sql:${store}`, '-A', '-n', 'kubemeter', '-t', 'C,,', '-i', certificateFile]);
  return home;
}

test('a login and a checkout over HTTPS replay in kubemeter and in JMeter', { timeout: 600_000 }, async () => {
  const { origin, orders } = await startShop(untrustedCertificate());
  const recorder = await startRecording('--var', 'server=localhost', '--max-think-time', '100ms');
  const { space } = recorder;
  const page = await openPage(recorder.proxy, [THROUGH_LOOPBACK], homeThatTrusts(space.certificateFile));
  await recorder.name('Sign in');
  await checkOut(page, origin);
  const staleToken = await page.evaluate(
    async () => /name="csrf" value="(.+?)"/.exec(await (await fetch('/')).text())[1],
  );
  const recorded = await recorder.stop();
  expect(recorded).toMatchObject({ code: 0, stdout: expect.stringContaining('Correlated ${csrf}') });
  expect(recorded.stdout).toContain(`It sends to ${origin}\n`);
  expect(space.read('recording.jmx')).not.toContain(staleToken);
  expect(await orders()).toBe(1);

  const outcomes = (file) => space.rows(file).map((row) => /^\d+,\d+,([^,]+),.*?,(true|false),/.exec(row).slice(1));
  await space.kubemeter('-n', '-t', 'recording.jmx', '-l', 'kubemeter.jtl');
  expect(await orders()).toBe(2);
  const env = { ...process.env, HEAP: '-Xmx256m', JVM_ARGS: '-XX:TieredStopAtLevel=1' };
  const jmeter = join(jmeterHome(), 'bin/jmeter');
  await run(jmeter, ['-n', '-t', 'recording.jmx', '-l', 'jmeter.jtl'], { cwd: space.folder, env });
  expect(await orders()).toBe(3);
  for (const file of ['kubemeter.jtl', 'jmeter.jtl']) {
    expect(outcomes(file).filter(([, success]) => success !== 'true')).toEqual([]);
    expect(outcomes(file).map(([label]) => label)).toEqual(expect.arrayContaining(['01 Sign in', 'POST /checkout']));
  }

  // It is the extractor that makes it pass: the shop refuses the token of the recording.
  writeFileSync(
    join(space.folder, 'stale.jmx'),
    space.read('recording.jmx').replaceAll(/\$\{[^<]*csrf[^<]*\}/g, staleToken),
  );
  await space.kubemeter('-n', '-t', 'stale.jmx', '-l', 'stale.jtl');
  expect(space.read('stale.jtl')).toContain('POST /login,403');
  expect(await orders()).toBe(3);
});

test('the printed command records Chromium with no change to what it trusts', async () => {
  const { origin } = await startShop(untrustedCertificate());
  const recorder = await startRecording();
  const command = recorder.commandFor('chromium').replace('chromium', '"${CHROMIUM:-chromium}"');
  const env = { ...process.env, HOME: scratchFolder(), TMPDIR: scratchFolder() };
  const script = `${command} --headless --no-sandbox '${NO_OUTSIDE}' --dump-dom ${origin}/login`;
  expect((await run('bash', ['-c', script], { env })).stdout).toContain('name="csrf"');
  const { stdout, stderr } = await recorder.stop();
  expect(stdout).toContain(`Wrote recording.jmx: 1 request in 1 transaction\nIt sends to ${origin}\n`);
  expect(stderr).not.toContain(origin);
});

test('Chromium that does not trust the authority is explained', async () => {
  const { origin } = await startShop(untrustedCertificate());
  const recorder = await startRecording();
  const page = await openPage(recorder.proxy, [THROUGH_LOOPBACK]);
  await expect(page.goto(origin)).rejects.toThrow('ERR_CERT_AUTHORITY_INVALID');
  await recorder.says('stderr', `rejected the recorder's certificate for ${origin} (certificate_unknown)`);
  await recorder.says('stderr', '--ignore-certificate-errors-spki-list=');
});

test('Chromium that bypasses the proxy for localhost is explained', async () => {
  const { origin } = await startShop();
  const recorder = await startRecording();
  const page = await openPage(recorder.proxy, []);
  expect((await page.goto(origin)).status()).toBe(200);
  const { code, stderr } = await recorder.stop();
  expect(stderr).toMatch(/bypass the proxy for localhost.*<-loopback>.*no plan was written/s);
  expect(code).toBe(2);
});
