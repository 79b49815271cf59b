// Every view on the largest benchmarks, and generated circuits, in Chromium.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withPage } from '../scripts/page-driver.mjs';
import { driverFor, elapsed, latency, rendererMemory, watchTasks } from './in-page.mjs';
import { circuitPath, scratch, table, vectorsPath } from './measure.mjs';
import { SHAPES } from './shapes.mjs';

const OPTIONS = { viewport: { width: 1280, height: 720 } };

/** The frame times while the wheel zooms in and out of a picture, or the mouse drags it. */
const movingFrames = ([selector, motion]) =>
  new Promise((resolve) => {
    const picture = document.querySelector(selector);
    const { left, top, width, height } = picture.getBoundingClientRect();
    const at = (shift) => ({
      ...{ clientX: left + width / 2 + shift, clientY: top + height / 2 + shift / 2 },
      ...{ bubbles: true, view: window },
    });
    const drawnAt = () => picture.querySelector('g')?.getAttribute('transform') ?? picture.toDataURL();
    const [times, first] = [[], drawnAt()];
    if (motion === 'panning') picture.dispatchEvent(new MouseEvent('mousedown', at(0)));
    const frame = (time) => {
      if (times.push(time) > 60) {
        picture.dispatchEvent(new MouseEvent('mouseup', at(0)));
        const hasMoved = motion === 'zooming' || drawnAt() !== first;
        return resolve(hasMoved ? times.slice(1).map((each, index) => each - times[index]) : null);
      }
      picture.dispatchEvent(
        motion === 'panning'
          ? new MouseEvent('mousemove', at(-3 * times.length))
          : new WheelEvent('wheel', { ...at(0), deltaY: times.length <= 40 ? -30 : 30 }),
      );
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  });

/** Long enough to be still running when it is cancelled. */
function longTest(name) {
  const vectors = readFileSync(vectorsPath(name), 'utf8')
    .match(/^\s*\d+:.*\n/gm)
    .join('');
  return { name: 'long.test', mimeType: 'text/plain', buffer: Buffer.from(vectors.repeat(20)) };
}

async function measureViews(name) {
  const results = new Map();
  await withPage(OPTIONS, async (page) => {
    const { button, goTo, idle, open } = driverFor(page);
    await page.mouse.move(600, 300);
    await page.locator('.cm-editor').waitFor();
    await page.waitForTimeout(2000);
    const longestTask = await watchTasks(page);
    const step = async (what, act, selector, { runsOn = 0 } = {}) => {
      const time = await elapsed(() =>
        act().then(() => page.locator(selector).first().waitFor({ timeout: 120_000 })),
      );
      await (runsOn ? page.waitForTimeout(runsOn) : idle());
      await page.waitForTimeout(200);
      results.set(what, [time, await longestTask()]);
    };
    const move = async (what, selector) => {
      for (const motion of ['zooming', 'panning']) {
        const frames = await page.evaluate(movingFrames, [selector, motion]);
        if (!frames) throw new Error(`${what} did not move`);
        results.set(`${motion} ${what}: mean frame`, [
          Math.round(frames.reduce((a, b) => a + b) / frames.length),
          await longestTask(),
        ]);
      }
    };
    const cancel = async (what) => {
      if (!(await page.locator('[data-busy=true]').count()))
        return results.set(`cancelling ${what}`, ['had ended', '–']);
      const press = () =>
        document.querySelectorAll('.toast[role=status] button').forEach((each) => each.click());
      const time = await latency(page, press, () => document.querySelector('.status[data-busy=false]'));
      await page.waitForTimeout(500);
      await idle();
      results.set(`cancelling ${what}`, [Math.round(time), await longestTask()]);
    };
    const press = (label) => () => button(label).click();

    await step(
      'from the drop to the overview and the counts',
      () => open(circuitPath(name)),
      '.workspace:has(.block):not(:has(dd:text-is("…")))',
    );
    await move('the overview', '.viewport > svg');
    await step('SCOAP', () => goTo('Structure'), '.table [role=gridcell]');
    await step(
      'sorting its table',
      () => page.locator('[role=columnheader] button').first().click(),
      '[aria-sort]',
    );
    await step('initialization complexity', press('Initialization complexity'), '.table [role=gridcell]');
    await step('test length bound', press('Test length bound'), '[data-testid=bound]');
    await step('the matrix', () => goTo('Partition'), 'canvas');
    await move('the matrix', 'canvas');
    await step(
      'two clocks',
      () => page.locator('.inspector button.primary').first().click(),
      '[data-testid=design-name]:text("2 clocks")',
    );
    await step('as each clock sees it', press('As each clock sees it'), '.board-heading + .room .block');
    await step('scan against clocks', () => goTo('Scan'), '.trade-off svg', { runsOn: 1000 });
    await cancel('that search');
    await goTo('Test');
    await step('generating tests, for 10 s', press('Generate tests'), '[data-testid=run-verdict]', {
      runsOn: 10_000,
    });
    await cancel('generation');
    await step(
      'filtering the faults',
      () => page.locator('[aria-label="Filter faults"]').fill('g12'),
      '.table [role=gridcell]:has-text("g12")',
    );
    await page.locator('.table [role=gridcell]').first().click();
    await step('watching PODEM', press('Watch PODEM'), '[data-step]');
    await step('its last step', () => page.keyboard.press('End'), '[data-step]:not([data-step="0"])');
    await step('one clock or two', press('One clock or two'), '[aria-label="2 clocks"] [data-box]');
    await step('trying it yourself', press('Try it yourself'), '[data-picture=frames]');
    await step(
      'grading',
      () => page.locator('input[type=file]').setInputFiles(longTest(name)),
      '[data-picture=coverage]',
      { runsOn: 200 },
    );
    await cancel('grading');
    await step('comparing', () => goTo('Compare'), '[data-picture=coverage]');
    await goTo('Labs');
    await step('parallel SAT', press('Solve the hard faults'), '.toast', { runsOn: 500 });
    await cancel('that study');
    await button('Datapath scan').click();
    await step('scan selection, for 5 s', press('Search'), '.toast', { runsOn: 5000 });
    await cancel('that selection');
  });
  return results;
}

const NAMES = ['s38584', 's38417'];
const measured = [];
for (const name of NAMES) measured.push(await measureViews(name));
const row = table('The largest benchmarks in the page', [
  'what',
  ...NAMES.flatMap((name) => [`${name}, ms`, 'longest task']),
]);
for (const what of measured[0].keys())
  row(what, ...measured.flatMap((results) => results.get(what).map((value) => value || '< 50')));

const generated = table('Generated circuits in the page', [
  'circuit',
  'size',
  'to the picture, ms',
  'to the counts, ms',
  'longest task',
  'MB',
]);
for (const [shape, size] of [
  ['gates', 200_000],
  ['gates', 1_000_000],
  ['gates in a chain', 100_000],
  ['flip-flops in a chain', 100_000],
  ['inputs of one gate', 10_000],
]) {
  writeFileSync(join(scratch, 'made.bench'), SHAPES[shape](size));
  await withPage(OPTIONS, async (page) => {
    const [{ open }, longestTask] = [driverFor(page), await watchTasks(page)];
    const waitFor = (selector) => page.locator(selector).waitFor({ timeout: 120_000 });
    const toPicture = await elapsed(() =>
      open(join(scratch, 'made.bench')).then(() => waitFor('.schematic')),
    );
    const toCounts = toPicture + (await elapsed(() => waitFor('.inspector:not(:has(dd:text-is("…")))')));
    generated(shape, size, toPicture, toCounts, (await longestTask()) || '< 50', await rendererMemory(page));
  });
}
