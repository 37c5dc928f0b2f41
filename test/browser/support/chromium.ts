import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

export function launchChromium(options = {}) {
  const executablePath = execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, ...options });
}

/** Signs in to the demo shop and buys something. */
export async function checkOut(page, origin) {
  const press = async (button, heading) => {
    await page.getByRole('button', { name: button }).first().click();
    await page.getByRole('heading', { name: heading }).waitFor();
    await page.waitForLoadState('networkidle');
  };
  await page.goto(`${origin}/login`);
  await page.getByLabel('User').fill('zoë');
  await page.getByLabel('Password').fill('zoë-password');
  await press('Sign in', 'Signed in');
  await page.goto(origin);
  await press('Add to cart', 'Cart');
  await press('Pay', 'confirmed');
}
