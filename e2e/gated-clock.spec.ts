import { readFileSync } from 'node:fs';
import { button, dropText, expect, figure, openExample, test } from './fixtures';

const row = (page, name) => page.getByRole('row', { name: new RegExp(`^${name}`) });

test('a student picks self-loops, finds the untestable faults and steps through their removal', async ({
  page,
}) => {
  await openExample(page, 'Alarm');
  await expect(figure(page, 'Clock stopped')).toHaveText('50.0%');
  const quiet = page.getByRole('checkbox', { name: 'Self-loop of quiet' });
  await quiet.click();
  await expect(figure(page, 'Clock stopped')).toHaveText('66.7%');
  await button(page, 'Most saving').click();
  await expect(quiet).not.toBeChecked();

  await expect(row(page, 'Controllable')).toContainText('100%');
  await expect(row(page, 'Gated')).not.toContainText('100%');
  await expect(figure(page, 'Switching saved')).toHaveText(/^-/);
  await button(page, 'Irredundant').click();
  await expect(figure(page, 'Switching saved')).toHaveText(/^\d/);
  await expect(row(page, 'Irredundant')).toContainText(await figure(page, 'Switching saved').textContent());
  await button(page, 'Gated').click();
  await page.locator('[data-cause=shrinks]').getByRole('button', { name: 'stop /0' }).click();
  await expect(page.locator('.fault-mark.selected title')).toHaveText('stop stuck at 0');
  await expect(page.locator('[data-part="flip-flop latch"]')).toBeVisible();
  await expect(page.locator('[data-part="output stop"]')).toHaveCount(0);

  await button(page, 'Irredundant').click();
  await expect(page.getByTestId('removal')).toContainText('Removal 1 of');
  await expect(page.locator('[data-part="gate n1"]')).toBeVisible();
  await button(page, 'Result').click();
  await expect(page.locator('[data-part="gate bell"]')).toBeVisible();
  await expect(page.locator('[data-part="gate n1"]')).toHaveCount(0);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save .bench').click()]);
  expect(download.suggestedFilename()).toBe('alarm_irredundant.bench');
  expect(readFileSync(await download.path(), 'utf8')).toContain('OUTPUT(stop)');
});

test('the lab says why it cannot gate a circuit, and still removes its redundancy', async ({ page }) => {
  await openExample(page, 'Alarm');
  await button(page, 'Open “Stamping press”').click();
  await expect(figure(page, 'Switching saved')).toHaveText(/^\d\d/);
  await dropText(page, 'toggle.txt', '.i 1\n.o 1\n- <b>a</b> b 0\n- b <b>a</b> 1');
  await expect(page.getByText('This machine has no usable self-loop')).toBeVisible();
  await expect(page.locator('.state.reset > text')).toHaveText('<b>a</b>');
  await dropText(page, 'consensus.bench', readFileSync('public/examples/consensus.bench', 'utf8'));
  await expect(page.getByText('no clock to gate')).toBeVisible();
  await button(page, 'Redundancy without gating').click();
  await expect(figure(page, 'Removals')).toHaveText('1');
});
