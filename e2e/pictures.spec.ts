import { readFileSync } from 'node:fs';
import { benchmarkPath } from '../test/benchmarks';
import {
  button,
  dropCircuit,
  dropText,
  expect,
  find,
  generate,
  goTo,
  needsBenchmarks,
  node,
  savePicture,
  settled,
  test,
} from './fixtures';

const block = (page, name) => page.locator(`[data-block="${name}"]`);
const here = (page) => page.locator('.trail [aria-current]');

/** The smallest name on screen, the share of the picture's width or height that is used, and text that leaves its block. */
async function looks(page, pane = 'Schematic') {
  await settled(page);
  const picture = page.getByRole('region', { name: pane, exact: true }).locator('svg[data-picture]').first();
  return picture.evaluate(async (svg) => {
    await Promise.all(document.getAnimations().map((each) => each.finished.catch(() => {})));
    const texts = [...svg.querySelectorAll('text:not(.pin-name, .role-badge *)')];
    const [frame, drawn] = [svg, svg.firstElementChild].map((each) => each.getBoundingClientRect());
    const spills = (text) =>
      text.getBoundingClientRect().right >
      text.closest('.block')?.querySelector('.body').getBoundingClientRect().right;
    return {
      names: texts.length,
      pixels: Math.min(
        ...texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a),
      ),
      shares: [drawn.width / frame.width, drawn.height / frame.height],
      spilt: texts.filter(spills).map((text) => text.textContent),
    };
  });
}

async function expectLegible(page, pane = 'Schematic') {
  const { names, pixels, shares, spilt } = await looks(page, pane);
  expect(names).toBeGreaterThan(3);
  expect(pixels).toBeGreaterThanOrEqual(10);
  expect(spilt).toEqual([]);
  expect(Math.max(...shares)).toBeGreaterThan(0.75);
  return shares;
}

async function expectOverview(page, pane = 'Schematic') {
  await expect(page.locator('.block').first()).toBeVisible();
  const [across, down] = await expectLegible(page, pane);
  expect(across * down).toBeGreaterThan(0.7);
  expect(Math.max(across, down)).toBeLessThanOrEqual(1);
}

/** Six modules, each a four-bit register with some logic. */
function madeUp() {
  const lines = ['INPUT(go)', 'INPUT(clear)', 'OUTPUT(u5.r[3])'];
  for (let unit = 0; unit < 6; unit++) {
    for (let bit = 0; bit < 4; bit++) {
      const [own, at] = [`u${unit}.r[${bit}]`, `u${unit}.`];
      const before = bit > 0 ? `${at}r[${bit - 1}]` : unit > 0 ? `u${unit - 1}.r[3]` : 'go';
      lines.push(
        `${at}x${bit} = XOR(${own}, ${before})`,
        `${at}d${bit} = NOR(${at}x${bit}, clear)`,
        `${own} = DFF(${at}d${bit})`,
      );
    }
  }
  return lines.join('\n');
}

test('a block opens into gates and back by keyboard, follows the selection, and is painted whole', async ({
  page,
}) => {
  await dropText(page, 'units.bench', madeUp());
  await expectOverview(page);
  await expect(page.locator('.block')).toHaveCount(7);
  await block(page, 'u2').focus();
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-part="gate u2.x1"]')).toBeVisible();
  await expect(page.locator('.locator .here')).toHaveCount(1);
  await expectLegible(page);
  await page.keyboard.press('Backspace');
  await expect(here(page)).toHaveText('units');

  await find(page, 'Find a net', 'u4.d2');
  await expect(here(page)).toHaveText('u4');
  await expect(page.locator('[data-part="gate u4.d2"]')).toBeInViewport();
  await page.locator('.locator rect', { hasText: /^u0:/ }).dispatchEvent('click');
  await expect(here(page)).toHaveText('u0');
  await page.keyboard.press('Escape');

  await goTo(page, 'Partition');
  await button(page, 'Paint clock 2').click();
  await block(page, 'u3').click();
  await expect(block(page, 'u3')).toHaveClass(/role-1/);
  await expect(page.getByRole('table', { name: 'Groups' }).locator('td:nth-child(2)')).toHaveText([
    '20',
    '4',
  ]);
  await block(page, 'u3').locator('.opener').click();
  await expect(page.locator('.part.flip-flop.role-1:not(.outside)')).toHaveCount(4);
  await button(page, 'Back out').click();
  expect(String(await savePicture(page, 'Schematic', 'SVG'))).toContain('>u3<');

  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const flaws = () =>
    page.evaluate(async () => (await window.axe.run('.folded')).violations.map(({ id }) => id));
  expect(await flaws()).toEqual([]);
  await block(page, 'u3').press('Enter');
  await settled(page);
  expect(await flaws()).toEqual([]);
});

test('a small circuit is drawn whole, and legibly in a narrow pane too', async ({ page }) => {
  for (const stage of ['Circuit', 'Structure', 'Partition']) {
    await goTo(page, stage);
    await expect(page.locator('.part.gate')).toHaveCount(12);
    await expectLegible(page);
  }
});

test('s298 can be read in every view', async ({ page }) => {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath('s298'));
  await expectOverview(page);
  await goTo(page, 'Structure');
  await expectOverview(page);
  await expectLegible(page, 'S-graph');
  await expect(block(page, 'G13')).toHaveClass(/heat-\d/);

  await goTo(page, 'Test');
  await generate(page);
  await expectOverview(page);
  const missed = await page.locator('.block .remark').allTextContents();
  expect(missed.reduce((total, text) => total + Number(/(\d+) of/.exec(text)[1]), 0)).toBe(308 - 265);

  await goTo(page, 'Partition');
  await expect(page.locator('.block.state')).toHaveCount(14);
  await node(page, 'G12').click();
  await expect(block(page, 'G12')).toHaveClass(/selected/);
  await page.keyboard.press('2');
  await button(page, 'As each clock sees it').click();
  await expectOverview(page, 'As each clock sees it');
  await expect(page.locator('.folded-board').first().locator('.block.state.pseudo')).toHaveText(/G12/);

  await goTo(page, 'Test');
  await button(page, 'Watch PODEM').click();
  await find(page, 'Fault on net…', 'G57');
  for (let step = 0; step < 4; step++) await button(page, 'Step forward').click();
  await expect(page.locator('.fault-mark.selected')).toBeInViewport();
  await expectLegible(page);
  await button(page, 'Unrolled').click();
  await expectLegible(page, 'Unrolled circuit');
});

test('s1423 opens legibly, also in a pane of half the height', async ({ page }) => {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath('s1423'));
  await expectOverview(page);
  await page.setViewportSize({ width: 1280, height: 400 });
  await expectOverview(page);
  await find(page, 'Find a net', 'G700');
  await expect(page.locator('[data-part="gate G700"]')).toBeInViewport();
  await expectLegible(page);
});

test('c432 opens legibly, with no S-graph and no word of clocks', async ({ page }) => {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath('c432'));
  for (const stage of ['Circuit', 'Structure', 'Partition', 'Scan', 'Test']) {
    await goTo(page, stage);
    await expectOverview(page);
    expect(await page.locator('main').innerText()).not.toMatch(/S-graph|clock|frame|submachine/i);
  }
  // An input's fault is shown with the gate that reads it.
  await find(page, 'Fault on net…', '8');
  await expect(page.locator('[data-part="input 8"]')).toBeVisible();
  await expect(page.locator('[data-part="gate 157"]')).toBeVisible();
});
