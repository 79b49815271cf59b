import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test as base, expect } from 'playwright/test';
import { hasBenchmarks, NEEDS_BENCHMARKS } from '../test/benchmarks';
import { startHost } from './host';

export { expect };

/** A browser's own answer depends on how much the site has been used, and a refusal puts a notice on the page. */
function answerPersistence(isGranted) {
  window.persistRequests = 0;
  if (navigator.storage) navigator.storage.persist = async () => (window.persistRequests++, isGranted);
}

/** A test fails on any error in the page, unless it has set `expectedErrors`. */
export const test = base.extend({
  expectedErrors: [/^$/, { option: true }],
  grantsPersistence: [true, { option: true }],
  context: async ({ context, grantsPersistence }, use) => {
    await context.addInitScript(answerPersistence, grantsPersistence);
    await use(context);
  },
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.stop();
  },
  page: async ({ page, host, expectedErrors }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(host.url);
    await expect(page.getByTestId('circuit-name')).toHaveText('traffic-light');
    await use(page);
    expect(errors.filter((error) => !expectedErrors.test(error))).toEqual([]);
  },
});

export function needsBenchmarks() {
  test.skip(!hasBenchmarks, NEEDS_BENCHMARKS);
}

export async function dropText(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

export async function dropCircuit(page, path) {
  await dropText(page, basename(path), readFileSync(path, 'utf8'));
  await expect(page.getByTestId('circuit-name')).toHaveText(basename(path, '.bench'));
}

export async function openExample(page, title) {
  await chooseFromMenu(page, 'Open', title);
  await expect(page.getByTestId('circuit-name')).not.toHaveText('traffic-light');
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const goTo = (page, stage) => page.getByRole('tab', { name: stage }).click();
export const figure = (scope, label) =>
  scope
    .locator('.figures > div')
    .filter({ hasText: new RegExp(`^${label}`) })
    .locator('dd');
export const node = (page, name) => page.locator(`[data-node="${name}"]`);

export async function find(page, label, name) {
  const box = page.getByLabel(label, { exact: true });
  await box.pressSequentially(name);
  await box.press('Enter');
  await box.blur();
}

export async function generate(page) {
  await button(page, 'Generate tests').click();
  await expect(page.getByTestId('run-verdict')).toContainText('Done');
}

/** Waits until nothing has been running for a moment. */
export async function settled(page) {
  await page.evaluate(async () => {
    for (let quiet = 0; quiet < 7; quiet++) {
      if (document.querySelector('[data-busy=true], [aria-busy=true], main > [data-state=active]:empty'))
        quiet = 0;
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
  });
}

export async function chooseFromMenu(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: new RegExp(`^${item}`) }).click();
}

/** The bytes of the file that `act` downloads. */
export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return readFileSync(await download.path());
}

export const savePicture = (page, pane, format) =>
  downloaded(page, async () => {
    await button(page.getByRole('region', { name: pane }), 'Save the picture').click();
    await page.getByRole('menuitem', { name: `As ${format}` }).click();
  });
