// How the page responds, in Chromium.

import { withPage } from '../scripts/page-driver.mjs';
import { driverFor, latency, median, rendererMemory } from './in-page.mjs';
import { circuitPath, table } from './measure.mjs';

const row = table('The page', ['what', 'measured']);
await withPage({ viewport: { width: 1280, height: 720 } }, async (page) => {
  const { button, goTo, idle, open } = driverFor(page);

  await open(circuitPath('s5378'));
  await goTo('Partition');
  await page.locator('.inspector button.primary').first().click();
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
  await open(circuitPath('s526'));
  await goTo('Test');
  await button('Watch PODEM').click();
  await page.getByLabel('Fault on net…').pressSequentially('G11');
  await page.keyboard.press('Enter');
  await button('Plain').click();
  for (const label of ['Fold dead ends', 'Help if stuck']) await page.getByLabel(label).uncheck();
  const slider = page.getByRole('slider', { name: 'Step' });
  await button('Last step').click();
  while (Number(await slider.getAttribute('max')) < 100_000) {
    await page.getByRole('button', { name: /^Allow/ }).click();
    await page.waitForTimeout(300);
    await idle();
  }
  const [stepCount, memory, jumps] = [
    Number(await slider.getAttribute('max')) + 1,
    [await rendererMemory(page)],
    [],
  ];
  for (let jump = 1; jump <= 900; jump++) {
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
    if (jump % 300 === 0) memory.push(await rendererMemory(page));
  }
  row(
    `s526: a jump in a search of ${stepCount.toLocaleString('en')} steps`,
    `median ${Math.round(median(jumps))} ms, worst ${Math.round(Math.max(...jumps))} ms`,
  );
  row('the page’s memory after 0, 300, 600 and 900 such jumps', `${memory.join(', ')} MB`);
});
