// What the page's benchmarks share.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds from `act` until the frame after `isDone` first holds. Both run in the page. */
export const latency = (page, act, isDone, argument) =>
  page.evaluate(`(async (argument) => {
    const start = performance.now();
    (${act})(argument);
    do await new Promise(requestAnimationFrame); while (!(${isDone})(argument));
    return performance.now() - start;
  })(${JSON.stringify(argument)})`);

/** The resident memory of the page and its workers, in MB. Needs Linux. */
export async function rendererMemory(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const sizes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1] / 1024);
  return Math.round(Math.max(...sizes));
}

/** Returns a function that gives the longest main-thread task since it was last called; 0 means under 50 ms. */
export async function watchTasks(page) {
  await page.evaluate(() => {
    window.longestTask = 0;
    new PerformanceObserver((list) =>
      list
        .getEntries()
        .forEach(({ duration }) => (window.longestTask = Math.max(window.longestTask, duration))),
    ).observe({ type: 'longtask' });
  });
  return () =>
    page.evaluate(() => {
      const longest = window.longestTask;
      window.longestTask = 0;
      return Math.round(longest);
    });
}

export async function elapsed(work) {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

/** These find things by CSS, since a search by role would itself be a long task in the page. */
export const driverFor = (page) => ({
  button: (name) => page.locator(`button:text-is("${name}"), button[aria-label="${name}"]`).first(),
  goTo: (name) => page.locator(`[role=tab]:text-is("${name}")`).click(),
  idle: () => page.locator('.status[data-busy=false]').waitFor({ state: 'attached', timeout: 300_000 }),
  async open(path) {
    await page.locator('input[type=file]').setInputFiles(path);
    await page
      .locator(`[data-testid=circuit-name]:text-is("${basename(path, '.bench')}")`)
      .waitFor({ timeout: 120_000 });
  },
});
