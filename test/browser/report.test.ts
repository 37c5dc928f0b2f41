import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTarget, workspace } from '../cli/support/harness.ts';
import { plan, threadGroup } from '../support/jmx.ts';
import { launchChromium } from './support/chromium.ts';

const SCRIPT_LABEL = `</script><script>document.title='ran'</script><img src=x onerror="alert(1)">`;
const LONG_LABEL = 'x'.repeat(200);

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** A failed run with a baseline, so that its report has every section. */
async function failedRun() {
  const { get } = await startTarget();
  const space = workspace({
    'shop.jmx': plan(
      threadGroup({ loops: 9 }, get(SCRIPT_LABEL, '/fail')),
      threadGroup({ loops: 10 }, get('Slow', '/slow')),
      threadGroup({ loops: 1000 }, get(LONG_LABEL, '/')),
    ),
  });
  await space.kubemeter('run', 'shop.jmx', '--out', 'before');
  const flags = [
    '--baseline',
    'before',
    '--threshold',
    `${SCRIPT_LABEL}: errorRate < 1%`,
    '--threshold',
    'samples > 1',
  ];
  const { stdout } = await space.kubemeter('run', 'shop.jmx', '--out', 'out', '--json', ...flags);
  return { space, url: JSON.parse(stdout).reportUrl };
}

async function open(url, options = {}) {
  const page = await browser.newPage(options);
  const complaints = [];
  const requests = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('dialog', (dialog) => complaints.push(dialog.message()));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, complaints, requests };
}

const SECTIONS = ['Failed', 'Over time', 'Response times', 'Labels', 'Top errors', 'Against the baseline', 'Runners'];

test('shows markup as text and sorts by keyboard, with no error and no request', async () => {
  const { url } = await failedRun();
  const { page, complaints, requests } = await open(url);
  expect(await page.locator('h2').allTextContents()).toEqual(SECTIONS);
  expect(await page.title()).toBe('shop · Failed');
  expect(await page.getByText(SCRIPT_LABEL, { exact: true }).count()).toBe(3);
  expect(await page.locator('script, img').count()).toBe(1);

  const labels = page.getByRole('region', { name: 'Labels' });
  const sortBy = async (name) => {
    await labels.getByRole('button', { name }).press('Enter');
    return labels.locator('tbody th').allTextContents();
  };
  expect(await sortBy('Samples')).toEqual([LONG_LABEL, 'Slow', SCRIPT_LABEL]);
  expect(await sortBy('Samples')).toEqual([SCRIPT_LABEL, 'Slow', LONG_LABEL]);
  expect(await labels.locator('[aria-sort=ascending]').allTextContents()).toEqual(['Samples']);
  await sortBy('Label');
  expect(await sortBy('Label')).toEqual([LONG_LABEL, 'Slow', SCRIPT_LABEL]);
  expect(await labels.locator('tfoot td').first().textContent()).toBe('1,019');

  expect(complaints).toEqual([]);
  expect(requests).toEqual([url]);
});

// The time stamps are fixed, since a live run's points depend on where in a second it starts.
test('a chart gives the reading under the pointer, and the keys move it', async () => {
  const row = (offset, elapsed = 10) => `${1_700_000_000_000 + offset},${elapsed},Get,200,true`;
  const rows = [row(0), row(500), row(1000), row(1200), row(1400), row(1600), row(2000, 100)];
  const space = workspace({ 'fixed.jtl': ['timeStamp,elapsed,label,responseCode,success', ...rows, ''].join('\n') });
  const { stdout } = await space.kubemeter('report', 'fixed.jtl', '--out', 'out', '--json');
  const url = JSON.parse(stdout).reportUrl;
  const { page, complaints, requests } = await open(url);
  const throughput = page.locator('.plot').first();
  const reading = () => throughput.locator('output').innerText();
  const after = (key) => throughput.press(key).then(reading);

  await throughput.hover();
  expect(await reading()).toBe('00:01 to 00:02\nThroughput: 4/s');
  expect(await after('ArrowLeft')).toBe('00:00 to 00:01\nThroughput: 2/s');
  expect(await after('End')).toBe('00:02 to 00:03\nThroughput: –');
  expect(await after('ArrowRight')).toBe('00:02 to 00:03\nThroughput: –');
  expect(await after('Home')).toBe('00:00 to 00:01\nThroughput: 2/s');

  const distribution = page.locator('.plot').last();
  await distribution.press('End');
  expect(await distribution.locator('output').innerText()).toBe('100 ms to under 150 ms\nSamples: 1 (14.29%)');
  expect(complaints).toEqual([]);
  expect(requests).toEqual([url]);
});

test('reads on a phone in the dark with scripts off, and its policy stops a script that is put in', async () => {
  const { url, space } = await failedRun();
  const phone = { viewport: { width: 360, height: 740 }, colorScheme: 'dark', javaScriptEnabled: false };
  const { page } = await open(url, phone);
  expect(await page.locator('h2').allTextContents()).toEqual(SECTIONS);
  expect(await page.locator('.plot path.line').count()).toBe(5);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  const brightness = () => page.evaluate('Number(/\\d+/.exec(getComputedStyle(document.body).backgroundColor))');
  expect(await brightness()).toBeLessThan(50);
  await page.emulateMedia({ media: 'print' });
  expect(await brightness()).toBe(255);

  const tampered = space.read('out/report.html').replace('<main>', `<main><script>document.title='ran'</script>`);
  writeFileSync(join(space.folder, 'out/report.html'), tampered);
  const guarded = await open(url);
  expect(await guarded.page.title()).toBe('shop · Failed');
  expect(guarded.complaints).toEqual([expect.stringContaining('Content Security Policy')]);
});
