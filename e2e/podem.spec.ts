import { button, dropText, expect, figure, find, goTo, openExample, savePicture, test } from './fixtures';

/** A box of Figure 5 as { line: { frame: value } }, without its blank cells and rows. */
const cellsOf = (box) =>
  box.evaluate((element) => {
    const rows = [...element.querySelectorAll('[data-line]')].map((row) => [
      row.dataset.line,
      [...row.querySelectorAll('[data-time]')].map((cell) => [cell.dataset.time, cell.textContent]),
    ]);
    return Object.fromEntries(
      rows.filter(([, cells]) => cells.length > 0).map(([line, cells]) => [line, Object.fromEntries(cells)]),
    );
  });

async function watchFigure5(page) {
  await openExample(page, 'Figure 5');
  await button(page, 'Watch PODEM').click();
  await expect(page.locator('[data-step="0"]')).toBeVisible();
}

test('Figure 5, forward and back', async ({ page }) => {
  await watchFigure5(page);
  const sentence = page.getByTestId('sentence');
  const [now, earlier] = [page.locator('[data-box=propagation]'), page.locator('[data-box=justification]')];
  const press = async (key, step) => {
    await page.keyboard.press(key);
    await expect(page.locator(`[data-step="${step}"]`)).toBeVisible();
  };

  await press('ArrowRight', 1);
  await press('ArrowRight', 2);
  await expect(sentence).toContainText('B lies in logic that this partition disables');
  await press('b', 3);
  await expect(now.locator('.clock-mark')).toHaveText(['2']);
  await expect(page.locator('.decision.dead')).toContainText('clk 1');
  await press('ArrowRight', 4);
  await press('ArrowRight', 5);
  await expect(sentence).toContainText('B needs 1, so backtrace began with P');
  await expect(page.locator('.outline [aria-current]')).toHaveText('Backtrace to an input');
  await expect(page.locator('.wire.traced')).toHaveAttribute('data-wire', 'P→B');
  for (let step = 6; step <= 9; step++) await press('ArrowRight', step);
  const excited = await cellsOf(now);
  expect(excited).toEqual({ a: { 0: '1' }, P: { 0: '1' }, B: { 0: 'D' } });
  await expect(page.locator('.part.frontier')).toHaveAttribute('data-part', 'gate C');

  await press('c', 19);
  expect(await cellsOf(now)).toMatchObject({ b: { 0: '0' }, c: { 1: '1' }, Q: { 1: 'D' }, Z: { 1: 'D̄' } });
  await expect(earlier.locator('.clock-mark')).toHaveText(['1']);
  await press('c', 27);
  await expect(earlier.locator('.clock-mark')).toHaveText(['1', '2']);
  expect(await cellsOf(earlier.first())).toMatchObject({ b: { '-1': '1' }, R: { '-1': '1' } });
  await expect(page.locator('.tie')).toHaveCount(2);

  await press('End', 35);
  await expect(sentence).toContainText('A test of 4 vectors');
  expect(await cellsOf(earlier.last())).toMatchObject({
    a: { '-2': '0' },
    c: { '-2': '0' },
    F: { '-2': '1' },
  });
  await expect(page.locator('[data-wave="out Z faulty"]')).toBeVisible();
  await expect(page.locator('.detection')).toHaveText('detected');
  await button(page, 'Unrolled').click();
  await expect(page.locator('[data-unrolled]')).toHaveCount(4);

  await press('Shift+C', 27);
  await press('Shift+C', 19);
  for (let step = 18; step >= 9; step--) await press('ArrowLeft', step);
  expect(await cellsOf(now)).toEqual(excited);
  await expect(earlier).toHaveCount(0);
  await find(page, 'Add a line', 'G');
  await expect(now.locator('[data-line="G"]')).toBeVisible();
  await page.getByLabel('Speed').selectOption('Very fast');
  await button(page, 'Play').click();
  await expect(page.locator('[data-step="35"]')).toBeVisible();
});

test('each clock sees its own partition', async ({ page }) => {
  await openExample(page, 'Figure 5');
  await goTo(page, 'Partition');
  await button(page, 'As each clock sees it').click();
  await expect(page.locator('[data-partition="1"] [data-part="gate B"]')).toHaveClass(/disabled/);
  await expect(page.locator('[data-partition="2"] [data-part="gate B"]')).not.toHaveClass(/disabled/);
  await expect(page.locator('[data-partition="2"] [data-part="state P"]')).toContainText('SI P');
  await expect(page.locator('.tie')).toHaveCount(3);
});

test('a click on a wire picks a fault, and a proof is told from a limit', async ({ page }) => {
  await openExample(page, 'Redundant term');
  await button(page, 'Watch PODEM').click();
  await button(page, 'Last step').click();
  await expect(page.getByTestId('sentence')).toContainText('That is a proof');
  await page.locator('[data-wire="a→fromA"] .hit').dispatchEvent('click');
  await expect(page.getByLabel('Line', { exact: true }).locator(':checked')).toHaveText('a→fromA');

  const stages = Array.from({ length: 30 }, (_, index) => `q${index + 1} = DFF(q${index})`);
  const text = `INPUT(q0)\nOUTPUT(q30)\n${stages.join('\n')}`;
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'long.bench', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await expect(page.getByTestId('circuit-name')).toHaveText('long');
  await find(page, 'Fault on net…', 'q0');
  await page.getByLabel('Help if stuck').uncheck();
  await button(page, 'Last step').click();
  await expect(page.getByTestId('sentence')).toContainText('a limit, not a proof');
  await button(page, 'Allow 48 frames').click();
  await expect(page.getByTestId('sentence')).toContainText('A test of 31 vectors');
});

test('one clock beside two', async ({ page }) => {
  await openExample(page, 'Token ring');
  await goTo(page, 'Test');
  await button(page, 'One clock or two').click();
  await find(page, 'Fault on net…', 'alarm');
  await expect(figure(page.getByRole('region', { name: '1 clock' }), 'Result')).toHaveText('untestable');
  await expect(figure(page.getByRole('region', { name: '2 clocks' }), 'Result')).toHaveText('detected');
});

test('a student follows the hints to a detection, then grades vectors', async ({ page }) => {
  await watchFigure5(page);
  await button(page, 'Try it yourself').click();
  for (const clock of [2, 1, 2]) {
    await expect(page.getByTestId('attempt')).toContainText('Not yet');
    await button(page, 'Hint').click();
    await expect(page.getByTestId('hint')).toContainText(`pulse clock ${clock}`);
    await button(page, 'Set these inputs').click();
    await button(page, `Pulse clock ${clock}`).click();
  }
  await expect(page.getByTestId('attempt')).toContainText('The effect is in Q');
  await page.locator('[data-part="input c"]').click();
  await expect(page.getByTestId('attempt')).toContainText('Detected in frame 4');

  await button(page, 'Grade vectors').click();
  await page.getByLabel('Vectors', { exact: true }).fill('000\n01');
  await button(page, 'Grade').click();
  await expect(page.getByRole('alert')).toContainText(
    'Line 2: this vector has 2 values, but the circuit has 3 inputs',
  );
  await page.getByLabel('Vectors', { exact: true }).fill('000\n010\n100\n001');
  await button(page, 'Grade').click();
  await expect(page.getByRole('grid', { name: 'Vector list' }).getByRole('row').last()).toContainText('B /0');
});

test('a table larger than its pane keeps its names in view, and is saved whole', async ({ page }) => {
  const stages = Array.from({ length: 20 }, (_, index) => `q${index + 1} = DFF(q${index})`);
  await dropText(page, 'long.bench', ['INPUT(q0)', 'OUTPUT(y)', 'y = NOT(q20)', ...stages].join('\n'));
  await expect(page.getByTestId('circuit-name')).toHaveText('long');
  await goTo(page, 'Test');
  await button(page, 'Watch PODEM').click();
  await find(page, 'Fault on net…', 'q0');
  await expect(page.locator('[data-step="0"]')).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.locator('.folded-frames').first()).toContainText(/\d+ frames/);
  await button(page, 'All frames').click();
  const picture = page.locator('[data-picture="Tables of vectors"]');
  const table = picture.locator('[data-box=sheet]');
  await expect(table.locator('[data-line=y] .effect')).toBeInViewport();
  await expect(table.locator('[aria-hidden] [data-line=y]')).toBeInViewport();

  const drawn = await picture.locator('tspan').count();
  const saved = String(await savePicture(page, 'Figure 5', 'SVG'));
  expect(saved.match(/<tspan/g).length).toBeGreaterThan(drawn);
  // The effect moves one flip-flop a frame, from the input to the output.
  expect(saved.match(/>D<\/tspan>/g).length).toBeGreaterThanOrEqual(21);
  await expect(picture.locator('tspan')).toHaveCount(drawn);
});
