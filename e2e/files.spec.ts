import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { mirrored } from '../test/mirror';
import {
  button,
  chooseFromMenu,
  downloaded,
  dropText,
  expect,
  figure,
  generate,
  goTo,
  needsBenchmarks,
  savePicture,
  settled,
  test,
} from './fixtures';

const example = (name) => readFileSync(`public/examples/${name}.bench`);

test('a zip and a folder become the library', async ({ page }) => {
  const zip = zipSync({
    'set/counter.bench': example('counter'),
    'set/ring': example('token-ring'),
    'set/README.md': strToU8('#'),
  });
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'course.zip', mimeType: '', buffer: Buffer.from(zip) });
  await expect(page.getByRole('grid', { name: 'Library' })).toHaveAttribute('aria-rowcount', '3');
  await page.getByText('course.zip/set/ring').click();
  await expect(page.getByTestId('circuit-name')).toHaveText('ring');

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    chooseFromMenu(page, 'Open', 'A folder'),
  ]);
  await chooser.setFiles('public/examples');
  await page.getByLabel('Filter').fill('two-paths');
  await page.getByRole('grid', { name: 'Library' }).press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('circuit-name')).toHaveText('two-paths');
});

test.describe(() => {
  test.use({ expectedErrors: /Failed to load resource/ });
  test('the catalogue checks what it downloads, keeps it, and says when it is offline', async ({ page }) => {
    needsBenchmarks();
    let respond = (route) => route.abort();
    await page.route('https://raw.githubusercontent.com/**', (route) => respond(route));
    const pick = () => page.getByRole('gridcell', { name: 's27', exact: true }).click();
    await chooseFromMenu(page, 'Open', 'Public benchmarks');
    await pick();
    await expect(page.getByRole('alert')).toContainText(/offline.*drop/);
    respond = (route) => route.fulfill({ body: 'INPUT(a)' });
    await pick();
    await expect(page.getByRole('alert')).toContainText('SHA-256');
    respond = (route) => route.fulfill({ body: mirrored(route.request().url()) });
    await pick();
    await expect(figure(page, 'Faults')).toHaveText('32');

    respond = (route) => route.abort();
    await page.reload();
    await goTo(page, 'Papers');
    await button(page, 'Table 1: acyclic partitions').click();
    await expect(page.getByRole('row', { name: /^s27/ })).toHaveText(/3= 33= 322= 2/);
    await expect(page.getByRole('row', { name: /^s298/ })).toContainText('not at hand');
  });
});

test('CSV vectors are graded on a fault list, and what is left can be saved', async ({ page }) => {
  await dropText(page, 'mine.flt', 'warn /0\ncar->busy /0\n');
  await expect(page.getByText('Only the 2 faults of your list')).toBeVisible();
  await dropText(page, 'sheet.csv', 'car;reset\r\n0;1\r\n0;0\r\n1;0\r\n0;0\r\n');
  await expect(figure(page, 'Coverage')).toHaveText('50.0%');
  expect(String(await downloaded(page, () => chooseFromMenu(page, 'Export', 'Undetected faults')))).toBe(
    'car->busy /0\n',
  );
  expect(String(await downloaded(page, () => chooseFromMenu(page, 'Export', 'Waveforms')))).toContain(
    '$enddefinitions',
  );
});

test('names stay text in the page, in pictures, in CSV, in the report and in a link', async ({ page }) => {
  const names = ['<b>x</b>', '__proto__', '=1+1', '<script>'];
  const latch = `.latch ${names[0]} ${names[1]}\n.latch ${names[1]} ${names[2]}`;
  await dropText(
    page,
    '<i>.blif',
    `.inputs ${names[0]}\n.outputs ${names[2]} ${names[3]}\n${latch}\n.names ${names[2]} ${names[3]}\n0 1\n`,
  );
  await expect(page.getByTestId('circuit-name')).toHaveText('<i>');
  const textsOf = (bytes, type) =>
    page.evaluate(
      ([text, as]) => {
        const parsed = new DOMParser().parseFromString(text, as);
        return parsed.querySelector('script, i, svg b, parsererror')
          ? []
          : [...parsed.querySelectorAll('text')].map((each) => each.textContent);
      },
      [String(bytes), type],
    );
  expect(await textsOf(await savePicture(page, 'Schematic', 'SVG'), 'image/svg+xml')).toEqual(
    expect.arrayContaining(names),
  );
  expect(String((await savePicture(page, 'Schematic', 'PNG')).subarray(1, 4))).toBe('PNG');

  await goTo(page, 'Partition');
  await button(page, 'Matrix').click();
  expect(await textsOf(await savePicture(page, 'S-graph', 'SVG'), 'image/svg+xml')).toContain('=1+1');

  await goTo(page, 'Test');
  await generate(page);
  expect(String(await downloaded(page, () => button(page, 'Save the table as CSV').click()))).toMatch(
    /^"'=1\+1 \/0",detected/m,
  );
  await chooseFromMenu(page, 'Export', 'Report');
  await settled(page);
  const report = await downloaded(page, () => button(page, 'Download the report').click());
  expect(await textsOf(report, 'text/html')).toEqual(expect.arrayContaining([...names, '100%']));
  expect(String(report)).toContain('Automatic engine, seed 1');

  await page.keyboard.press('Escape');
  await page.getByRole('gridcell', { name: '<b>x</b> /1' }).click();
  await expect(page).toHaveURL(/fault=%3Cb%3Ex/);
});
