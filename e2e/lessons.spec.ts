import { readFileSync } from 'node:fs';
import { button, dropText, expect, figure, goTo, node, settled, test } from './fixtures';
import { back, copyTheToken, elsewhere, next, paint, panel, startLesson, verdict } from './lessons';

const MANUAL_LESSON = /```json\n([^]*?)```/.exec(readFileSync('docs/teaching.md', 'utf8'))[1];

const designName = (page) => page.getByTestId('design-name');
const handInPart = (page) => page.getByRole('region', { name: 'Hand in' });

test('work is kept without Check, through turns, undo and a reload, and the student sees the marks', async ({
  page,
}) => {
  await startLesson(page, 'Clock partitioning');
  await button(page, 'No').click();
  await expect(page.getByRole('region', { name: 'Question' })).toContainText('Right.');
  await next(page);
  await button(page, 'Check my work').click();
  await expect(verdict(page)).toContainText('A cycle remains');
  await paint(page, 'C', 's');
  await expect(verdict(page)).toHaveCount(0);

  // The next page sets a design that would pass. It is not the student's, however she comes back.
  await next(page);
  await page.goBack();
  await expect(designName(page)).toHaveText('1 clock, 1 scanned');
  await next(page);
  await next(page);
  await next(page);
  await expect(handInPart(page)).toContainText(
    /0 of 2 tasks passed.*Break the cycle✕ Task not passedThe design scans/,
  );

  await button(handInPart(page), /^Break the cycle/).click();
  await paint(page, 'C', '2');
  await page.keyboard.press('Control+z');
  await expect(verdict(page)).toContainText('Done');
  await button(page, 'Show my solution').click();
  await expect(designName(page)).toHaveText('2 clocks');

  await next(page);
  await next(page);
  await copyTheToken(page);
  await next(page);
  await page.reload();
  await expect(handInPart(page)).toContainText(/2 of 2 tasks passed.*Prediction right/);
  await back(page);
  await expect(page.getByTestId('attempt')).toContainText('Detected in frame 3');
  await button(page, 'Start over').click();
  await button(page, 'Check my work').click();
  await expect(page.getByRole('region', { name: 'Task' })).toContainText(
    /Vector 3 detects.*earlier work is kept/,
  );
});

test('our lessons switch off the aids that are the answer', async ({ page }) => {
  await startLesson(page, 'Clock partitioning');
  await next(page);
  await expect(button(page, 'Partition')).toBeDisabled();
  await goTo(page, 'Compare');
  await button(page, 'Two clocks').click();
  await expect(page.getByRole('alert')).toContainText('Automatic design is switched off');
  await goTo(page, 'Circuit');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Source' })).toContainText('INPUT(reset)');
  await expect(page.getByRole('region', { name: 'Source' })).not.toContainText('#');
  await next(page);
  await next(page);
  await expect(button(page, 'Hint')).toBeDisabled();
  await button(page, 'Generate').click();
  await expect(button(page, 'Generate tests')).toBeDisabled();
  await button(page, 'Watch PODEM').click();
  await expect(page.getByText('Watch PODEM is switched off')).toBeVisible();

  // On another page it can be used, and the marks say so.
  await back(page);
  await goTo(page, 'Test');
  await button(page, 'Generate').click();
  await button(page, 'Generate tests').click();
  await next(page);
  await next(page);
  await expect(handInPart(page)).toContainText(/Copy the token✕ Task not passed.*Aids used: Generate\./);
});

test('in the manual’s lesson, hints count down and keep to the limit; a flaw in it has a line', async ({
  page,
}) => {
  await dropText(page, 'mine.json', MANUAL_LESSON.replaceAll('q3 /0', 'q9 /0'));
  await expect(page.getByRole('alert')).toContainText(/mine.json:\d\d: counter has no fault "q9 \/0"/);
  await dropText(page, 'mine.json', MANUAL_LESSON);
  await expect(panel(page)).toContainText(JSON.parse(MANUAL_LESSON).title);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await next(page);
  const hint = page.getByTestId('hint');
  await button(page, 'Pulse all clocks').click();
  await button(page, 'Pulse all clocks').click();
  await button(page, 'Hint').click();
  await expect(hint).toContainText('within the task’s 8 vectors. Take back 2 frames.');
  await button(page, 'Take them back').click();
  for (let left = 7; left > 0; left--) {
    await button(page, 'Hint').click();
    await expect(hint).toContainText(`shows in frame 8, ${left} pulse`);
    const [, clocks] = /then pulse (.*?)\./.exec(await hint.textContent());
    await button(page, 'Set these inputs').click();
    await button(page, `Pulse ${clocks}`).click();
  }
  await expect(verdict(page)).toContainText('Vector 8 detects');
  await expect(handInPart(page)).toContainText(/Task passedAids used: Hint\./);
});

test('four lessons say what is on screen', async ({ page }) => {
  /** The page's text and the workspace both have each of these. */
  const agree = async (...phrases) => {
    for (const phrase of phrases) {
      const [said, shown = said] = [phrase].flat();
      await expect(panel(page)).toContainText(said);
      await expect(page.locator('main > [data-state=active]')).toContainText(shown);
    }
  };
  await startLesson(page, 'Why sequential circuits are hard');
  await next(page);
  await agree('Values by frame', 'Unrolled');
  await page.keyboard.press('End');
  await agree(
    ['test of six vectors', 'A test of 6 vectors'],
    ['frames −1 to −4', /[-−]4/],
    ['Frame +1', '+1'],
  );
  await next(page);
  await agree('Pulse the clock', ['count from 1', 'Frame 1']);
  await next(page);
  await agree('S-graph', ['amber and red feed each other', /amber → red → amber|red → amber → red/]);

  await startLesson(page, 'Initialization complexity');
  await agree('Fewest');
  await button(page, 'Fewest').click();
  await settled(page);
  await expect(designName(page)).toHaveText('1 clock');
  await next(page);
  await agree('Round', ['Cmax is 2, 3, 4 and 5', /q0flip-flop2.*q1flip-flop3.*q2flip-flop4.*q3flip-flop5/]);
  await next(page);
  await page.getByLabel('Method').selectOption('Initialization');
  await agree('Method', 'Width M');
  await page.getByLabel('Width M').fill('2');
  await expect(node(page, 'q1')).toHaveClass(/role-0/);
  await expect(node(page, 'q2')).toHaveClass(/role-1/);

  await startLesson(page, 'Gated clocks');
  await agree(/1- +ringing +ringing +1/);
  await next(page);
  await agree(['nine untestable faults', 'Untestable faults (9)']);
  await page.getByRole('row', { name: /Observable/ }).click();
  await agree(['mends the three', 'Untestable faults (6)']);
  await next(page);
  await agree('Clock stopped', ['Switching saved is negative', /Switching saved[-−]\d/]);
  await page.getByRole('row', { name: /Controllable/ }).click();
  await expect(verdict(page)).toContainText('Done');
  // The lab's choice was a solution, so a new start must not keep it.
  await startLesson(page, 'Gated clocks');
  await next(page);
  await agree(['nine untestable faults', 'Untestable faults (9)']);

  await startLesson(page, 'Parallel SAT');
  await expect(page.getByLabel('PODEM’s backtracks')).toHaveValue('10');
  await next(page);
  await agree('Hand over', 'Static', 'Oldest choice', 'Simulated time', 'Utilisation');
  await next(page);
  await agree('Steps between splits', 'Fewest variables');
  await page.getByLabel('Processors').fill('1');
  await agree('30,415 steps');
  await page.getByLabel('Processors').fill('6');
  await next(page);
  await button(page, 'Solve the hard faults').click();
  await agree('Table 1', 'clause learning');

  // A lab's result is part of the project.
  await expect(page.getByText('6 of 6 hard faults done')).toBeVisible();
  await settled(page);
  await page.reload();
  await expect(page.getByText('6 of 6 hard faults done')).toBeVisible();
});

test('a lesson can be read, stepped and answered on a phone', async ({ page, browser }) => {
  await startLesson(page, 'Stuck-at faults');
  await button(page, 'Share').click();
  await expect(page.getByLabel('Link for students')).toHaveValue(/project=/);
  const link = await page.getByLabel('Link for students').inputValue();
  const phone = await elsewhere(browser, link, {
    viewport: { width: 390, height: 664 },
    isMobile: true,
    hasTouch: true,
  });
  const tap = async (name, scope = phone) => {
    await expect(button(scope, name)).toBeInViewport({ ratio: 1 });
    await button(scope, name).tap();
  };
  await tap('a = 1, select = 0, b = 0');
  await expect(phone.getByRole('region', { name: 'Question' })).toContainText('Noted');
  await tap('Workspace');
  await expect(phone.locator('.cm-editor .selected-line')).toBeAttached();
  await expect(phone.locator('[data-part="input b"]')).toBeInViewport({ ratio: 1 });
  await tap('Next');
  await tap('Workspace');
  await expect(phone.locator('[data-part="input select"]')).toBeInViewport({ ratio: 1 });
  await tap('Step forward');
  await expect(phone.locator('[data-step="1"]')).toBeInViewport({ ratio: 1 });
  await tap('Next');
  await tap('Workspace');
  await tap('b', phone.getByRole('complementary', { name: 'Inspector' }));
  await expect(verdict(phone)).toContainText('Done');
  await expect(verdict(phone)).toBeInViewport({ ratio: 1 });
  await tap('Next');
  await tap('Workspace');
  await phone.getByLabel('Vectors', { exact: true }).fill('011\n110\n100\n001');
  await button(phone, 'Grade').tap();
  await expect(figure(phone, 'Detected')).toHaveText('16');
  await tap('Next');
  await expect(handInPart(phone)).toContainText('2 of 3 tasks passed');
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await phone.context().close();
});
