import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadTestSpecSchema } from '../../crds/spec.ts';
import { createShop } from '../../examples/shop/shop.mjs';
import { servePort } from '../support/listen.ts';
import { workspace } from './support/harness.ts';

const read = (file) => readFileSync(file, 'utf8');
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
const PAGES = ['README.md', 'examples/README.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))];
const SOURCE = ['cli', 'authoring', 'operator', 'runner', 'results', 'crds', 'charts']
  .flatMap(filesIn)
  .filter((file) => /\.(ts|yaml|tpl|txt|json)$/.test(file) && !file.endsWith('.test.ts'));

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const blocks = (text, language) => captures(text, new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'));
const prose = (page) => read(page).replace(/^```.*?^```/gms, '');
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function resolves(link) {
  const [file, anchor] = link.split('#');
  return (
    existsSync(file) &&
    (!anchor ||
      captures(prose(file), /^#+ (.*)/gm)
        .map(anchorOf)
        .includes(anchor))
  );
}

test('each link of the manual, and each page that the product names, is there', () => {
  const links = PAGES.flatMap((page) =>
    captures(prose(page).replace(/`[^`\n]*`/g, ''), /\]\(([^):]+)\)/g).map((link) => {
      return [page, link.startsWith('#') ? page + link : join(dirname(page), link)];
    }),
  );
  const named = SOURCE.flatMap((file) =>
    captures(read(file), /\b(docs\/[\w/-]+\.md(#[\w-]+)?)/g).map((link) => [file, link]),
  );
  expect(links.length).toBeGreaterThan(100);
  expect([...links, ...named].filter(([, link]) => !resolves(link))).toEqual([]);
});

test('each LoadTest in the manual is valid, and so is each part of one', () => {
  const specs = PAGES.flatMap((page) => blocks(read(page), 'yaml'))
    .map((block) => parse(block))
    .filter(({ kind = 'LoadTest' }) => kind === 'LoadTest')
    .map((object) => object.spec ?? object)
    .filter((spec) => Object.keys(spec).some((field) => field in loadTestSpecSchema.shape));
  expect(specs.length).toBeGreaterThan(10);
  for (const spec of specs) {
    const { error } = loadTestSpecSchema.safeParse({ plan: { configMap: { name: 'plan' } }, ...spec });
    expect(error?.issues, JSON.stringify(spec)).toBeUndefined();
  }
});

test('the commands of "Getting started" work as they are written, up to the cluster', async () => {
  const shop = createShop();
  const port = await servePort((request, response) => shop.emit('request', request, response));
  const onOurPort = (text) => text.replaceAll('8080', port);
  const { folder, kubemeter } = workspace();
  cpSync('examples/shop', join(folder, 'examples/shop'), { recursive: true });
  writeFileSync(join(folder, 'examples/shop/shop.jmx'), onOurPort(read('examples/shop/shop.jmx')));

  const [laptop] = onOurPort(read('docs/getting-started.md')).split('## Run it in a cluster');
  const lines = captures(blocks(laptop, 'sh').join(''), /^kubemeter (.*)/gm);
  expect(lines.length).toBeGreaterThan(5);
  for (const line of lines) {
    const words = line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
    const { code, stdout, stderr } = await kubemeter(...words);
    expect(code, `${line}\n${stdout}${stderr}`).toBe(0);
  }
  expect(existsSync(join(folder, 'first/report.html'))).toBe(true);
});
