import { randomBytes } from 'node:crypto';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { httpRequest, upload } from '../../../../../test/support/http-jmx.ts';
import { plan, threadGroup } from '../../../../../test/support/jmx.ts';
import { preparePlan, runPlan } from '../../../../../test/support/run-plan.ts';
import { scratchFolder } from '../../../../../test/support/scratch.ts';
import { serve } from '../../../../../test/support/serve.ts';
import { FileContents, MAX_UPLOAD_BYTES } from './file-contents.ts';

const post = (row, fields) => httpRequest('post', { method: 'POST', properties: upload(row), ...fields });
const problemsOf = (sampler, files) => preparePlan(plan(threadGroup({}, sampler)), { files }).problems;

test.each([0, 2_000_000])('a file of %i bytes arrives whole beside a field that changes', async (size) => {
  const server = await serve();
  const content = randomBytes(size);
  const sampler = post(['a.bin', 'file', 'a/b'], { parameters: [['n', '${__counter(true)}']] });
  const { samples } = await runPlan(server.planOf({ loops: 2 }, sampler), { files: { 'a.bin': content } });
  expect(server.requests.map(({ connection }) => connection)).toEqual([1, 1]);
  for (const [index, { header, body, text }] of server.requests.entries()) {
    const headers = { 'content-type': header('content-type') };
    const form = await new Response(Buffer.from(body, 'latin1'), { headers }).formData();
    expect(form.get('n')).toBe(String(index + 1));
    expect(content.equals(Buffer.from(await form.get('file').arrayBuffer()))).toBe(true);
    expect(samples[index].sentBytes).toBe(text.length);
  }
});

test('an empty file is an empty body', async () => {
  const server = await serve();
  await runPlan(server.planOf({ loops: 2 }, post(['empty'])), { files: { empty: '' } });
  expect(server.requests.map(({ header }) => header('content-length'))).toEqual(['0', '0']);
});

test('a file is read again only once it has changed', () => {
  const path = join(scratchFolder(), 'a');
  const files = new FileContents();
  writeFileSync(path, 'one');
  expect(files.read(path)).toBe(files.read(path));
  writeFileSync(path, 'other');
  expect(String(files.read(path))).toBe('other');
});

test('a missing file refuses the plan, and a missing type gets a warning', () => {
  expect(problemsOf(post(['a']))).toMatchObject([{ severity: 'error', code: 'missing-file' }]);
  expect(problemsOf(post(['a', 'file']), { a: '' })).toMatchObject([{ severity: 'warning', code: 'no-mime-type' }]);
});

test('a file that only the run finds missing fails its sample', async () => {
  const server = await serve();
  const { samples } = await runPlan(server.planOf({}, post(['${__counter(true)}.txt'])));
  expect(samples[0].responseCode).toBe('Non HTTP response code: java.io.FileNotFoundException');
});

test('a file that is too large to hold is left to JMeter, and never read', () => {
  const path = join(scratchFolder(), 'large');
  writeFileSync(path, '');
  truncateSync(path, MAX_UPLOAD_BYTES + 1);
  expect(problemsOf(post([path]))).toMatchObject([
    { code: 'unsupported-option', message: expect.stringContaining('512 MiB') },
  ]);
  expect(new FileContents().read(path).message).toContain('512 MiB');
});
