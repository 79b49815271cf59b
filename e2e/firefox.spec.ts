// Playwright drives only its own build of Firefox, so an installed one is driven by Puppeteer.

import puppeteer from 'puppeteer-core';
import { benchmarkPath, needing } from '../test/benchmarks';
import { expect, needsBenchmarks, test } from './fixtures';

test('the main job in Firefox', async ({ host }) => {
  const executablePath = process.env.FAULTLENS_FIREFOX;
  test.skip(!executablePath, needing('setting', 'FAULTLENS_FIREFOX'));
  needsBenchmarks();
  // Without DNS it reaches nothing but the test's own host.
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: { 'network.dns.disabled': true },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.setDefaultTimeout(90_000);
    const press = (name) =>
      page
        .locator(`::-p-xpath(//button[normalize-space()="${name}" and not(@aria-selected="true")])`)
        .click();
    const shows = (selector, text = '') =>
      page.waitForFunction(
        (where, wanted) => document.querySelector(where)?.textContent.includes(wanted),
        {},
        selector,
        text,
      );
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(host.url);
    await shows('.schematic');
    await (await page.$('input[type=file]')).uploadFile(benchmarkPath('s298'));
    await shows('main [data-picture]', 'G23');

    await press('Partition');
    await shows('[data-testid=cycle-verdict]', 'A cycle remains');
    await press('Partition');
    await shows('[data-testid=cycle-verdict]', 'Every group is acyclic');
    await press('Test');
    await press('Generate tests');
    await shows('[data-testid=run-verdict]', 'Done');
    await page.locator('[role=gridcell]').click();
    await press('Watch PODEM');
    await shows('[data-step="0"]');
    await page.keyboard.press('ArrowRight');
    await shows('[data-step="1"]');

    await press('Compare');
    await press('One clock');
    const hasBoth = () =>
      /299[^]*265/.test(document.querySelector('[aria-label="Designs compared"]')?.textContent);
    await shows('[data-testid=difference]', '34 faults');
    await page.reload();
    await page.waitForFunction(hasBoth);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
