// How soon a small circuit has its test: as a command, beside a bare start of Node, and in the page.

import { resolve } from 'node:path';
import { withPage } from '../scripts/page-driver.mjs';
import { driverFor, latency, median } from './in-page.mjs';
import { bestOf, circuitPath, table, timed } from './measure.mjs';

const node =
  (...words) =>
  () =>
    timed(process.execPath, words);
const generate = () => document.querySelector('.inspector button.primary').click();
const isDone = () => document.querySelector('[data-testid=run-verdict]')?.textContent.startsWith('Done');

const row = table('At once', ['circuit', 'Node alone, s', 'atpg, s', 'ratio', 'from the click, ms']);
for (const name of ['c432', 's298']) {
  const [bare, ours] = bestOf(
    21,
    node('-e', '0'),
    node(resolve('dist/cli/faultlens.js'), 'atpg', circuitPath(name)),
  );
  const clicks = [];
  // Each in a new page, where no worker for the job has started yet.
  while (clicks.length < 3) {
    await withPage({ viewport: { width: 1280, height: 720 } }, async (page) => {
      const { button, goTo, idle, open } = driverFor(page);
      await open(circuitPath(name));
      await goTo('Test');
      await button('Generate tests').waitFor();
      await idle();
      await page.waitForTimeout(1000);
      clicks.push(await latency(page, generate, isDone));
    });
  }
  row(name, bare.seconds.toFixed(3), ours.seconds, ours.seconds / bare.seconds, Math.round(median(clicks)));
}
