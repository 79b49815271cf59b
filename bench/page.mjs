// How the page responds, in Chromium.

import { readFileSync } from 'node:fs';
import { withPage } from '../scripts/page-driver.mjs';
import { circuitPath, table } from './measure.mjs';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds from `act` until the frame after `isDone` first holds. Both run in the page. */
const latency = (page, act, isDone, argument) =>
  page.evaluate(`(async (argument) => {
    const start = performance.now();
    (${act})(argument);
    do await new Promise(requestAnimationFrame); while (!(${isDone})(argument));
    return performance.now() - start;
  })(${JSON.stringify(argument)})`);

/** The resident memory of the page and its workers, in MB. Needs Linux. */
async function rendererMemory(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const sizes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1] / 1024);
  return Math.round(Math.max(...sizes));
}

const row = table('The page', ['what', 'measured']);
await withPage({ viewport: { width: 1280, height: 720 } }, async (page) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const goTo = (name) => page.getByRole('tab', { name }).click();
  const idle = () =>
    page.locator('.status[data-busy=false]').waitFor({ state: 'attached', timeout: 120_000 });
  const open = async (name) => {
    await page.locator('input[type=file]').setInputFiles(circuitPath(name));
    await page.getByTestId('circuit-name').getByText(name).waitFor();
  };
  const elapsed = async (work) => {
    const start = performance.now();
    await work();
    return `${Math.round(performance.now() - start)} ms`;
  };

  await open('s5378');
  await goTo('Partition');
  await button('Partition').click();
  await page.getByText('2 clocks').waitFor();
  const strokes = [];
  for (let stroke = 0; stroke < 21; stroke++) {
    await page.keyboard.press(']');
    await page.waitForTimeout(150);
    await idle();
    const before = await page.locator('table[aria-label=Groups]').textContent();
    const press = () => dispatchEvent(new KeyboardEvent('keydown', { key: '3' }));
    strokes.push(
      await latency(
        page,
        press,
        (old) => document.querySelector('table[aria-label=Groups]').textContent !== old,
        before,
      ),
    );
  }
  row(
    's5378: from a paint stroke to the new group figures',
    `median ${Math.round(median(strokes))} ms, worst ${Math.round(Math.max(...strokes))} ms`,
  );

  await page.keyboard.press('Escape');
  await open('s526');
  await goTo('Test');
  await button('Watch PODEM').click();
  await page.getByLabel('Fault on net…').pressSequentially('G11');
  await page.keyboard.press('Enter');
  const slider = page.getByRole('slider', { name: 'Step' });
  await button('Last step').click();
  while (Number(await slider.getAttribute('max')) < 100_000) {
    await page.getByRole('button', { name: /^Allow/ }).click();
    await page.waitForTimeout(300);
    await idle();
  }
  const [stepCount, memoryBefore, jumps] = [
    Number(await slider.getAttribute('max')) + 1,
    await rendererMemory(page),
    [],
  ];
  for (let jump = 1; jump <= 300; jump++) {
    const scrub = (step) => {
      const input = document.querySelector('.scrubber input');
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, step);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    };
    jumps.push(
      await latency(
        page,
        scrub,
        (step) => document.querySelector(`[data-step="${step}"]`),
        (jump * 7919 * 13) % stepCount,
      ),
    );
  }
  row(
    `s526: a jump in a search of ${stepCount.toLocaleString('en')} steps`,
    `median ${Math.round(median(jumps))} ms, worst ${Math.round(Math.max(...jumps))} ms`,
  );
  row(
    'the page’s memory before and after 300 such jumps',
    `${memoryBefore} MB, ${await rendererMemory(page)} MB`,
  );

  await goTo('Circuit');
  await idle();
  await page.evaluate(() => {
    window.longestTask = 0;
    new PerformanceObserver((list) =>
      list
        .getEntries()
        .forEach(({ duration }) => (window.longestTask = Math.max(window.longestTask, duration))),
    ).observe({ type: 'longtask' });
  });
  row(
    's38584: from opening to the cone view',
    await elapsed(() =>
      open('s38584')
        .then(() => page.getByText(/Cone view: \d+ of 20,717/).waitFor())
        .then(idle),
    ),
  );
  row(
    'the longest main-thread task meanwhile',
    `${Math.round(await page.evaluate(() => window.longestTask))} ms`,
  );
  const showMeasures = async () => {
    await goTo('Structure');
    await page.getByRole('grid', { name: 'Measures by net' }).waitFor();
    await button('Test length bound').dispatchEvent('click');
    await page.getByTestId('bound').waitFor();
  };
  row('s38584: SCOAP, initialization complexity and the bound on screen', await elapsed(showMeasures));
});
