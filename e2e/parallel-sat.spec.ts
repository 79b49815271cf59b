import { readFileSync } from 'node:fs';
import { button, expect, figure, goTo, test } from './fixtures';

test('the parallel SAT lab, on virtual processors and on real workers', async ({ page }) => {
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await goTo(page, 'Labs');
  await button(page, 'Open “Twin adders”').click();
  await expect(page.getByTestId('circuit-name')).toHaveText('twin-adders');
  const cells = (label) =>
    page.getByRole('table', { name: 'Table 1' }).getByRole('row', { name: label }).getByRole('cell');
  await button(page, 'Solve the hard faults').click();
  await expect(cells('Redundant')).toHaveText(['6', '6', '6', '6']);
  await expect(page.getByTestId('rescues')).toContainText('One processor drops no fault');
  await expect(page.getByTestId('forecast')).toContainText('Fitted on 3 faults');
  await expect(page.getByRole('region', { name: 'Table 1, simulated' })).toBeVisible();
  await expect(page.locator('.curve.predicted')).toHaveCount(2);
  await expect(page.getByTestId('prediction')).toContainText(/speed-up \d/);

  await page.getByRole('row', { name: /alarm \/0/ }).click();
  await expect(figure(page, 'Verdict')).toHaveText('redundant');
  await expect(page.locator('svg > .hand-over')).toHaveCount(
    Number(await figure(page, 'Hand-overs').textContent()),
  );
  await expect(page.locator('.search-node .worker').filter({ hasText: '6' }).first()).toBeAttached();

  await page.getByLabel('Processors', { exact: true }).fill('2');
  await button(page, 'Real workers').click();
  await expect(figure(page, 'Time')).toContainText('ms');
  await expect(figure(page, 'Verdict')).toHaveText('redundant');
  await expect(figure(page, 'Hand-overs')).not.toHaveText('0');

  await button(page, 'Its formula').click();
  await button(page, 'Whole').click();
  await page.locator('[data-part="gate g2"]').dispatchEvent('click');
  await expect(page.getByRole('row', { selected: true }).first()).toContainText('¬g2 ∨ a2');
  await page.locator('[data-literal="a2"]').click();
  await expect(page.locator('[data-part="input a2"]')).toHaveClass(/selected/);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export DIMACS').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/^c 1 a0\n[^]*\np cnf \d+ \d+\n/);
});
