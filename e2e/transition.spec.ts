import { readFileSync } from 'node:fs';
import { button, downloaded, dropText, expect, figure, goTo, openExample, settled, test } from './fixtures';

test('pairs are generated under both launches, explained, compared, kept and graded again', async ({
  page,
}) => {
  await openExample(page, 'Token ring');
  await goTo(page, 'Test');
  await button(page, 'Transition faults').click();
  await button(page, 'Use full scan').click();
  await page.getByRole('combobox', { name: 'Fault on net…' }).fill('ab');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('pair-outcome')).toContainText(/Under \d+ -> \d+ it is seen at output alarm/);
  await button(page, 'Back to all faults').click();
  await button(page, 'Generate pairs').click();
  await button(page, '1 only on capture').click();
  await page.getByRole('row', { name: /^B→ab/ }).click();
  await expect(page.getByTestId('pair-outcome')).toContainText('is seen at output alarm');
  await expect(page.getByRole('region', { name: 'Frame 2' }).locator('.wire.effect')).not.toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Frame 1' }).locator('.wire.effect')).toHaveCount(0);
  await expect(page.locator('[data-wave="alarm slow"] .sample')).toHaveText('1');
  await expect(page.getByTestId('why-not-shift')).toContainText(
    /untestable.*the shift gives C the old value of B/,
  );
  const saved = String(await downloaded(page, () => button(page, 'Save the pairs').click()));

  await settled(page);
  await page.reload();
  await goTo(page, 'Compare');
  await expect(page.getByRole('row', { name: /transitions, on shift/ })).toContainText(/44\s*42\s*2\s*0/);

  await dropText(page, 'pairs.json', saved);
  await expect(figure(page, 'Detected')).toHaveText('41');
  await page.getByLabel('Pairs', { exact: true }).and(page.locator('textarea')).fill('1010 -> 0000');
  await expect(page.getByRole('alert')).toContainText('Line 1: pair 1 cannot be launched on capture');
});

test('a chip’s log is diagnosed and narrowed down, and a hidden fault is among the candidates', async ({
  page,
}) => {
  await dropText(
    page,
    'adder.bench',
    JSON.parse(readFileSync('public/lessons/diagnosis.json', 'utf8')).circuit.text,
  );
  await expect(page.getByTestId('circuit-name')).toHaveText('adder');
  await dropText(page, 'chip.test', '001 11\n');
  await button(page, 'Diagnose them as a chip’s').click();
  const verdict = page.getByTestId('diagnosis');
  await expect(verdict).toContainText(/fails 1 of 1 vector.*cannot tell them apart.*More vectors/);
  await expect(page.locator('.response-map .explained')).toHaveCount(1);
  await button(page, 'Find a vector').click();
  await button(page, 'The chip gave 0').click();
  await expect(verdict).toContainText('of 2 vectors');
  await dropText(page, 'worse.test', '001 11\n110 00\n100 00\n');
  await expect(verdict).toContainText('No single stuck-at fault');

  await button(page, 'Hide a fault').click();
  await button(page, 'Apply a full test').click();
  await expect(verdict).toContainText(/explains? everything/);
  await button(page, 'Reveal').click();
  await expect(page.getByRole('row', { selected: true })).toContainText('✓ exact');
  await dropText(
    page,
    'chip.test',
    String(await downloaded(page, () => button(page, 'Save its log').click())),
  );
  await expect(page.getByRole('heading', { name: 'A failing chip' })).toBeVisible();
  await expect(verdict).toContainText(/explains? everything/);
});
