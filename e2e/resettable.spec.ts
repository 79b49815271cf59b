import { button, dropText, expect, figure, find, generate, goTo, test } from './fixtures';

/** After its first step it shows a, or b, for good. */
const FORK = `INPUT(s, a, b)
OUTPUT(y)
left = DFF(l)
right = DFF(r)
new = NOR(left, right)
ns = NOT(s)
toLeft = AND(new, s)
toRight = AND(new, ns)
l = OR(left, toLeft)
r = OR(right, toRight)
ya = AND(left, a)
yb = AND(right, b)
y = OR(ya, yb)`;

test('a circuit that locks up is offered resets, which are generated, tried by hand and typed', async ({
  page,
}) => {
  await dropText(page, 'fork.bench', FORK);
  await goTo(page, 'Test');
  await button(page, 'Reset').click();
  await generate(page);
  await expect(page.getByTestId('start-advice')).toContainText('one reset only');
  await button(page, 'Make it resettable').click();
  await expect(page.getByTestId('run-verdict')).toContainText('every fault is detected or proved untestable');
  await expect(figure(page, 'Resets')).toHaveText(/^[2-9]$/);

  await button(page, 'Try it yourself').click();
  await find(page, 'Fault on net…', 'ya');
  await button(page, 'Pulse the clock').click();
  await button(page, 'Hint').click();
  await expect(page.getByTestId('hint')).toContainText('Reset first. Set s = 1');
  await button(page, 'Set these inputs').click();
  await expect(page.getByLabel('Reset first')).toBeChecked();
  await button(page, 'Pulse the clock').click();
  await expect(page.getByLabel('Reset first')).not.toBeChecked();
  await button(page, 'a').click();
  await expect(page.getByTestId('attempt')).toContainText('Detected in frame 3');
  await expect(page.locator('.reset-mark')).toHaveCount(1);

  await button(page, 'Grade on all faults').click();
  await expect(figure(page, 'Resets')).toHaveText('1');
  await page.getByLabel('Vectors', { exact: true }).fill('000\nreset\n100\n010\nreset\n000');
  await button(page, 'Grade').click();
  await expect(figure(page, 'Resets')).toHaveText('2');
});

test('the frames of a long test jump to its start and back to its detection', async ({ page }) => {
  const stages = Array.from({ length: 40 }, (_, stage) => `q${stage + 1} = DFF(q${stage})`);
  await dropText(page, 'shift.bench', ['INPUT(q0)', 'OUTPUT(q40)', ...stages].join('\n'));
  await goTo(page, 'Test');
  await generate(page);
  await find(page, 'Fault on net…', 'q0');
  await expect(button(page, 'To the detection')).toBeDisabled();
  await button(page, 'First frames').click();
  await expect(button(page, 'Earlier frames')).toBeDisabled();
  await button(page, 'Later frames').click();
  await button(page, 'Later frames').click();
  await expect(button(page, 'Later frames')).toBeDisabled();
  await button(page, 'First frames').click();
  await button(page, 'To the detection').click();
  await expect(button(page, 'Later frames')).toBeDisabled();
});
