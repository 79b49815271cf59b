// The built page in Chromium, for scripts that measure or photograph it.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright';
import { findChromium } from './chromium.mjs';

export async function withPage(options, work) {
  const executablePath = await findChromium();
  const server = spawn(process.execPath, ['dist/cli/faultlens.js', 'serve', '--port', '0']);
  try {
    const url = String((await once(server.stdout, 'data'))[0]).trim();
    const browser = await chromium.launch({ executablePath });
    try {
      const page = await browser.newPage(options);
      // A refusal of persistent storage would put a notice on the page.
      await page.addInitScript(() => (navigator.storage.persist = async () => true));
      await page.goto(url);
      await page.locator('.schematic').waitFor();
      await work(page);
    } finally {
      await browser.close();
    }
  } finally {
    server.kill();
  }
}
