import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { test as base, expect } from 'playwright/test';
import sirv from 'sirv';
import { hasBenchmarks, NEEDS_BENCHMARKS } from '../test/benchmarks';

export { expect };

const SUB_PATH = '/courses/vlsi/faultlens/';

/** Every test gets the production build from a sub-path of a plain static host, and fails on any page error. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const files = sirv('dist/page');
    const server = createServer((request, response) => {
      if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
      request.url = request.url.slice(SUB_PATH.length - 1);
      files(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`http://127.0.0.1:${server.address().port}${SUB_PATH}`);
    await expect(page.getByTestId('circuit-name')).toHaveText('traffic-light');
    await use(page);
    server.close();
    server.closeAllConnections();
    expect(errors).toEqual([]);
  },
});

export function needsBenchmarks() {
  if (!hasBenchmarks) console.log(`Skipped: ${NEEDS_BENCHMARKS}`);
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
  await button(page, 'Open').click();
  await page.getByRole('menuitem', { name: new RegExp(`^${title}`) }).click();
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
