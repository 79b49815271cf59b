import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { inspector } from './axe';
import { button, downloaded, dropText, expect, figure, goTo, openExample, settled, test } from './fixtures';
import { back, copyTheToken, elsewhere, handIn, next, paint, panel, startLesson, verdict } from './lessons';

const designName = (page) => page.getByTestId('design-name');
const contentOf = (link) =>
  String(gunzipSync(Buffer.from(new URLSearchParams(link.split('#')[1]).get('project'), 'base64url')));

async function expectAccessible(page) {
  const { look, flaws } = await inspector(page);
  await look('here');
  expect(flaws).toEqual([]);
}

async function studentLink(page) {
  await expect(page.getByLabel('Link for students')).toHaveValue(/project=/);
  return page.getByLabel('Link for students').inputValue();
}

test('the link for students is clean and can be previewed, and opening it again resumes', async ({
  page,
  browser,
}) => {
  await startLesson(page, 'Clock partitioning');
  await next(page);
  await paint(page, 'C', '2');
  await expect(verdict(page)).toContainText('Done');
  await expect(page).toHaveURL(/page=2.*project=/);
  const address = page.url();
  await button(page, 'Share').click();
  const link = await studentLink(page);
  for (const each of [link, address])
    expect(contentOf(each)).not.toMatch(/"answers?"|"why"|\["A","B"\]|# One token|"attempt"/);

  await button(page, 'Preview as a student').click();
  await expect(page.getByRole('region', { name: 'Visit' })).toContainText('Preview');
  await next(page);
  await expect(designName(page)).toHaveText('1 clock');
  await expect(verdict(page)).toHaveCount(0);
  await button(page, 'End the preview').click();
  await expect(designName(page)).toHaveText('2 clocks');
  await expect(verdict(page)).toContainText('Done');

  const student = await elsewhere(browser, link);
  await button(student, 'Yes, a short one').click();
  await button(student, 'No').click();
  await expect(student.getByRole('region', { name: 'Question' })).toContainText(
    'Your lecturer has the answer',
  );
  await next(student);
  await paint(student, 'B', 's');
  await student.goto('about:blank');
  await student.goto(link);
  await expect(student.getByRole('alert')).toContainText('here is your work');
  await expect(designName(student)).toHaveText('1 clock, 1 scanned');
  await button(student, 'Start afresh').click();
  await expect(button(student, 'No')).toHaveAttribute('aria-pressed', 'false');
  await expect(student.getByRole('alert')).toHaveCount(0);
  await student.context().close();
});

test('a zip of projects gets the command’s table and CSV, and a row opens its work', async ({ page }, {
  outputDir,
}) => {
  await startLesson(page, 'Clock partitioning');
  await button(page, 'No').click();
  await next(page);
  await paint(page, 'C', '2');
  for (let turns = 0; turns < 3; turns++) await next(page);
  await page.getByLabel('Your name').fill('=first');
  const first = await handIn(page);
  await back(page);
  await copyTheToken(page);
  await next(page);
  await page.getByLabel('Your name').fill('second');
  const files = {
    'a.json': first,
    'b.json': await handIn(page),
    'late/old.json': readFileSync('test/fixtures/project-v1.json'),
    'notes.txt': Buffer.from('see me'),
  };
  mkdirSync(`${outputDir}/class/late`, { recursive: true });
  for (const [name, bytes] of Object.entries(files)) writeFileSync(`${outputDir}/class/${name}`, bytes);
  const command = ['check', 'clock-partitioning', `${outputDir}/class`, '--out', `${outputDir}/marks.csv`];
  spawnSync(process.execPath, ['dist/cli/faultlens.js', ...command]);
  const csv = readFileSync(`${outputDir}/marks.csv`, 'utf8');
  expect(csv).toMatch(
    /a.json,"'=first",1,1,,passed,.*,failed,.*,none,none\r\nb.json,second,2,1,[^]*not recorded/,
  );

  await openExample(page, 'Counter');
  await expect(page.getByTestId('circuit-name')).toHaveText('counter');
  const zip = {
    name: 'class.zip',
    mimeType: 'application/zip',
    buffer: Buffer.from(zipSync({ class: files })),
  };
  await page.locator('input[type=file]').first().setInputFiles(zip);
  const table = page.getByRole('table', { name: 'Marks' });
  await expect(table.getByRole('row', { name: /notes.txt/ })).toContainText('Not marked');
  expect(String(await downloaded(page, () => button(page, 'Download the CSV').click()))).toBe(csv);
  await expect(page.getByText('cannot stop a determined cheat')).toBeVisible();
  await expectAccessible(page);

  await table
    .getByRole('row', { name: /second/ })
    .getByRole('button', { name: /Vector 3 detects/ })
    .click();
  await expect(page.getByRole('region', { name: 'Visit' })).toContainText('The work of second');
  await expect(verdict(page)).toContainText('Vector 3 detects');
  await expect(figure(page, 'Vectors')).toHaveText('3');
  await page.goBack();
  await table.getByRole('button', { name: /=first/ }).click();
  await expect(designName(page)).toHaveText('2 clocks');
  await button(page, 'Back to the marks').click();
  await expect(table).toBeVisible();
  await expect(page.getByTestId('circuit-name')).toHaveText('counter');
  await button(page, 'Open').click();
  await expect(page.getByRole('menu')).toContainText('Clock partitioning');
  await expect(page.getByRole('menu')).not.toContainText(/=first|^second/);
});

test('a lecturer writes a lesson in the page, and marks by her own copy', async ({ page, browser }) => {
  await openExample(page, 'Token ring');
  await goTo(page, 'Lessons');
  await button(page, 'Write a lesson').click();
  await page.getByLabel('Page title').fill('Look');
  await page.getByLabel('Text', { exact: true }).fill('One **token**.\n\nThree flip-flops.');
  await button(page, 'Add a question').click();
  await expect(page.getByTestId('flaws')).toContainText('The question has no text');
  await page.getByLabel('What you ask').fill('Is there a cycle?');
  await page.getByLabel('Why').fill('The secret reason.');

  await goTo(page, 'Partition');
  await button(page, 'Add this view as a page').click();
  await page.getByLabel('Page title').fill('Look');
  await expect(panel(page).getByRole('alert')).toContainText('Another page has this title');
  await page.getByLabel('Page title').fill('Split');
  await button(page, 'Add a task').click();
  await page.getByLabel('What you set').fill('Break it.');
  await page.getByLabel('Clocks, at most').fill('2');
  await expect(page.getByTestId('flaws')).toContainText('no solution that passes');
  await button(page, 'Partition').click();
  await expect(verdict(page)).toContainText('Done');
  await expectAccessible(page);
  await button(page, 'Use this view').click();
  await expect(page.getByTestId('flaws')).toContainText('before the student does anything');
  await button(page, 'Undo').click();
  await expect(page.getByTestId('flaws')).toHaveCount(0);

  await button(page, 'Whole lesson').click();
  await page.getByLabel('Lesson title').fill('Rings');
  await settled(page);
  await page.reload();
  await button(page, 'Whole lesson').click();
  await expect(page.getByRole('region', { name: 'Pages' })).toContainText(
    /Look✓ Ready2\. Split✓ Ready, and your solution/,
  );
  const own = String(await downloaded(page, () => button(page, 'Download my copy').click()));
  await button(page, 'Share with students').click();
  const link = await studentLink(page);
  expect([own, contentOf(link)].map((text) => text.includes('secret reason'))).toEqual([true, false]);

  const other = await elsewhere(browser, link);
  await expect(panel(other).locator('b', { hasText: 'token' })).toBeVisible();
  await button(other, 'Yes').click();
  await next(other);
  await expect(button(other, 'Partition')).toBeDisabled();
  await paint(other, 'A', '2');
  const work = String(await handIn(other));

  // This browser has only the students' copy, until hers is dropped.
  await goTo(other, 'Lessons');
  await button(other, 'Mark a class').click();
  await dropText(other, 'work.json', work);
  const row = other.getByRole('row', { name: /work.json/ });
  await expect(row).toContainText(/passed.*unmarked/);
  await dropText(other, 'rings.json', own);
  await expect(row).toContainText(/passed.*right/);
  await other.context().close();
});
