import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { button, downloaded, dropText, expect, goTo, node, test } from './fixtures';

test('a student takes a lesson, and the lecturer checks the file', async ({ page }, { outputDir }) => {
  const check = () => button(page, 'Check my work').click();
  await goTo(page, 'Lessons');
  await button(page, 'Start: Clock partitioning').click();
  await button(page, 'No').click();
  await expect(page.getByRole('region', { name: 'Question' })).toContainText('Right.');
  await button(page, 'Next').click();
  await check();
  await expect(page.getByTestId('verdict')).toContainText('A cycle remains');
  await node(page, 'C').click();
  await page.keyboard.press('2');
  await check();
  await expect(page.getByTestId('verdict')).toContainText('Done');

  await page.keyboard.press('n');
  await page.keyboard.press('n');
  await button(page, 'reset').click();
  await button(page, 'Pulse all clocks').click();
  await button(page, 'reset').click();
  await button(page, 'Pulse clock 2').click();
  await check();
  await page.reload();
  await expect(page.getByTestId('attempt')).toContainText('Detected in frame 3');
  await button(page, 'Start over').click();
  await check();
  await expect(page.getByRole('region', { name: 'Task' })).toContainText('earlier work is kept');
  await expect(page.getByTestId('verdict')).toContainText('Vector 3 detects');

  await button(page, 'Next').click();
  await page.getByLabel('Your name').fill('=student');
  mkdirSync(`${outputDir}/class`, { recursive: true });
  writeFileSync(
    `${outputDir}/class/a.json`,
    await downloaded(page, () => button(page, 'Download the project').click()),
  );
  spawnSync(process.execPath, [
    'dist/cli/faultlens.js',
    'check',
    'clock-partitioning',
    `${outputDir}/class`,
    '--out',
    `${outputDir}/marks.csv`,
  ]);
  expect(readFileSync(`${outputDir}/marks.csv`, 'utf8')).toContain(`a.json,"'=student",2,1,,passed,`);
});

test('the manual’s own lesson opens when dropped, and a flaw in it has a line', async ({ page }) => {
  const [, lesson] = /```json\n([^]*?)```/.exec(readFileSync('docs/teaching.md', 'utf8'));
  await dropText(page, 'mine.json', lesson.replaceAll('q3 /0', 'q9 /0'));
  await expect(page.getByRole('alert')).toContainText(/mine.json:\d\d: counter has no fault "q9 \/0"/);
  await dropText(page, 'mine.json', lesson);
  await expect(page.getByRole('complementary', { name: 'Lesson' })).toContainText(JSON.parse(lesson).title);
});
