import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { listen } from '../../test/support/listen.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { folderOf, serveFile, serveGit, sha256, tarOf, zipOf } from '../../test/support/sources.ts';
import { obtain } from './testing/obtain.ts';

test.for([
  ['shop%20a.jmx', 'plan', 'shop a.jmx'],
  ['shop.jmx.gz', gzipSync('plan'), 'shop.jmx'],
  ['raw?file=7', 'plan', 'plan.jmx'],
])('a single file at %s is the plan', async ([name, content, planPath]) => {
  const plan = await obtain({ url: await serveFile(content, name) });
  expect([plan.planPath, plan.read()]).toEqual([planPath, 'plan']);
});

test.for(['zip', 'tar', 'tar.gz'])('unpacks the %s of git archive, with or without its top folder', async (format) => {
  const { folder, commit } = await serveGit();
  commit({ 'tests/plan.jmx': 'plan', 'data/größe.csv': 'rows' });
  const url = await serveFile(
    execFileSync('git', ['archive', `--format=${format}`, '--prefix=v1/', 'HEAD'], { cwd: folder }),
  );
  for (const path of [undefined, 'tests/plan.jmx', 'v1/tests/plan.jmx']) {
    const plan = await obtain({ url, path });
    expect([plan.read(), plan.read('../data/größe.csv')]).toEqual(['plan', 'rows']);
  }
});

describe.for([
  ['zip', zipOf],
  ['tar.gz', (entries) => gzipSync(tarOf(entries))],
])('a %s', ([, pack]) => {
  const unpack = async (entries, limits) =>
    obtain({ url: await serveFile(pack({ 'plan.jmx': '', ...entries })), limits });

  test('keeps a link that stays inside', async () => {
    expect((await unpack({ 'data/a.csv': 'rows', 'b.csv': { link: 'data/a.csv' } })).read('b.csv')).toBe('rows');
  });

  test('cannot write or link outside its folder', async () => {
    const outside = scratchFolder();
    for (const entries of [
      { '../escaped': 'x' },
      { [join(outside, 'escaped')]: 'x' },
      { out: { link: outside }, 'out/escaped': 'x' },
      { here: { link: '.' }, up: { link: 'here/..' } },
      { 'data/../../escaped': 'x' },
    ]) {
      await expect(unpack(entries)).rejects.toThrow("leads out of the archive's folder");
    }
    expect(readdirSync(outside)).toEqual([]);
  });

  test('is bounded in size and in files', async () => {
    await expect(unpack({ big: '0'.repeat(2 ** 21) }, { bytes: 2 ** 20 })).rejects.toThrow('limit of 1 MiB');
    await expect(unpack({ a: '', b: '' }, { files: 2 })).rejects.toThrow('limit of 2 files');
  });
});

test.for([zipOf, tarOf])('refuses an archive that is cut short', async (pack) => {
  const whole = pack({ 'plan.jmx': 'x'.repeat(5000) });
  await expect(obtain({ url: await serveFile(whole.subarray(0, whole.length / 2)) })).rejects.toThrow('be unpacked');
});

test('names both checksums when they differ', async () => {
  const url = { ...(await serveFile('changed')), sha256: sha256('plan') };
  await expect(obtain({ url })).rejects.toThrow(`checksum ${sha256('changed')}, not ${sha256('plan')}`);
});

test.for([
  [404, /status 404. Correct plan.url.address/],
  [401, /asks for credentials/],
  [503, /status 503. Run again/],
])('explains status %i without the query', async ([status, message]) => {
  const origin = await listen((_, response) => response.writeHead(status).end('no'));
  const error = await obtain({ url: { address: `${origin}/a?sig=hidden`, sha256: sha256('') } }).catch((e) => e);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain('hidden');
});

test('sends the credentials to its own origin alone', async () => {
  const seen = [];
  const second = await listen(({ headers }, response) => seen.push(headers.authorization) && response.end('plan'));
  const address = await listen(({ headers }, response) => {
    seen.push(headers.authorization);
    response.writeHead(302, { location: second }).end();
  });
  await obtain({ url: { address, sha256: sha256('plan') }, secret: { username: 'a', password: 'b' } });
  expect(seen).toEqual(['Basic YTpi', undefined]);
});

test('gives up on a download that is too large or never ends', async () => {
  const large = await serveFile('0'.repeat(2 ** 21));
  await expect(obtain({ url: large, limits: { bytes: 2 ** 20 } })).rejects.toThrow('limit of 1 MiB');
  const address = await listen((_, response) => response.write('a'));
  await expect(obtain({ url: { ...large, address }, limits: { timeMs: 200 } })).rejects.toThrow('within 0.2 seconds');
});

test('trusts a private authority only through ca.crt, for url and git', async () => {
  const cwd = folderOf({});
  const request =
    'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', request.split(' '), { cwd, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
  const { commit, handle } = await serveGit();
  commit({ 'plan.jmx': 'plan' });
  const address = await listen((_, response) => response.end('plan'), { key, cert });
  const url = `${await listen(handle, { key, cert })}/plans`;

  for (const source of [{ url: { address, sha256: sha256('plan') } }, { git: { url } }]) {
    await expect(obtain(source)).rejects.toThrow(/certificate.*"ca.crt"/);
    expect((await obtain({ ...source, secret: { 'ca.crt': cert } })).read()).toBe('plan');
  }
});
