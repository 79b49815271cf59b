// Watch PODEM on a circuit that a user brings.

import { execFileSync } from 'node:child_process';
import { benchmarkPath } from '../test/benchmarks';
import { button, dropCircuit, expect, figure, find, generate, goTo, needsBenchmarks, test } from './fixtures';

async function watch(page, name, net) {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath(name));
  await goTo(page, 'Test');
  await button(page, 'Watch PODEM').click();
  await find(page, 'Fault on net…', net);
  await expect(page.locator('[data-step="0"]')).toBeVisible();
}

/** Another place in the project that is open. */
async function follow(page, place) {
  await expect(page).toHaveURL(/project=/);
  await page.goto(page.url().replace(/#.*(project=)/, `#${place}&$1`));
}

const smallestName = (page) =>
  page
    .locator('.row-label text:not(.kind), .wave > text')
    .evaluateAll((names) =>
      Math.min(...names.map((each) => parseFloat(getComputedStyle(each).fontSize) * each.getScreenCTM().a)),
    );

test('s298 ends with the test that the command gives, or with a proof beside the state asked for', async ({
  page,
}) => {
  await watch(page, 's298', 'G11');
  const sentence = page.getByTestId('sentence');
  await expect(sentence).toContainText('simulation lists');
  await button(page, 'Last step').click();
  const printed = execFileSync(process.execPath, [
    'dist/cli/faultlens.js',
    'podem',
    benchmarkPath('s298'),
    'G11 /0',
    '--json',
  ]);
  const [{ steps, backtracks, guided }] = JSON.parse(printed).rows;
  expect(guided).toBe(false);
  await expect(sentence).toContainText(
    `A test of ${steps.length} vectors, found with ${backtracks} backtrack`,
  );
  await expect(page.locator('[data-line=G0] tspan')).toHaveText(
    steps.map(({ inputs }) => inputs[0]).filter((bit) => bit !== 'X'),
  );
  await expect(page.locator('.detection')).toBeVisible();
  expect(await smallestName(page)).toBeGreaterThanOrEqual(10);

  await follow(page, 'v=2&stage=test&mode=watch&fault=G24+/1&search=informed&step=999999');
  const why = page.getByRole('group', { name: 'Why there is no test' });
  await expect(why).toContainText('G12 = 1 and G13 = 1 together, and no sequence ever gives that');
  await expect(why).toContainText('The proof');
});

test('a version 1 link opens on its step of the plain search, and help takes it on from there', async ({
  page,
}) => {
  await watch(page, 's298', 'G11');
  await follow(page, 'v=1&stage=test&mode=watch&fault=G11+/0&step=500');
  const sentence = page.getByTestId('sentence');
  await expect(page.locator('[data-step="499"]')).toBeVisible();
  await expect(page.locator('.transport .counter')).toHaveText(/^500 \//);
  await expect(button(page, 'Plain')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Last step').click();
  await expect(sentence).toContainText('used up its backtracks');

  await button(page, 'Go on with help').click();
  await expect(sentence).toContainText('From here on PODEM is guided');
  await page.getByLabel('Fold dead ends').check();
  await button(page, 'Where it went wrong').click();
  await expect(page.locator('.remark')).toContainText('unaided search');
  await expect(page.locator('.guided-label')).toBeVisible();
  await button(page, 'First step').click();
  await expect(sentence).toContainText('Unaided, PODEM runs out of backtracks');
  await button(page, 'Unfold').click();
  for (let tries = 0; !/^Tried G/.test(await sentence.textContent()); tries++) {
    expect(tries).toBeLessThan(100);
    const before = await page.locator('.narration').getAttribute('data-step');
    await button(page, 'Step forward').click();
    await expect(page.locator('.narration')).not.toHaveAttribute('data-step', before);
  }
  await expect(sentence).toHaveText(/^Tried .*: .*; [\d,]+ steps\.$/);
  const folded = await page.locator('.narration').getAttribute('data-step');
  await button(page, 'Unfold').click();
  await button(page, 'Step forward').click();
  await expect(page.locator(`[data-step="${Number(folded) + 1}"]`)).toBeVisible();
  await expect(page).toHaveURL(new RegExp(`v=2.*step=${Number(folded) + 2}&search=plain`));
  await page.reload();
  await expect(page.locator(`[data-step="${Number(folded) + 1}"]`)).toBeVisible();
  await button(page, 'Fold again').click();
  await expect(sentence).toContainText('Tried');
  await button(page, 'Last step').click();
  await expect(sentence).toContainText('found with guidance');
});

test('the search effort of s386 under one clock and two, down to one fault', async ({ page }) => {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath('s386'));
  await goTo(page, 'Compare');
  await button(page, 'Search effort').click();
  await expect(page.getByLabel('Design II').locator(':checked')).toContainText('2 clocks');
  await button(page, 'Search every fault').click();
  await expect(page.getByRole('heading', { name: 'Totals, 384 faults' })).toBeVisible();
  const found = page.getByRole('row', { name: 'Tests found' }).getByRole('cell');
  await expect(found.first()).toHaveText('314');
  expect(Number(await found.last().textContent())).toBeGreaterThan(314);
  await page.locator('.effort.series-2').last().dispatchEvent('click');
  await expect(figure(page.getByRole('region', { name: 'I: 1 clock' }), 'Result')).toHaveText('untestable');
  await expect(figure(page.getByRole('region', { name: /^II: 2 clocks/ }), 'Result')).toHaveText('detected');
  await expect(page.locator('.advantage')).toContainText(
    /can never give\. It gets there by pulsing clock [12] alone/,
  );
});

test('the search on c432 has no talk of frames or clocks', async ({ page }) => {
  await watch(page, 'c432', '199');
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'End']) {
    const before = await page.locator('.narration').getAttribute('data-step');
    await page.keyboard.press(key);
    await expect(page.locator('.narration')).not.toHaveAttribute('data-step', before);
    await expect(page.getByRole('tabpanel')).not.toContainText(/frame|clock|flip-flop/i);
  }
  await expect(page.getByTestId('sentence')).toContainText('A test of 1 vector');

  await button(page, 'Generate').click();
  await generate(page);
  const bound = page.getByTestId('length-bound');
  await bound.getByText(/^No test that detects as much has fewer than \d+ vectors/).click();
  const [fewest] = /\d+/.exec(await bound.locator('summary').textContent());
  await expect(page.locator('.lower-bound')).toHaveText(`needs at least ${fewest}`);
  await expect(bound.getByRole('button')).toHaveCount(Number(fewest));
  await expect(bound.getByRole('row').last()).toContainText(/\d+ = [01]$/);
  const name = await bound.getByRole('button').last().textContent();
  await bound.getByRole('button').last().click();
  await expect(page.getByRole('tabpanel')).toContainText(`${name} is detected by vector`);
  await expect(page.locator('.cell.observed').first()).toBeVisible();
});

test('a proof by an invariant can be read', async ({ page }) => {
  needsBenchmarks();
  await dropCircuit(page, benchmarkPath('s641'));
  await goTo(page, 'Test');
  await generate(page);
  await expect(figure(page, 'Aborted')).toHaveText('0');
  await expect(page.getByTestId('run-verdict')).toContainText('ceiling in simulation with X');
  await find(page, 'Fault on net…', 'G360');
  await expect(page.locator('.lemmas')).toContainText('only in a state that breaks');
  await expect(page.locator('.lemmas li').first()).toHaveText(/G68.* never 1 in the good circuit\.$/);
});
