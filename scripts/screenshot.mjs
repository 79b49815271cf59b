// Takes the README's picture: PODEM on s298 under two clocks, part of the way through justification.

import { join } from 'node:path';
import { withPage } from './page-driver.mjs';

const circuit = join(process.env.FAULTLENS_CIRCUITS ?? 'circuits', 'iscas89', 's298.bench');

await withPage(
  { viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5, colorScheme: 'light' },
  async (page) => {
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    await page.locator('input[type=file]').first().setInputFiles(circuit);
    await page.getByTestId('circuit-name').getByText('s298').waitFor();
    await page.getByRole('tab', { name: 'Partition' }).click();
    await press('Partition');
    await page.getByTestId('design-name').getByText('2 clocks').waitFor();
    await page.getByRole('tab', { name: 'Test' }).click();
    await press('Watch PODEM');
    await page.getByLabel('Fault on net…').pressSequentially('G24');
    await page.keyboard.press('Enter');
    await press('1');
    await page.locator('[data-step="0"]').waitFor();
    await press('Last step');
    while (
      (await page.locator('.wire.traced').count()) < 2 ||
      !/backtrace/.test(await page.getByTestId('sentence').textContent())
    ) {
      await press('Step back');
      await page.waitForTimeout(600);
    }
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.activeElement.blur());
    await page.waitForTimeout(1000);
    await page.screenshot({ path: 'docs/watch-podem.png' });
  },
);
