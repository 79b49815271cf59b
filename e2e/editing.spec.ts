import {
  button,
  chooseFromMenu,
  downloaded,
  dropText,
  expect,
  figure,
  find,
  generate,
  goTo,
  openExample,
  savePicture,
  settled,
  test,
} from './fixtures';
import { paint } from './lessons';

const line = (page, text) => page.locator('.cm-line').filter({ hasText: text });
const exported = async (page) =>
  JSON.parse(await downloaded(page, () => chooseFromMenu(page, 'Export', 'Project')));

async function retype(page, old, text) {
  await line(page, old).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.insertText(text);
}

test('a rename is followed by designs, pins and tests, and notices go with their cause', async ({ page }) => {
  await openExample(page, 'Token ring');
  await goTo(page, 'Partition');
  await paint(page, 'B', '2');
  await goTo(page, 'Test');
  await generate(page);
  const detected = await figure(page, 'Detected').textContent();
  await goTo(page, 'Partition');
  await paint(page, 'B', 's');
  await goTo(page, 'Circuit');
  await retype(page, 'B = DFF', 'Bee = DFF(nextB)');
  await expect(page.getByRole('alert')).toContainText('tests were for the circuit before this edit');
  await retype(page, 'nextC = AND', 'nextC = AND(Bee, run)');
  await settled(page);
  await page.reload();
  await page.getByRole('region', { name: 'Source' }).hover();
  await retype(page, 'ab = AND', 'ab = AND(A, Bee)');
  await expect(page.getByRole('list', { name: 'Problems' })).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
  const { design, pins, tests } = await exported(page);
  const groups = [['A', 'C'], ['Bee']];
  expect([design.scan, pins[0].groups, tests[0].design.groups]).toEqual([['Bee'], groups, groups]);
  await goTo(page, 'Compare');
  await expect(page.getByRole('row', { name: /2 clocks/ })).toContainText(detected);

  await goTo(page, 'Circuit');
  await retype(page, 'ab = AND', 'ab = OR(A, Bee)');
  await expect(page.getByRole('alert')).toContainText('before this edit');
  await button(page, 'Undo').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await dropText(page, 'broken.json', '{"format": "faultlens-project"');
  await expect(page.getByRole('alert')).toContainText('broken.json:1');
  await openExample(page, 'Counter');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a comment leaves a run alone, and a real edit says that it stopped it', async ({ page }) => {
  await goTo(page, 'Test');
  await settled(page);
  // The run cannot end while its workers are held back.
  await page.route('**/browser.worker-*.js', () => undefined);
  await button(page, 'Generate tests').click();
  await goTo(page, 'Circuit');
  await retype(page, 'run = NOT', '# a remark\nrun = NOT(reset)');
  await expect.poll(async () => (await exported(page)).source.text).toContain('a remark');
  await goTo(page, 'Test');
  await expect(button(page, 'Stop, and keep the result')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await goTo(page, 'Circuit');
  await retype(page, 'run = NOT', 'run = BUFF(reset)');
  await expect(page.getByRole('alert')).toContainText(
    /Generating tests.* was stopped, because the circuit changed/,
  );
});

test('grading frames leaves typed vectors alone, and the report and the chart have what they need', async ({
  page,
}) => {
  await goTo(page, 'Test');
  await generate(page);
  await button(page, 'Grade vectors').click();
  const box = page.getByLabel('Vectors', { exact: true });
  await box.fill('10\n01\n01');
  await find(page, 'Fault on net…', 'stop');
  await button(page, 'Try it yourself').click();
  await button(page, 'Grade on all faults').click();
  await expect(page.getByTestId('graded-aside')).toBeVisible();
  await expect(figure(page, 'Vectors')).toHaveText('1');
  await expect(box).toHaveValue('10\n01\n01');
  await button(page, 'Grade').click();
  await expect(figure(page, 'Vectors')).toHaveText('3');
  const detected = Number(await figure(page, 'Detected').textContent());
  await page.reload();
  await expect(figure(page, 'Vectors')).toHaveText('3');
  expect(String(await savePicture(page, 'Coverage', 'SVG'))).toContain(
    `${detected} of 51 faults in 3 vectors`,
  );

  await chooseFromMenu(page, 'Export', 'Report');
  await settled(page);
  const report = await page.context().newPage();
  await report.setContent(String(await downloaded(page, () => button(page, 'Download the report').click())));
  await expect(report.getByRole('row', { name: /graded/ }).getByRole('cell')).toContainText(
    ['51', detected, '–', '–', 51 - detected].map(String),
  );
  const graded = report.locator('section', { hasText: 'Test B' });
  await expect(graded.getByRole('row', { name: /^2 01 100/ })).toBeVisible();
  await expect(graded.getByRole('row', { name: /^Missed/ })).toContainText('stop');
  await expect(graded).not.toContainText('Aborted');
  await expect(
    report.locator('section', { hasText: 'PODEM on stop /0' }).locator('svg').first(),
  ).toContainText('reset');
  await expect(report.getByText(/^A: 1 clock, \d+ of 51 faults/)).toBeVisible();
});

test('a project can be renamed, and keeps its labs’ results', async ({ page }) => {
  await goTo(page, 'Labs');
  await button(page, 'Datapath scan').click();
  await button(page, 'Search').click();
  await settled(page);
  const found = await page.getByRole('img', { name: 'The runs of each search' }).textContent();
  await button(page, 'Rename the project traffic-light').click();
  await page.getByLabel('Project name').fill('Lab 1');
  await page.keyboard.press('Enter');
  await page.reload();
  await expect(page.getByTestId('circuit-name')).toHaveText('Lab 1');
  await expect(page.getByRole('img', { name: 'The runs of each search' })).toHaveText(found);

  await chooseFromMenu(page, 'Open', 'Counter');
  await expect(page.getByTestId('circuit-name')).toHaveText('counter');
  await chooseFromMenu(page, 'Open', 'All your projects');
  await button(page.getByRole('row', { name: /Lab 1/ }), 'Rename…').click();
  await page.getByLabel('Project name').fill('Lab 2');
  await page.keyboard.press('Enter');
  await page.getByRole('gridcell', { name: 'Lab 2' }).click();
  await expect(page.getByTestId('circuit-name')).toHaveText('Lab 2');
});

test('a new circuit is a template, in which gates and nets are completed', async ({ page }) => {
  await chooseFromMenu(page, 'Open', 'A new circuit');
  await expect(figure(page, 'Gates')).toHaveText('3');
  await page.locator('.cm-line').last().click();
  const complete = async (typed, offered) => {
    await page.keyboard.type(typed);
    await page.getByRole('option', { name: new RegExp(`^${offered}`), selected: true }).click();
  };
  await complete('OUT', 'OUTPUT');
  await page.keyboard.type('late');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await complete('la', 'late');
  await complete('NA', 'NAND');
  await complete('fli', 'flipped');
  await complete(', ena', 'enable');
  await expect(line(page, 'NAND(')).toHaveText('late = NAND(flipped, enable)');
  await expect(figure(page, 'Gates')).toHaveText('4');
  await expect(figure(page, 'Outputs')).toHaveText('2');
});
