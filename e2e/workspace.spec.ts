import { readFileSync } from 'node:fs';
import { button, dropText, expect, figure, generate, goTo, node, openExample, test } from './fixtures';

const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

test('a broken edit is marked in place and keeps the last good picture', async ({ page }) => {
  await page.mouse.move(100, 100);
  await page.locator('.cm-line', { hasText: 'run = NOT' }).click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nextra = NAMD(car, run)');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('unknown gate "NAMD" (NAND?)');
  await expect(page.locator('.cm-lintRange-error').first()).toContainText('extra');
  await expect(page.getByText('This is the last circuit without any')).toBeVisible();
  await expect(page.locator('.part.gate')).toHaveCount(12);

  await page.keyboard.press('Shift+Home');
  await page.keyboard.type('extra = NAND(car, run)');
  await expect(page.locator('.part.gate')).toHaveCount(13);
});

test('the picker and the clipboard open a circuit, and undo brings the last one back', async ({ page }) => {
  await page.locator('input[type=file]').setInputFiles('test/fixtures/utf16.bench');
  await expect(figure(page, 'Faults')).toHaveText('32');
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'INPUT(<b>x</b>)\nOUTPUT(__proto__)\n__proto__ = NOT(<b>x</b>)');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(page.locator('.part.input text')).toHaveText('<b>x</b>');
  await button(page, 'Undo').click();
  await expect(page.getByTestId('circuit-name')).toHaveText('utf16');
});

test('one selection shows in the schematic, the S-graph and the source', async ({ page }) => {
  await page.locator('[data-part="flip-flop red"]').click();
  await expect(page.locator('.selected-line')).toHaveText('red = DFF(nextRed)');
  await goTo(page, 'Partition');
  await expect(node(page, 'red')).toHaveClass(/selected/);
  await node(page, 'slow').click();
  await expect(page.locator('[data-part="flip-flop slow"]')).toHaveClass(/selected/);
});

test('a drag paints as one undo step, on either picture and on the matrix', async ({ page }) => {
  await goTo(page, 'Partition');
  await button(page, 'Paint clock 2').click();
  await page.mouse.move(...(await centreOf(node(page, 'amber'))));
  await page.mouse.down();
  await page.mouse.move(...(await centreOf(node(page, 'red'))), { steps: 4 });
  await page.mouse.up();
  await expect(page.locator('.node.role-1')).toHaveCount(2);
  await expect(page.locator('.link.on-cycle.role-1')).toHaveCount(1);
  await page.keyboard.press('Control+z');
  await expect(page.locator('.node.role-1')).toHaveCount(0);
  await page.keyboard.press('Control+Shift+z');
  await expect(page.locator('.node.role-1')).toHaveCount(2);

  await button(page, 'Paint clock 1').click();
  await page.locator('[data-part="flip-flop red"]').click();
  await expect(page.getByTestId('cycle-verdict')).toContainText('acyclic');
  await expect(page.locator('.on-cycle')).toHaveCount(0);
  await button(page, 'Matrix').click();
  await button(page, 'Paint clock 3').click();
  const [x, y] = await centreOf(page.locator('canvas'));
  await page.mouse.click(x + 29, y + 18);
  await expect(page.locator('.part.role-2')).toHaveCount(1);

  const paperLightness = () =>
    page.locator('canvas').evaluate((canvas) => canvas.getContext('2d').getImageData(2, 2, 1, 1).data[0]);
  await expect.poll(paperLightness).toBeGreaterThan(200);
  await button(page, 'Dark theme').click();
  await expect.poll(paperLightness).toBeLessThan(60);
});

test('a result belongs to its design, and survives undo', async ({ page }) => {
  await goTo(page, 'Test');
  await generate(page);
  await button(page, 'Reset').click();
  await expect(page.getByTestId('run-verdict')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(page.getByTestId('run-verdict')).toContainText('Done');
});

test('an exported test, dropped back, is graded the same with its own design', async ({ page }) => {
  await openExample(page, 'Figure 5');
  await goTo(page, 'Test');
  await generate(page);
  const detected = await figure(page, 'Detected').textContent();
  await button(page, 'Export').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: /^Test as JSON/ }).click(),
  ]);
  await button(page, 'Reset').click();
  await dropText(page, 'test.json', readFileSync(await download.path(), 'utf8'));
  await expect(page.getByRole('grid', { name: 'Vector list' })).toBeVisible();
  await expect(figure(page, 'Detected')).toHaveText(detected);
  await expect(page.getByTestId('design-name')).toHaveText('2 clocks');
});

test('designs are compared on a sample', async ({ page }) => {
  await openExample(page, 'Counter');
  await goTo(page, 'Compare');
  await page.getByRole('combobox', { name: 'Faults', exact: true }).selectOption('Sample of 50');
  for (const preset of ['One clock', 'Two clocks', 'Full scan']) await button(page, preset).click();
  await expect(
    page.getByRole('table', { name: 'Designs compared' }).locator('tbody td:nth-child(2)'),
  ).toHaveText(['50', '50', '50']);
  await button(page, 'Unpin B').click();
  await expect(page.locator('.chart .curve:not(.chart-key *)')).toHaveCount(2);
});
