import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import {
  button,
  chooseFromMenu,
  downloaded,
  dropText,
  expect,
  figure,
  generate,
  goTo,
  node,
  openExample,
  settled,
  test,
} from './fixtures';

const PROJECT = readFileSync('test/fixtures/project-v1.json', 'utf8');
const LINK = readFileSync('test/fixtures/link-v1.txt', 'utf8').trim();

const circuitName = (page) => page.getByTestId('circuit-name');
const designName = (page) => page.getByTestId('design-name');

async function paint(page, flipFlop, key) {
  await goTo(page, 'Partition');
  await node(page, flipFlop).click();
  await page.keyboard.press(key);
  await page.keyboard.press('Escape');
}

test('work survives a reload, a crash and a second tab', async ({ page, context, host }) => {
  await openExample(page, 'Token ring');
  await paint(page, 'A', '2');
  await goTo(page, 'Test');
  await generate(page);
  await goTo(page, 'Circuit');
  await page.locator('.cm-line').first().click();
  await page.keyboard.type('a comment');
  await goTo(page, 'Test');
  await page.reload();
  await expect(designName(page)).toHaveText('2 clocks');
  await expect(figure(page, 'Detected')).toHaveText('31');
  await expect(page.getByTestId('run-verdict')).toContainText('ceiling');

  const second = await context.newPage();
  await second.goto(host.url);
  await expect(designName(second)).toHaveText('2 clocks');
  await paint(second, 'B', 's');
  await settled(second);
  await paint(page, 'B', '3');
  await expect(page.getByRole('alert')).toContainText('saved as a copy');

  const session = await context.newCDPSession(second);
  void session.send('Page.crash').catch(() => undefined);
  await second.waitForEvent('crash');
  await chooseFromMenu(page, 'Open', 'token-ring.bench 2 clocks, 1 scanned');
  await expect(designName(page)).toHaveText('2 clocks, 1 scanned');
  await chooseFromMenu(page, 'Open', 'token-ring.bench 3 clocks');
  await expect(designName(page)).toHaveText('3 clocks');
});

test('a version 1 project opens whole, and a newer one is refused without harm', async ({ page }) => {
  await dropText(page, 'work.json', PROJECT);
  await expect(figure(page, 'Detected')).toHaveText('31');
  const saved = await downloaded(page, () => chooseFromMenu(page, 'Export', 'Project'));
  const released = JSON.parse(PROJECT);
  const lesson = { ...released.lesson, version: 2 };
  const satLab = { ...released.satLab, dropsDetected: false };
  expect(JSON.parse(saved)).toEqual({ ...released, version: 2, lesson, satLab, unwatched: true });

  await dropText(page, 'newer.json', PROJECT.replace('"version": 1', '"version": 3'));
  await expect(page.getByRole('alert')).toContainText('newer.json:3: this file has version 3');
  await expect(figure(page, 'Detected')).toHaveText('31');
});

test('what version 1 left in the browser opens whole, and its lesson’s link resumes it', async ({
  context,
  host,
  page,
}) => {
  const { stores, note, lessonLink } = JSON.parse(readFileSync('test/fixtures/storage-v1.json', 'utf8'));
  await page.goto(`${host.url}icon.svg`);
  const restore = (unsaved) =>
    page.evaluate(
      async ([rows, left]) => {
        const done = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        await done(indexedDB.deleteDatabase('faultlens'));
        const opening = indexedDB.open('faultlens', 1);
        opening.onupgradeneeded = () => {
          for (const [name, entries] of Object.entries(rows)) {
            const store = opening.result.createObjectStore(name);
            for (const [key, value] of entries) store.put(value, key);
          }
        };
        (await done(opening)).close();
        localStorage.clear();
        if (left) localStorage.setItem('faultlens-unsaved', JSON.stringify(left));
      },
      [stores, unsaved],
    );
  for (const [unsaved, design] of [
    [null, '2 clocks'],
    [note, '3 clocks'],
  ]) {
    await restore(unsaved);
    const tab = await context.newPage();
    await tab.goto(host.url + lessonLink);
    await expect(tab.getByRole('alert')).toContainText('here is your work');
    await expect(designName(tab)).toHaveText(design);
    await expect(tab.getByTestId('verdict')).toContainText('Done');
    await button(tab, 'Back').click();
    await tab.reload();
    await expect(tab.getByRole('region', { name: 'Question' })).toContainText('Right.');
    await tab.close();
  }
});

test('a project that was saved in the middle of an edit reads that edit', async ({ page }) => {
  const project = JSON.parse(PROJECT);
  const text = `${project.source.text}INPUT(late)\n`;
  await dropText(page, 'work.json', JSON.stringify({ ...project, draft: { ...project.source, text } }));
  await goTo(page, 'Circuit');
  await expect(page.locator('[data-part="input late"]')).toBeVisible();
});

test('a link holds the paper’s table and the datapath lab’s view', async ({ page }) => {
  await goTo(page, 'Papers');
  await page.getByRole('button', { name: 'Table 1: acyclic partitions' }).click();
  await expect(page).toHaveURL(/part=clock-partitioning-1.*project=/);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Table 1: acyclic partitions' })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Table 2: one clock against two' })).toBeVisible();
  await page.goto(page.url().replace('stage=papers', 'stage=labs&mode=datapath&part=searches'));
  await button(page, 'Share').click();
  await expect(page.getByLabel('For a course page')).toHaveValue(/mode=datapath&(amp;)?part=searches/);
});

test('a link holds the fault and the step, and back and forward work', async ({ page, host, browser }) => {
  await page.goto(host.url + LINK);
  await expect(circuitName(page)).toHaveText('figure5');
  await expect(designName(page)).toHaveText('2 clocks');
  await expect(page.locator('[data-step="6"]')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await goTo(page, 'Scan');
  await expect(page).toHaveURL(/stage=scan/);
  await page.goBack();
  await expect(page.locator('[data-step="7"]')).toBeVisible();

  await button(page, 'Share').click();
  const frame = await page.getByLabel('For a course page').inputValue();
  await page.keyboard.press('Escape');
  await page.goBack();
  await expect(circuitName(page)).toHaveText('traffic-light');
  await page.goForward();
  await expect(circuitName(page)).toHaveText('figure5');

  const course = await browser.newPage();
  await course.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: frame }));
  await course.goto(`${host.url}course.html`);
  const embedded = course.frameLocator('iframe');
  await expect(embedded.locator('[data-step="7"]')).toBeVisible();
  await expect(button(embedded, 'Open in Faultlens')).toBeVisible();
  await expect(button(embedded, 'Export')).toHaveCount(0);
  expect(await course.evaluate(() => indexedDB.databases())).toEqual([]);
  await course.close();

  await page.goto(host.url + LINK.slice(0, -30));
  await expect(page.getByRole('alert')).toContainText('damaged or cut short');
});

test('a circuit too long for a link is offered as a file', async ({ page }) => {
  const names = Array.from({ length: 3000 }, (_, index) => `n${((index + 1) * 2654435761) % 2 ** 32}`);
  await dropText(page, 'long.bench', `INPUT(${names})\nOUTPUT(${names[0]})`);
  await expect(circuitName(page)).toHaveText('long');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  await page.reload();
  await expect(circuitName(page)).toHaveText('long');
});

test('a reload before the address is a link, with no saved project, blames no link', async ({ page }) => {
  await page.addInitScript(() => history.replaceState({ project: 'never saved' }, '', location.pathname));
  await page.reload();
  await expect(circuitName(page)).toHaveText('traffic-light');
  expect(await page.getByRole('alert').allTextContents()).toEqual([]);
});

for (const [state, method, name] of [
  ['full', 'IDBObjectStore.prototype.put', 'QuotaExceededError'],
  ['blocked', 'IDBFactory.prototype.open', 'SecurityError'],
]) {
  test(`when storage is ${state}, the download is offered`, async ({ page }) => {
    await page.addInitScript(`${method} = () => { throw new DOMException('', '${name}'); }`);
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(`storage is ${state}`);
    expect(
      JSON.parse(await downloaded(page, () => button(page, 'Download the project').click())).source.fileName,
    ).toBe('traffic-light.bench');
  });
}

test('the first screen needs at most 250 kB of compressed script', async ({ page }) => {
  await settled(page);
  const scripts = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const sizes = scripts
    .filter((url) => url.endsWith('.js') && !/worker/.test(url))
    .map((url) => gzipSync(readFileSync(`dist/page/${url.slice(url.indexOf('assets/'))}`)).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(250_000);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });
  test('after the first visit it works offline', async ({ page, host }) => {
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    host.stop();
    await page.goto(host.url);
    await goTo(page, 'Lessons');
    await button(page, 'Start: Partial scan').click();
    await goTo(page, 'Scan');
    await button(page, 'Break cycles').click();
    await expect(designName(page)).toContainText('2 scanned');
    await goTo(page, 'Test');
    await generate(page);
  });
});
