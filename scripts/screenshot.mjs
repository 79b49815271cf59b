// Takes the README's picture: PODEM part of the way through the Figure 5 example.

import { withPage } from './page-driver.mjs';

await withPage(
  { viewport: { width: 1360, height: 800 }, deviceScaleFactor: 1.5, colorScheme: 'light' },
  async (page) => {
    await page.getByRole('button', { name: 'Open' }).click();
    await page.getByRole('menuitem', { name: /^Figure 5/ }).click();
    await page.getByTestId('circuit-name').getByText('figure5').waitFor();
    await page.getByRole('button', { name: 'Watch PODEM' }).click();
    await page.getByRole('slider', { name: 'Step' }).fill('32');
    await page.locator('[data-step="32"]').waitFor();
    await page.locator('.part.traced').first().waitFor();
    await page.evaluate(() => document.activeElement.blur());
    await page.screenshot({ path: 'docs/watch-podem.png' });
  },
);
