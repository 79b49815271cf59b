// From a dropped file to its overview, and on into its gates, in Chromium.

import { withPage } from '../scripts/page-driver.mjs';
import { driverFor, elapsed, watchTasks } from './in-page.mjs';
import { circuitPath, table } from './measure.mjs';

const smallestName = (svg) =>
  Math.min(
    ...[...svg.querySelectorAll('text:not(.pin-name)')].map(
      (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a,
    ),
  );

const row = table('The overview at 1280×720', [
  'circuit',
  'to the overview, ms',
  'blocks',
  'smallest text, px',
  'clicks to gates',
  'slowest click, ms',
  'longest task, ms',
]);
for (const name of ['s298', 'c432', 's1423', 's5378', 's38584']) {
  await withPage({ viewport: { width: 1280, height: 720 } }, async (page) => {
    const { idle, open } = driverFor(page);
    await idle();
    await page.waitForTimeout(1000);
    const longestTask = await watchTasks(page);
    const blocks = page.locator('.block');
    const time = await elapsed(() => open(circuitPath(name)).then(() => blocks.first().waitFor()));
    const [count, pixels] = [
      await blocks.count(),
      await page.locator('[data-picture]').evaluate(smallestName),
    ];
    await idle();
    const clicks = [];
    while ((await blocks.count()) > 0)
      clicks.push(await elapsed(() => page.locator('.block:not(.inputs)').first().dispatchEvent('click')));
    await page.waitForTimeout(300);
    row(
      name,
      time,
      count,
      pixels.toFixed(1),
      clicks.length,
      Math.max(...clicks),
      (await longestTask()) || '< 50',
    );
  });
}
