import { button, expect, figure, generate, goTo, openExample, settled, test } from './fixtures';

test.use({ expectedErrors: /on purpose|Failed to|dynamically imported/ });

/** The workers that start from now on get `script` in place of their own. Returns how to end that. */
async function replaceWorkers(page, pattern, script) {
  await page.route(pattern, (route) => route.fulfill({ contentType: 'text/javascript', body: script }));
  return () => page.unroute(pattern);
}

test('a worker that crashes or runs out of memory is replaced, and the document is intact', async ({
  page,
}) => {
  await openExample(page, 'Figure 5');
  await goTo(page, 'Test');
  const mend = await replaceWorkers(page, '**/browser.worker-*.js', 'throw new Error("on purpose")');
  await button(page, 'Generate tests').click();
  await expect(page.getByRole('alert')).toContainText(/crashed.*replaced/);
  await mend();
  await generate(page);

  await settled(page);
  for (const worker of page.workers().filter((each) => each.url().includes('browser.worker')))
    await worker
      .evaluate(
        () =>
          void (self.Float64Array = class {
            constructor() {
              new ArrayBuffer(2 ** 50);
            }
          }),
      )
      .catch(() => undefined);
  await goTo(page, 'Structure');
  await expect(page.getByText(/ran out of memory.*replaced/)).toBeVisible();
  await button(page, 'Try again').click();
  await expect(page.getByRole('grid', { name: 'Measures by net' })).toBeVisible();
  await expect(page.getByTestId('design-name')).toHaveText('2 clocks');
});

test('a layout that hangs is ended, and can be tried again', async ({ page }) => {
  const mend = await replaceWorkers(page, '**/elk-worker*.js', 'onmessage = () => {}');
  await page.clock.install();
  await page.reload();
  await expect(page.getByText('Drawing the schematic')).toBeVisible();
  await page.clock.fastForward(61_000);
  await expect(page.getByText(/took over a minute.*replaced/)).toBeVisible();
  await expect(figure(page, 'Gates')).toHaveText('12');
  await mend();
  await button(page, 'Try again').click();
  await expect(page.locator('.schematic')).toBeVisible();
});

test('one view’s error leaves the others working', async ({ page }) => {
  await page.route('**/ScanStage-*.js', (route) => route.abort());
  await goTo(page, 'Scan');
  await expect(page.getByRole('alert')).toContainText('This view failed');
  await goTo(page, 'Partition');
  await expect(page.locator('.s-graph')).toBeVisible();
});

test('a result for another design or circuit is not shown as current', async ({ page }) => {
  await goTo(page, 'Test');
  await button(page, 'Generate tests').click();
  await button(page, 'Reset').click();
  await settled(page);
  await expect(page.getByTestId('run-verdict')).toHaveCount(0);
  await button(page, 'Generate tests').click();
  await openExample(page, 'Counter');
  await settled(page);
  await expect(page.getByTestId('run-verdict')).toHaveCount(0);
});
