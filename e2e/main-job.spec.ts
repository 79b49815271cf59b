import { benchmarkPath } from '../test/benchmarks';
import {
  button,
  dropCircuit,
  expect,
  figure,
  find,
  generate,
  goTo,
  needsBenchmarks,
  node,
  test,
} from './fixtures';

test('the main job on s298', async ({ page }) => {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath('s298'));
  await expect(page.locator('.block.state')).toHaveCount(14);

  await goTo(page, 'Partition');
  await expect(page.locator('.s-graph .node')).toHaveCount(14);
  await expect(page.getByTestId('cycle-verdict')).toContainText('A cycle remains');
  await button(page, 'Partition').click();
  await expect(page.getByTestId('cycle-verdict')).toContainText('Every group is acyclic');
  const sizes = page.getByRole('table', { name: 'Groups' }).locator('tbody td:nth-child(2)');
  await expect(sizes).toHaveText(['7', '7']);

  await expect(node(page, 'G23')).toHaveClass(/role-1/);
  await node(page, 'G23').click();
  await page.keyboard.press('1');
  await expect(sizes).toHaveText(['8', '6']);
  await expect(page.locator('[data-block="G23"]')).toHaveClass(/role-0/);

  await goTo(page, 'Test');
  await generate(page);
  const withTwo = Number(await figure(page, 'Detected').textContent());
  expect(withTwo).toBeGreaterThan(265);
  await page.getByLabel('Status shown').selectOption('detected');
  await page.getByRole('grid').getByRole('row').nth(3).click();
  const frames = page.getByRole('region', { name: 'Time frames' });
  await expect(frames).toContainText(/is detected by vector \d+/);
  await expect(frames.locator('.clock-mark').last()).toHaveText(/^(1|2|all)$/);
  await expect(frames.locator('.effect').first()).toBeAttached();

  await goTo(page, 'Partition');
  await button(page, 'One clock').click();
  await expect(page.getByTestId('design-name')).toHaveText('1 clock');
  await goTo(page, 'Test');
  await generate(page);
  await expect(figure(page, 'Detected')).toHaveText('265');

  await goTo(page, 'Compare');
  await expect(page.locator('.chart .curve:visible')).toHaveCount(2);
  await expect(
    page.getByRole('table', { name: 'Designs compared' }).locator('tbody td:nth-child(3)'),
  ).toHaveText([`${withTwo}`, '265']);
  await expect(page.getByTestId('difference')).toHaveText(`${withTwo - 265} faults`);
  // The picture has followed the selected fault into its block.
  await button(page, 'Back out').click();
  await expect(page.locator('.block[class*=marked-]:not(.marked-0)').first()).toBeVisible();
});

test('s38584 opens as blocks and a matrix, and a run on it can be stopped', async ({ page }) => {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath('s38584'));
  await expect(figure(page, 'Faults')).toHaveText('36,303');
  await expect(page.getByText(/\d+ blocks/).first()).toBeVisible();
  await find(page, 'Find a net', 'g7157');
  await expect(page.locator('[data-part="gate g7157"]')).toHaveClass(/selected/);

  await goTo(page, 'Partition');
  await expect(page.getByRole('img', { name: 'S-graph as a matrix' })).toBeVisible();
  await goTo(page, 'Test');
  await button(page, 'Generate tests').click();
  await expect(figure(page, 'Detected')).toHaveText(/\d,\d{3}/);
  await button(page, 'Stop, and keep the result').click();
  await expect(page.getByTestId('run-verdict')).toContainText('Ended by cancellation');
  await expect(page.getByRole('grid').getByRole('row').nth(5)).toBeVisible();
});
