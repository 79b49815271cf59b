import { inspector } from './axe';
import { button, chooseFromMenu, expect, generate, goTo, openExample, test } from './fixtures';

test('axe finds nothing serious in the stages', async ({ page }) => {
  const { look, walk, flaws } = await inspector(page);
  await openExample(page, 'Figure 5');
  await walk('Circuit');
  await walk('Structure', 'Initialization complexity', 'Test length bound');
  await walk('Partition', 'Matrix', 'As each clock sees it');
  await goTo(page, 'Scan');
  await expect(page.locator('.trade-off .point')).toHaveCount(2);
  await look('Scan');
  await goTo(page, 'Test');
  await generate(page);
  await walk(
    'Test',
    'Watch PODEM',
    'Last step',
    'One clock or two',
    'Try it yourself',
    'Grade on all faults',
  );
  await walk('Compare', 'Search effort', 'Search every fault', 'Coverage');
  await chooseFromMenu(page, 'Export', 'Report');
  await look('Report');
  expect(flaws).toEqual([]);
});

test('axe finds nothing serious in the dialogs, lessons and labs', async ({ page }) => {
  const { look, walk, flaws } = await inspector(page);
  for (const [menu, item] of [
    ['Open', 'Public benchmarks'],
    ['Open', 'All your projects'],
  ]) {
    await chooseFromMenu(page, menu, item);
    await look(item);
    await page.keyboard.press('Escape');
  }
  for (const label of ['Open', 'Share', 'Help']) {
    await button(page, label).click();
    await look(label);
    await page.keyboard.press('Escape');
  }
  await walk('Papers');
  await walk('Lessons', 'Start: Parallel SAT', 'Next', 'All hard faults', 'Solve the hard faults');
  await openExample(page, 'Alarm');
  await walk('Labs', 'Gates and faults', 'Redundancy without gating');
  await chooseFromMenu(page, 'Open', 'Recursive filter');
  await expect(page.getByTestId('circuit-name')).toHaveText('filter');
  await look('Datapath scan');
  expect(flaws).toEqual([]);
});

test('the main job needs no pointer', async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (name) => {
    for (
      let presses = 0;
      presses < 60 && (await page.evaluate(() => document.activeElement.textContent)) !== name;
      presses++
    )
      await press('Tab');
    await press('Enter');
  };
  await press('>', '>', '>');
  await expect(page.locator('.s-graph')).toBeVisible();
  await press(']', '2', '>', '>');
  await expect(page.getByTestId('design-name')).toHaveText('2 clocks');
  await expect(button(page, 'Generate tests')).toBeVisible();
  await tabTo('Generate tests');
  await expect(page.getByTestId('run-verdict')).toContainText('Done');
  await press('/', 'w', 'a', 'r', 'n', 'Enter');
  await tabTo('Watch PODEM');
  await expect(page.locator('[data-step="0"]')).toBeVisible();
  await press('ArrowRight');
  await expect(page.locator('[data-step="1"]')).toBeVisible();

  const typeSize = () =>
    page.getByTestId('sentence').evaluate((sentence) => parseFloat(getComputedStyle(sentence).fontSize));
  const usual = await typeSize();
  await press('p');
  expect(await typeSize()).toBeGreaterThanOrEqual(1.25 * usual);
  await expect(button(page, 'Help')).toBeInViewport({ ratio: 1 });
});
