import { inspector } from './axe';
import {
  button,
  chooseFromMenu,
  downloaded,
  expect,
  figure,
  find,
  goTo,
  openExample,
  test,
} from './fixtures';
import { next, panel, startLesson, verdict } from './lessons';

const sentence = (page) => page.getByTestId('sentence');
const bar = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}`) });

test('a fault goes through every view of the Faults stage, and into a link and the report', async ({
  page,
}) => {
  const { look, flaws } = await inspector(page);
  await openExample(page, 'Redundant term');
  await goTo(page, 'Faults');
  await expect(page.locator('.fault-flag')).toHaveCount(28);
  await bar(page, 'By equivalence').click();
  await expect(page.locator('.fault-flag:not(.dropped)')).toHaveCount(17);
  await page.locator('[data-fault="fromA /0"]').click();
  await expect(page.locator('.fault-flag.equivalent')).toHaveCount(4);
  await expect(page.getByTestId('gate-rule')).toContainText('holds the AND fromA at 0');
  await look('Collapsing');

  await button(page, 'Simulation').click();
  await page.getByLabel('Vectors', { exact: true }).fill('100\n01');
  await expect(page.getByRole('alert')).toContainText('Line 2: this vector has 2 values');
  await page.getByLabel('Vectors', { exact: true }).fill('100\n011\n110\n001\n111');
  await expect(page.getByTestId('simulated')).toHaveText('Vector 1 detects fromA /0');
  await expect(page.locator('[data-wave=faulty]')).toHaveCount(2);

  await button(page, 'Work it out gate by gate').click();
  await expect(page.getByLabel('Vector', { exact: true })).toHaveValue('100');
  await button(page, 'Last step').click();
  await expect(page.getByTestId('sheet-detected')).toContainText('fromA /0');
  await bar(page, 'Serial').click();
  await expect(page.locator('.serial-passes .fault-chip')).toHaveCount(17);
  await expect(page.locator('.serial-passes .in-hand')).toHaveCount(1);
  await bar(page, 'Concurrent').click();
  await button(page, 'Step forward').click();
  await expect(page.locator('.bad-gates .visible')).not.toHaveCount(0);
  await look('Concurrent');

  await button(page, 'Dictionary').click();
  await expect(figure(page, 'Smallest cover')).toHaveText('4');
  await button(page, 'Hardest first').click();
  await expect(page).toHaveURL(/mode=dictionary&part=hardest-first/);
  const csv = String(await downloaded(page, () => button(page, 'CSV').click()));
  expect(
    csv
      .trim()
      .split('\n')
      .map((line) => line.split(',').length),
  ).toEqual(Array(6).fill(2 + 17));

  await button(page, 'Generate a test').click();
  await expect(page.getByLabel('Source of the vectors').locator(':checked')).toHaveText('The generated test');

  await button(page, 'All tests').click();
  await expect(page.getByTestId('test-count')).toContainText('It has 1 test, in 1 cube');
  await expect(page.locator('.karnaugh .test')).toHaveCount(1);

  await find(page, 'Fault on net…', 'both');
  await button(page, 'Test generation').click();
  await button(page, 'All three').click();
  await expect(page.getByText('Proved redundant')).toHaveCount(3);
  await button(page, 'D-algorithm').click();
  await button(page, 'Step forward').click();
  await expect(sentence(page)).toContainText('A primitive D-cube of the fault: a = 1, b = 1 and both = D.');
  await expect(page).toHaveURL(/v=2&stage=faults&mode=generation&part=d&fault=both.*&step=2&.*project=/);
  await look('D-algorithm');
  expect(flaws).toEqual([]);
  await page.reload();
  await expect(sentence(page)).toContainText('A primitive D-cube');

  await chooseFromMenu(page, 'Export', 'Report');
  for (const part of ['Collapsing', 'Simulation', 'Fault simulation', 'Dictionary', 'All tests'])
    await page.getByRole('checkbox', { name: part, exact: true }).check();
  await expect(page.locator('.report')).not.toContainText('Working…');
  const report = String(await downloaded(page, () => button(page, 'Download the report').click()));
  for (const text of [
    'Fault collapsing',
    'Simulation with both /0',
    'Fault simulation: deductive',
    'No fewer do',
    'The tests of both /0',
    'D-algorithm on both /0',
  ])
    expect(report).toContain(text);
});

test('a written answer and a student’s own moves are checked', async ({ page }) => {
  await startLesson(page, 'Fault collapsing');
  await expect(page.locator('.gate-rules button')).toHaveText(/^4 NANDs.*in \/0 ≡ out \/1in \/1 ⊂ out \/0$/);
  await next(page);
  await next(page);
  await expect(page.getByText('Answer key is switched off')).toBeVisible();
  await page.getByLabel('Your answer').fill('y/1');
  await button(panel(page), 'Check my work').click();
  await expect(verdict(page)).toContainText('1 fault is missing');
  await page.getByLabel('Your answer').fill('y/1, q/0');
  await expect(verdict(page)).toContainText('That is the whole list');

  await startLesson(page, 'The D-algorithm against PODEM');
  for (let turns = 0; turns < 5; turns++) await next(page);
  const move = async (text) => {
    await page.getByRole('textbox', { name: 'Your move' }).fill(text);
    await button(page, 'Make the move').click();
  };
  await move('u=1');
  await expect(sentence(page)).toContainText('Not valid. u is no primary input');
  await page.locator('[data-part="input e"]').click();
  await button(page, 'Make the move').click();
  await expect(sentence(page)).toContainText('Valid. What is line q now?');
  await button(page.getByRole('group', { name: 'The value of q' }), '1').click();
  await expect(sentence(page)).toContainText('Not 1. q is XOR(X, 1).');
  await button(page, 'X').click();
  await page.getByLabel('I fill in what follows').uncheck();
  for (const [index, text] of ['d=0', 'back', 'c=0', 'b=0'].entries()) {
    await move(text);
    await expect(page.locator('.steps tbody tr')).toHaveCount(index + 3);
  }
  await expect(verdict(page)).toContainText('A test for q /1, after 4 decisions and 1 backtrack');
});
