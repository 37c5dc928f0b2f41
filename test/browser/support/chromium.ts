import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

export function launchChromium(options = {}) {
  const executablePath = execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, ...options });
}
