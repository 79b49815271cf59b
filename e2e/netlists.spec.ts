import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import {
  button,
  chooseFromMenu,
  downloaded,
  dropText,
  expect,
  figure,
  generate,
  goTo,
  settled,
  test,
} from './fixtures';

const fixture = (path) => readFileSync(`test/fixtures/${path}`, 'utf8');
const drop = (page, path) => dropText(page, path.replace(/.*\//, ''), fixture(path));

test('a mapped netlist asks for its library, keeps it, and is tested with its own chain in STIL', async ({
  page,
}) => {
  await drop(page, 'netlists/small-mapped.v');
  await expect(page.getByText(/unknown cell "SFF"/)).toHaveCount(1);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Add a cell library…').click(),
  ]);
  await chooser.setFiles('test/fixtures/netlists/small.lib');
  await expect(page.getByText(/The scan set is the 2 flip-flops/)).toBeVisible();
  await settled(page);
  await page.reload();
  await expect(page.getByText('The library gave the function of 3 kinds of cell.')).toBeVisible();

  await goTo(page, 'Test');
  await generate(page);
  const coverage = await figure(page, 'Coverage').textContent();
  const stil = String(await downloaded(page, () => chooseFromMenu(page, 'Export', 'Patterns as STIL')));
  expect(stil).toContain('ScanIn "scan_in"');
  await dropText(page, 'ours.stil', stil);
  await expect(page.getByTestId('mismatches')).toContainText('No mismatch');
  await expect(figure(page, 'Coverage')).toHaveText(coverage);
});

test('a course’s zip opens with its vectors, and is graded on the list that the course counts', async ({
  page,
}) => {
  const zip = zipSync({
    'hw/fork.ckt': strToU8(fixture('netlists/fork.usc.ckt')),
    'hw/fork.tp': strToU8('1,2,7\n1,1,0\n0,1,0\n'),
  });
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'hw.zip', mimeType: '', buffer: Buffer.from(zip) });
  await expect(page.getByTestId('mismatches')).toContainText(
    'Line 3: step 2 expects "7" = 0, and the circuit gives 1',
  );
  await expect(page.getByTestId('counted-faults')).toContainText('collapsed faults');
  await page
    .getByLabel('Fault list', { exact: true })
    .and(page.locator('select'))
    .selectOption({ label: 'Checkpoints' });
  await expect(page.getByTestId('counted-faults')).toContainText('checkpoint faults');
  await expect(page.getByRole('gridcell', { name: '3 /0', exact: true })).toBeVisible();
});

test('a MUX can be read as ABC does, and a circuit that stays X is offered a reset', async ({ page }) => {
  await dropText(page, 'toggle.bench', 'INPUT(t)\nOUTPUT(q)\nq = DFF(n)\nf = NOT(q)\nn = MUX(t, q, f)');
  await page.getByLabel('Order of a MUX’s pins').selectOption({ label: 'a if s (ABC)' });
  await expect(page.getByText('is read as ABC reads it')).toBeVisible();
  await goTo(page, 'Test');
  await generate(page);
  await expect(page.getByTestId('start-advice')).toContainText('1 flip-flop of 1 at X');
  await button(page, 'Make it resettable').click();
  await expect(figure(page, 'Coverage')).toHaveText(/^(100|[5-9]\d\.\d)%$/);
});

test('what the reader assumed is told on any stage', async ({ page }) => {
  await page.getByRole('tab', { name: 'Test' }).click();
  await page.locator('input[type=file]').first().setInputFiles('test/fixtures/oddities.bench');
  await expect(
    page.locator('.toast').filter({ hasText: /oddities.bench was read with 2 remarks.*MUX/ }),
  ).toBeVisible();
  await button(page, 'Show').click();
  await expect(page.locator('.problems')).toContainText('is repeated');
});
