// The page on hosts with the habits of real ones.

import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { benchmarkPath } from '../test/benchmarks';
import {
  button,
  downloaded,
  dropCircuit,
  expect,
  generate,
  goTo,
  needsBenchmarks,
  node,
  openExample,
  settled,
  test,
} from './fixtures';

const built = (path) => readFileSync(`dist/page/${path}`);
const isControlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const entryScript = (page) => page.locator('script[type=module]').getAttribute('src');

async function expectWorking(page, url) {
  await page.goto(url);
  await expect(page.getByTestId('circuit-name')).toHaveText('traffic-light');
  await expect(page.locator('.schematic')).toBeVisible();
}

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  /** The same build as an earlier release: its scripts and its offline cache have other names. */
  function earlierRelease(path, response) {
    const type = { '': 'text/html', '.html': 'text/html', '.js': 'text/javascript' }[extname(path)];
    if (!type) return false;
    const scripts = readdirSync('dist/page/assets').filter((name) => name.endsWith('.js'));
    let text = String(built(path.replace('earlier-', '') || 'index.html'));
    for (const name of scripts) text = text.replaceAll(name, `earlier-${name}`);
    if (path === 'offline.js') text = text.replace(/"[\da-f]{12}"/g, '"earlier"');
    response.writeHead(200, { 'Content-Type': type }).end(text);
    return true;
  }

  test('an upgrade leaves no old page behind, though the browser may cache it for an hour', async ({
    context,
    host,
  }) => {
    const cached = (habit) => (path, response) => {
      response.setHeader('Cache-Control', 'max-age=3600');
      return habit?.(path, response);
    };
    const page = await context.newPage();
    host.habit = cached(earlierRelease);
    await expectWorking(page, host.url);
    await isControlled(page);
    await page.evaluate(() => fetch('index.html').then((response) => response.text()));
    expect(await entryScript(page)).toContain('earlier-');

    host.habit = cached();
    await page.evaluate(() =>
      navigator.serviceWorker.ready.then((registration) => void registration.update()),
    );
    await expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.ready.then(({ waiting }) => !!waiting)))
      .toBe(true);
    // The new release takes over once no tab has the old one.
    await page.goto(new URL('/elsewhere', host.url).href);
    await expect
      .poll(() => page.evaluate(() => caches.keys()))
      .toEqual([expect.not.stringContaining('earlier')]);

    host.stop();
    for (const path of ['', 'index.html']) {
      await page.goto('about:blank');
      await expectWorking(page, host.url + path);
      expect(await entryScript(page)).not.toContain('earlier-');
    }
  });

  test('a host that redirects index.html to its folder, then is gone, then fails', async ({
    context,
    host,
  }) => {
    host.habit = (path, response) => {
      // Or the browser's own cache would stand in for the host.
      response.setHeader('Cache-Control', 'no-store');
      return path === 'index.html' && response.writeHead(308, { Location: host.url }).end();
    };
    const page = await context.newPage();
    await expectWorking(page, `${host.url}index.html`);
    await isControlled(page);
    await expectWorking(page, `${host.url}index.html`);
    expect(new URL(page.url()).pathname).toBe(new URL(host.url).pathname);

    host.habit = (_, response) => response.destroy();
    await expectWorking(page, host.url);
    host.habit = (_, response) => response.writeHead(503).end('Down for repair');
    await expectWorking(page, host.url);
    await page.goto(`${host.url}notices.txt`);
    await expect(page.locator('body')).toContainText('elkjs');
  });
});

test.describe('a host that gives .wasm the wrong type', () => {
  let served;
  test.beforeEach(({ host }) => {
    served = [];
    host.habit = (path, response) =>
      path.endsWith('.wasm') &&
      served.push(path) &&
      response
        .writeHead(200, { 'Content-Type': 'text/plain', 'X-Content-Type-Options': 'nosniff' })
        .end(built(path));
  });

  test('still runs Yosys', async ({ page }) => {
    await openExample(page, 'Recursive filter');
    await expect(page.locator('[data-unit=w1]')).toBeVisible();
    expect(served).toContainEqual(expect.stringContaining('yosys'));
  });

  test('still runs the integer program', async ({ page }) => {
    needsBenchmarks();
    await dropCircuit(page, benchmarkPath('s1423'));
    await goTo(page, 'Scan');
    await expect(page.getByRole('grid', { name: 'Best designs' }).getByRole('row').nth(2)).toContainText(
      'optimal',
    );
    expect(served).toContainEqual(expect.stringContaining('highs'));
  });
});

test.describe('persistent storage', () => {
  const help = async (page) => {
    await button(page, 'Help').click();
    return page.getByRole('dialog');
  };
  const paint = async (page, name) => {
    await goTo(page, 'Partition');
    await node(page, name).click();
    await page.keyboard.press('2');
    await expect(page.getByTestId('design-name')).toHaveText('2 clocks');
  };
  const requests = (page) => page.evaluate(() => window.persistRequests);

  test('is asked for once there is work, and not for opening a circuit', async ({ page }) => {
    await openExample(page, 'Figure 5');
    await goTo(page, 'Test');
    await settled(page);
    expect(await requests(page)).toBe(0);
    await generate(page);
    await expect.poll(() => requests(page)).toBe(1);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(await help(page)).toContainText('keeps it until you clear');
  });

  test.describe(() => {
    test.use({ grantsPersistence: false });
    test('a refusal is told once, with the download at hand, and stays in Help', async ({ page }) => {
      await paint(page, 'slow');
      await expect(page.getByRole('alert')).toContainText('will not promise to keep');
      const file = await downloaded(page, () =>
        button(page.getByRole('alert'), 'Download the project').click(),
      );
      expect(JSON.parse(file).design.groups).toHaveLength(2);

      await page.reload();
      await paint(page, 'red');
      await expect(await help(page)).toContainText('will not promise to keep');
      await expect(page.locator('.notice')).toHaveCount(0);
    });
  });
});

test('Help links to the notices, which cover the page’s workers and fonts too', async ({ page, context }) => {
  await button(page, 'Help').click();
  const [opened] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: 'Licences and notices' }).click(),
  ]);
  const sections = (await opened.locator('pre').textContent()).split(/^={78}\n/m);
  const of = (name) => sections.find((section) => section.startsWith(`${name} `));
  expect(of('elkjs')).toMatch(/source code is available[^]*Eclipse Public License/);
  expect(of('@fontsource-variable/inter')).toContain('SIL OPEN FONT LICENSE');
  expect(of('@fontsource-variable/jetbrains-mono')).toContain('SIL OPEN FONT LICENSE');
  expect(of('@yowasp/yosys')).toMatch(/Yosys’s[^]*Copyright[^]*Permission to use/);
  for (const name of ['highs', 'react', 'comlink', '@codemirror/view', 'd3-zoom'])
    expect(of(name)).toMatch(/copyright/i);
  expect(of('vitest')).toBeUndefined();
});
