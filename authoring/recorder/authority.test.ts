import { X509Certificate } from 'node:crypto';
import { chmodSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../common/x509.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { openAuthority } from './authority.ts';

const modeOf = (path) => statSync(path).mode & 0o777;

test('it is private whatever the umask, kept between recordings, and replaced before it expires', async () => {
  const umask = process.umask(0);
  onTestFinished(() => void process.umask(umask));
  const folder = join(scratchFolder(), 'new');
  const first = await openAuthority(folder);
  expect([modeOf(folder), modeOf(join(folder, 'ca.key')), first.replaced]).toEqual([0o700, 0o600, undefined]);
  expect(readFileSync(first.certificateFile, 'utf8')).not.toContain('KEY');

  chmodSync(folder, 0o755);
  const { publicKeyHash } = first;
  expect(await openAuthority(folder, Date.now() + 5 * DAY_MS)).toMatchObject({ publicKeyHash, replaced: undefined });
  expect(modeOf(folder)).toBe(0o700);
  expect(await openAuthority(folder, Date.now() + 6.5 * DAY_MS)).toHaveProperty('replaced', 'expired');
});

test.each([
  ['exposed', (file) => chmodSync(file, 0o640)],
  ['damaged', (file) => writeFileSync(file, 'junk')],
])('a key that is %s is replaced', async (flaw, spoil) => {
  const folder = scratchFolder();
  const first = await openAuthority(folder);
  spoil(join(folder, 'ca.key'));
  const second = await openAuthority(folder);
  expect([second.replaced, modeOf(join(folder, 'ca.key'))]).toEqual([flaw, 0o600]);
  expect(second.publicKeyHash).not.toBe(first.publicKeyHash);
});

test('it signs for names and addresses', async () => {
  const authority = await openAuthority(scratchFolder());
  const root = new X509Certificate(readFileSync(authority.certificateFile));
  const names = ['shop.test', '127.0.0.1', '::1'].map((host) => {
    const leaf = new X509Certificate(authority.poseAs(host).cert);
    expect(leaf.checkIssued(root) && leaf.verify(root.publicKey)).toBe(true);
    return leaf.subjectAltName;
  });
  expect(names).toEqual(['DNS:shop.test', 'IP Address:127.0.0.1', 'IP Address:0:0:0:0:0:0:0:1']);
});

test('a folder that cannot be made is named', async () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  await expect(openAuthority(join(file, 'below'))).rejects.toThrow(/kept in .*below.*XDG_CONFIG_HOME/);
});
