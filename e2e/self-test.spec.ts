import { inspector } from './axe';
import { button, downloaded, expect, figure, goTo, settled, test } from './fixtures';
import { next, panel, startLesson, verdict } from './lessons';

const type = async (page, label, text) => {
  await page.getByRole('textbox', { name: label }).fill(text);
  await page.keyboard.press('Enter');
};

test('a self-test is stepped to its signature, exported, pinned and kept', async ({ page }) => {
  await goTo(page, 'Labs');
  await button(page, 'Self-test').click();
  await button(page, 'Use full scan').click();
  await type(page, 'Polynomial of the LFSR', 'x^4 + x');
  await expect(page.getByRole('alert')).toContainText('lacks the term 1');
  await type(page, 'Polynomial of the LFSR', 'x^4 + x^2 + 1');
  await type(page, 'Seed', '0b1000');
  await expect(figure(page, 'Period')).toHaveText('6');
  await button(page, 'Take a primitive one').click();
  await expect(figure(page, 'Period')).toContainText('15');
  await button(page, 'Clock forward').click();
  await expect(page.locator('[data-register=LFSR]')).toHaveAttribute('data-state', '0011');
  await page.getByRole('spinbutton', { name: 'Patterns' }).fill('20');
  await expect(page.locator('.clock-stepper')).toContainText('of 41');
  await button(page, 'Last clock').click();
  await expect(page.locator('.clock-story')).toContainText('The test is over');
  const [golden] = /0x\w+/.exec(await page.locator('.clock-story').textContent());

  await button(page, 'Signature and Verilog').click();
  await expect(page.getByTestId('signature')).toHaveText(golden);
  expect(String(await downloaded(page, () => button(page, 'Save Verilog').click()))).toContain(golden);
  const gates = await figure(page, 'Added gates').textContent();
  await button(page, 'Pin in Compare').click();
  await button(page, 'Pinned: go to Compare').click();
  await settled(page);
  await page.reload();
  await expect(page.getByRole('row', { name: /self-test 4\/32/ })).toContainText(`2041${gates}`);
});

test('the lesson’s test points are placed on the schematic, and an aliased fault is watched', async ({
  page,
}) => {
  await startLesson(page, 'Built-in self-test');
  await next(page);
  await expect(page.locator('.why')).toContainText('0.0625 × 0.0625 × 0.0625 = 0.000244');
  await next(page);
  await expect(figure(page, 'Missed')).toHaveText('14');
  await expect(button(page, 'Find the best')).toBeDisabled();
  await button(page, 'Force 1').click();
  for (const net of ['first', 'second', 'third']) await page.locator(`[data-part="gate ${net}"]`).click();
  await expect(figure(page, 'Missed')).toHaveText('0');
  await button(panel(page), 'Check my work').click();
  await expect(verdict(page)).toContainText('28 of 28 faults change the signature');
  const { look, flaws } = await inspector(page);
  await look('Test points');

  await next(page);
  await expect(figure(page, 'Aliased')).toHaveText('8');
  await page
    .getByRole('row', { name: /aliases/ })
    .first()
    .click();
  await button(page, 'Watch the selected fault').click();
  await expect(page.locator('.bit.wrong').first()).toBeVisible();
  await button(page, 'Last clock').click();
  await expect(page.locator('.clock-story')).toContainText('the fault aliases');
  await look('Registers');
  expect(flaws).toEqual([]);
});
