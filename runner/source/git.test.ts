import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listen } from '../../test/support/listen.ts';
import { folderOf, serveGit } from '../../test/support/sources.ts';
import { obtain } from './testing/obtain.ts';

test('takes the default branch, a branch, a tag, and a whole or shortened commit', async () => {
  const { url, git, commit } = await serveGit();
  const first = commit({ 'plan.jmx': 'first' });
  const tagged = commit({ 'plan.jmx': 'tagged' });
  git('tag', '--annotate', '--message=Release', 'v1');
  const side = commit({ 'plan.jmx': 'side' });
  git('branch', 'team/side');
  const newest = commit({ 'plan.jmx': 'newest' });

  for (const [ref, expected] of [
    [undefined, [newest, 'newest']],
    ['team/side', [side, 'side']],
    ['v1', [tagged, 'tagged']],
    [first, [first, 'first']],
    [first.slice(0, 8), [first, 'first']],
  ]) {
    const plan = await obtain({ git: { url, ref } });
    expect([plan.commit, plan.read()]).toEqual(expected);
  }
});

test.for(['version=2', 'version=0'])('uses the agreed commit though the branch has moved, with %s', async (version) => {
  const { commit, handle } = await serveGit();
  const origin = await listen((request, response) => {
    request.headers['git-protocol'] = version;
    handle(request, response);
  });
  const agreed = commit({ 'plan.jmx': 'old' });
  const moved = commit({ 'plan.jmx': 'new' });
  const found = [];
  const agreeOnCommit = async (own) => found.push(own) && agreed;

  const plan = await obtain({ git: { url: `${origin}/plans`, ref: 'main' }, agreeOnCommit });
  expect([found, plan.commit, plan.read()]).toEqual([[moved], agreed, 'old']);
});

test('fetches from a server of plain files', async () => {
  const { folder, git, commit } = await serveGit();
  commit({ 'plan.jmx': 'plain' });
  git('update-server-info');
  const url = await listen(({ url }, response) => {
    try {
      response.end(readFileSync(join(folder, '.git', url.split('?')[0])));
    } catch {
      response.writeHead(404).end();
    }
  });
  for (const ref of [undefined, 'main']) expect((await obtain({ git: { url, ref } })).read()).toBe('plain');
});

test('names a ref or a repository that does not exist', async () => {
  const { url, commit } = await serveGit();
  await expect(obtain({ git: { url } })).rejects.toThrow('has no default branch');
  commit({ 'plan.jmx': '' });
  for (const ref of ['mian', 'a'.repeat(40), 'abcdef12']) {
    await expect(obtain({ git: { url, ref } })).rejects.toThrow(`no branch, tag or commit "${ref}". Set plan.git.ref`);
  }
  await expect(obtain({ git: { url: `${url}x` } })).rejects.toThrow(/no Git repository at .*Correct plan.git.url/);
});

test('logs in with the Secret, and tells missing credentials from refused ones', async () => {
  const { url, commit } = await serveGit(`ci:pa$$ "wo'rd%s`);
  commit({ 'plan.jmx': 'private' });
  const attempt = (secret) => obtain({ git: { url }, secret });

  expect((await attempt({ username: 'ci', password: `pa$$ "wo'rd%s\n` })).read()).toBe('private');
  await expect(attempt(undefined)).rejects.toThrow(/asks for credentials.*plan.git.secretRef/);
  await expect(attempt({ username: 'ci', password: 'stale' })).rejects.toThrow(/^(?!.*stale).*refused the credentials/);
  await expect(attempt({ token: 'x' })).rejects.toThrow('no key "password"');
});

test('keeps the credentials from a server that it is redirected to', async () => {
  const { url, commit } = await serveGit('ci:secret');
  commit({ 'plan.jmx': '' });
  const first = await listen((request, response) => response.writeHead(302, { location: url + request.url }).end());
  await expect(obtain({ git: { url: first }, secret: { username: 'ci', password: 'secret' } })).rejects.toThrow(
    'refused',
  );
});

test('leaves out, with a warning, links that lead out and Git LFS pointers', async () => {
  const { url, folder, commit } = await serveGit();
  symlinkSync(folderOf({ private: '' }), join(folder, 'out'));
  symlinkSync('plan.jmx', join(folder, 'alias'));
  commit({
    'plan.jmx': '',
    'big.csv': `version https://git-lfs.example/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`,
  });

  const plan = await obtain({ git: { url } });
  expect(readdirSync(plan.planFolder).sort()).toEqual(['alias', 'plan.jmx']);
  expect(plan.warnings.map(({ file }) => file)).toEqual(['big.csv', 'out']);
});

test('refuses a repository that is too large or too slow', async () => {
  const { url, commit } = await serveGit();
  commit({ 'plan.jmx': 'x'.repeat(2 ** 21) });
  await expect(obtain({ git: { url }, limits: { bytes: 2 ** 20 } })).rejects.toThrow('limit of 1 MiB');
  const silent = await listen(() => {});
  await expect(obtain({ git: { url: silent }, limits: { timeMs: 200 } })).rejects.toThrow('within 0.2 seconds');
});
