import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createShop } from '../../examples/shop/shop.mjs';
import { workspace } from '../cli/support/harness.ts';
import { checkOut, launchChromium } from './support/chromium.ts';

test("Chromium's HAR of a login and a checkout replays with a session of its own", async () => {
  const shop = createShop();
  const answered = [];
  shop.on('request', ({ method, url }, response) =>
    response.on('finish', () => url !== '/favicon.ico' && answered.push(`${method} ${url} ${response.statusCode}`)),
  );
  await once(shop.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => shop.close().closeAllConnections());
  const space = workspace();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());

  const context = await browser.newContext({ recordHar: { path: join(space.folder, 'shop.har') } });
  const page = await context.newPage();
  await checkOut(page, `http://127.0.0.1:${shop.address().port}`);
  await context.close();
  const byBrowser = answered.splice(0);
  expect(byBrowser).toEqual(['GET /login 200', 'POST /login 200', 'GET / 200', 'POST /cart 200', 'POST /checkout 200']);

  const imported = await space.kubemeter('import', 'shop.har', '--max-think-time', '0');
  expect(imported).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('Correlated ${csrf}') });
  const replayed = await space.kubemeter('run', 'imported.jmx', '--json');
  expect(JSON.parse(replayed.stdout)).toMatchObject({ phase: 'Passed', summary: { errors: 0 } });
  expect(answered).toEqual(byBrowser);
});
