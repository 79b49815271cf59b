import { readFileSync } from 'node:fs';
import { benchmarkPath } from '../test/benchmarks';
import {
  button,
  dropCircuit,
  expect,
  figure,
  generate,
  goTo,
  needsBenchmarks,
  node,
  openExample,
  test,
} from './fixtures';

test('SCOAP colours both pictures, sorts, and explains a number', async ({ page }) => {
  await goTo(page, 'Structure');
  await expect(node(page, 'red')).toHaveClass(/heat-\d/);
  await page.getByRole('columnheader', { name: 'CC0' }).getByRole('button').click();
  await page.getByRole('grid').getByRole('row').nth(1).click();
  await expect(page.locator('[data-part="gate green"]')).toHaveClass(/selected.*heat-4/);
  await expect(page.locator('.why summary').first()).toHaveText('CC0(green) = 27 + 1 = 28');
  await page.locator('.why summary').nth(1).click();
  await expect(page.locator('.why')).toContainText(['It captures a 1 at a clock edge.']);
});

test('initialization complexity is replayed round by round', async ({ page }) => {
  await openExample(page, 'Counter');
  await goTo(page, 'Structure');
  await button(page, 'Initialization complexity').click();
  const notes = page.locator('.node .note');
  await expect(notes).toHaveText(['2', '3', '4', '5']);
  await page.getByRole('slider', { name: 'Round' }).fill('3');
  await expect(notes).toHaveText(['2', '3', '∞', '∞']);
  await expect(page.getByTestId('round')).toContainText('q1 = 1');
});

test('the bound’s terms point at submachines, and it follows the scanning', async ({ page }) => {
  await openExample(page, 'Two paths');
  await goTo(page, 'Structure');
  await button(page, 'Test length bound').click();
  await expect(page.getByTestId('bound')).toHaveText('29');
  await page.getByRole('button', { name: /×/ }).click();
  await expect(page.locator('[data-machine].ringed')).toHaveCount(2);
  await button(page, 'Find it exactly').click();
  await expect(page.getByTestId('longest-shortest')).toHaveText(/^\d+$/);
  await button(page, 'Scan it').click();
  await expect(page.getByTestId('bound')).toHaveText('5');
  await expect(page.getByTestId('longest-shortest')).toHaveCount(0);
});

test('Takase’s slider, the fewest clocks with their clique, and a score', async ({ page }) => {
  await goTo(page, 'Partition');
  await button(page, 'Fewest').click();
  await expect(page.getByTestId('certificate')).toContainText('Clocks: 2, optimal');
  await expect(page.locator('.node.ringed')).toHaveCount(2);
  await button(page, 'Score against the best').click();
  await expect(page.getByTestId('score')).toContainText('That is the best possible');
  await node(page, 'amber').click();
  await page.keyboard.press('2');
  await node(page, 'red').click();
  await expect(page.getByTestId('certificate')).toHaveCount(0);
  await expect(page.getByTestId('score')).toContainText(
    'takes 1 scan flip-flop. The best possible with 2 clocks is 0',
  );

  await openExample(page, 'Counter');
  await page.getByLabel('Method').selectOption('Initialization');
  await page.getByRole('slider', { name: 'Width M' }).fill('2');
  await expect(page.getByTestId('design-name')).toHaveText('2 clocks in any subset');
});

test('a point of the trade-off is adopted, tested and exported', async ({ page }) => {
  await goTo(page, 'Scan');
  await page.getByRole('button', { name: /^1 clock, 1 scanned: 3 pins/ }).click();
  await expect(page.getByTestId('design-name')).toHaveText('1 clock, 1 scanned');
  await goTo(page, 'Test');
  await generate(page);
  const vectors = Number(await figure(page, 'Vectors').textContent());
  await expect(figure(page, 'Tester cycles')).toHaveText(String(2 * vectors + 1));
  for (const [item, expected] of [
    ['Testable circuit as .bench', 'INPUT(scan_in)'],
    ['Testable circuit as Verilog', 'if (capturing)'],
    ['Verilog test bench', 'CHAIN = 1'],
  ]) {
    await button(page, 'Export').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: item }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain(expected);
  }
});

test('the integer program runs in the page', async ({ page }) => {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath('s1423'));
  await goTo(page, 'Scan');
  await expect(
    page.getByRole('grid', { name: 'Best designs' }).getByRole('row').nth(2).getByRole('gridcell'),
  ).toHaveText(['2', '10', '10', '5', '53', 'optimal']);
});

test('every engine runs from the page, and an untestable fault has its reason', async ({ page }) => {
  await openExample(page, 'Token ring');
  await goTo(page, 'Test');
  for (const engine of ['Random', 'PODEM', 'Directed', 'SAT', 'Exact']) {
    await page.getByLabel('Engine').selectOption(engine);
    await generate(page);
    await expect(page.getByText(`${engine} engine, seed 1`)).toBeVisible();
    await expect(figure(page, 'Detected')).toHaveText('28');
  }
  await expect(page.getByTestId('run-verdict')).toContainText('This is the design’s ceiling');
  await page.getByLabel('Status shown').selectOption('untestable');
  await page.getByRole('row', { name: /alarm \/0/ }).click();
  await expect(page.getByRole('region', { name: 'Time frames' })).toContainText(
    'can behave exactly as the good one',
  );
});
