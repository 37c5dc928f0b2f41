import { appendFileSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { silentLog } from '../../common/log.ts';
import { CoordinatorClient } from '../../protocol/client.ts';
import { VolumeStore } from '../../results/stores/volume-store.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { tlsSecretFolder } from '../../test/support/tls-secret.ts';
import { LocalTokens } from '../coordinator/authenticator.ts';
import { Coordinator } from '../coordinator/coordinator.ts';
import { tryCertificate } from './certificate.ts';
import { mountedCertificate } from './mounted-certificate.ts';
import { ownCertificate } from './own-certificate.ts';
import { ServedCertificate } from './served-certificate.ts';

const hostname = 'localhost';
const DAY_MS = 86_400_000;
const newStore = () => new VolumeStore(scratchFolder());

async function serve(certificate, store = newStore()) {
  const tokens = new LocalTokens();
  const coordinator = new Coordinator({ store, authenticate: tokens.authenticate, log: silentLog, requiresTls: true });
  onTestFinished(() => coordinator.close());
  const plainUrl = `http://127.0.0.1:${await coordinator.listen(0, '127.0.0.1')}`;
  const url = `https://${hostname}:${await coordinator.listenWithTls(certificate, 0, hostname)}`;
  const run = await coordinator.open({ id: 'run', replicas: 1, thresholds: [] });
  const identity = { run: 'run', runner: 0 };
  const tokenFile = join(scratchFolder(), 'token');
  writeFileSync(tokenFile, tokens.issue(identity));
  const orders = (operatorCa, operatorUrl = url) => {
    const client = new CoordinatorClient({ operatorUrl, operatorCa, tokenFile, ...identity });
    return client.orders().finally(() => client.close());
  };
  return { coordinator, run, orders, plainUrl };
}

function open(source, options = {}) {
  return ServedCertificate.open({ source, hostname, hasRunsFrom: () => true, log: silentLog, ...options });
}

test('a runner accepts its own authority alone, and plain HTTP serves only downloads', async () => {
  const store = newStore();
  const certificate = await ownCertificate(store, hostname)();
  const { orders, run, plainUrl } = await serve(certificate, store);
  expect(await orders(certificate.ca)).toHaveProperty('revision');

  vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const source of [ownCertificate(newStore(), hostname), mountedCertificate(tlsSecretFolder(hostname))]) {
    await expect(orders((await source()).ca)).rejects.toThrow(
      /^cannot reach https:\/\/localhost:\d+: this runner does not trust its TLS certificate \(.+\)\. .*rerun the test$/,
    );
  }
  await expect(orders(undefined, plainUrl)).rejects.toMatchObject({ code: 'tls-required', retryable: false });
  await run.finish();
  expect((await fetch(`${plainUrl + run.filesPath}summary.json`)).status).toBe(200);
});

test('a certificate for another name is refused by a runner, and by the operator at its start', async () => {
  const source = mountedCertificate(tlsSecretFolder('other.test'));
  const certificate = await source();
  await expect((await serve(certificate)).orders(certificate.ca)).rejects.toThrow(/does not trust.*other\.test/);
  await expect(open(source)).rejects.toThrow(/runners would refuse.*other\.test.*DNS name localhost/);
});

test("the operator's own certificate is renewed, and made anew by its successor, under the runners' trust", async () => {
  const store = newStore();
  let now = Date.now() - 100 * DAY_MS;
  const source = ownCertificate(store, hostname, () => now);
  const old = await source();
  const { coordinator, orders } = await serve(old);
  await expect(orders(old.ca)).rejects.toThrow('certificate has expired');
  expect(await source()).toBe(old);
  now += 30 * DAY_MS;
  coordinator.useCertificate(await source());
  expect(await orders(old.ca)).toHaveProperty('revision');
  coordinator.useCertificate(await ownCertificate(store, hostname)());
  expect(await orders(old.ca)).toHaveProperty('revision');
});

test('a renewal by the same authority is served at once', async () => {
  const store = newStore();
  const served = await open(() => ownCertificate(store, hostname)());
  const first = served.current;
  expect(await served.renew()).toBe(true);
  expect(served.current.cert).not.toBe(first.cert);
});

test('a certificate of another authority waits for earlier runs, and later runners trust both', async () => {
  const folder = tlsSecretFolder(hostname);
  let hasRuns = true;
  const served = await open(mountedCertificate(folder), { hasRunsFrom: () => hasRuns });
  const first = served.current;
  tlsSecretFolder(hostname, folder);
  expect([await served.renew(), await served.renew(), served.current]).toEqual([false, false, first]);
  const ca = served.trust;
  await tryCertificate({ ...first, ca }, hostname);
  hasRuns = false;
  expect(await served.renew()).toBe(true);
  await tryCertificate({ ...served.current, ca }, hostname);
  await expect(tryCertificate({ ...first, ca: served.trust }, hostname)).rejects.toThrow();
});

test('a broken renewal is logged once, and changes nothing', async () => {
  const folder = tlsSecretFolder(hostname);
  const error = vi.fn();
  const served = await open(mountedCertificate(folder), { log: { ...silentLog, error } });
  copyFileSync(join(tlsSecretFolder(hostname), 'tls.key'), join(folder, 'tls.key'));
  expect([await served.renew(), await served.renew()]).toEqual([false, false]);
  expect(error.mock.calls).toEqual([[expect.stringMatching(/keeping the TLS certificate.*key values mismatch/)]]);
});

test('without ca.crt runners trust tls.crt, and never get a key that lies in it', async () => {
  const folder = tlsSecretFolder(hostname);
  rmSync(join(folder, 'ca.crt'));
  appendFileSync(join(folder, 'tls.crt'), readFileSync(join(folder, 'tls.key')));
  expect((await open(mountedCertificate(folder))).trust).toMatch(
    /^-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----$/,
  );
});
