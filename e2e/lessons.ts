// What the tests of students and lecturers share.

import { button, downloaded, expect, goTo, node } from './fixtures';

export const panel = (page) => page.getByRole('complementary', { name: 'Lesson' });
export const verdict = (page) => page.getByTestId('verdict');
export const next = (page) => button(panel(page), 'Next').click();
export const back = (page) => button(panel(page), 'Back').click();
export const handIn = (page) => downloaded(page, () => button(panel(page), 'Download the project').click());

export async function startLesson(page, title) {
  await goTo(page, 'Lessons');
  await page.getByRole('button', { name: new RegExp(`^Start( again)?: ${title}`) }).click();
  await expect(panel(page)).toContainText(title);
}

export async function paint(page, flipFlop, key) {
  await node(page, flipFlop).click();
  await page.keyboard.press(key);
}

/** Solves the second task of Clock partitioning. */
export async function copyTheToken(page) {
  for (const name of ['reset', 'Pulse all clocks', 'reset', 'Pulse clock 2'])
    await button(page.getByRole('complementary', { name: 'Inspector' }), name).click();
}

/** A browser that has never seen the page. */
export async function elsewhere(browser, url, options = {}) {
  const context = await browser.newContext({ serviceWorkers: 'block', ...options });
  await context.addInitScript(() => (navigator.storage.persist = async () => true));
  const page = await context.newPage();
  await page.goto(url);
  return page;
}
