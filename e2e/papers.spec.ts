import { readFileSync } from 'node:fs';
import { benchmarkPath } from '../test/benchmarks';
import { button, downloaded, expect, goTo, needsBenchmarks, test } from './fixtures';

test.use({ expectedErrors: /Failed to load resource/ });

test('a paper opens on our examples, and one button gets its circuits and gives the verdict', async ({
  page,
}) => {
  needsBenchmarks();
  // The mock has three of the circuits, and the others must not keep those from coming.
  await page.route('https://raw.githubusercontent.com/**', (route) => {
    const name = route
      .request()
      .url()
      .match(/(s27|s298|s344)\.bench$/)?.[1];
    return name ? route.fulfill({ body: readFileSync(benchmarkPath(name)) }) : route.fulfill({ status: 404 });
  });
  const verdict = page.getByTestId('paper-verdict');
  await goTo(page, 'Papers');
  await button(page, 'Table 3: scan that breaks all cycles').click();
  await expect(page.getByText('With a second clock, fewer flip-flops')).toBeVisible();
  await expect(verdict).toContainText(/Holds\s*on our examples.*Holds on 3 of 3/);
  await expect(page.locator('.figure title', { hasText: 'arbiter, our best: 1' })).toHaveCount(1);
  await button(page, 'Try it on the open circuit').click();
  await expect(verdict).toContainText('On traffic-light: holds');

  await button(page, 'Get the circuits').click();
  await expect(page.getByRole('alert')).toContainText('answered 404');
  await expect(verdict).toContainText(/Bettered\s*on 3 of the paper’s 30 circuits/);
  await expect(page.getByRole('row', { name: /1 is proved the fewest/ })).toBeVisible();
  const csv = String(await downloaded(page, () => button(page, 'Save the table as CSV').click()));
  expect(csv).toMatch(/s344,"Scanned, two",2,1,better/);
});
