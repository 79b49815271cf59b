import { readFileSync } from 'node:fs';
import { button, goTo, settled } from './fixtures';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Both themes at each stop, since switching is far cheaper than walking twice. */
async function seriousFlaws(page) {
  await settled(page);
  return page.evaluate(async () => {
    const flaws = [];
    for (const [theme, runOnly] of [['dark', ['color-contrast']], ['light']]) {
      document.documentElement.dataset.theme = theme;
      // Selectors for every passing element, and the style sheets fetched again, would take half of its time.
      const options = { runOnly, resultTypes: ['violations'], selectors: false, preload: false };
      for (const { id, impact, nodes } of (await window.axe.run(options)).violations)
        if (['serious', 'critical'].includes(impact))
          flaws.push(`${theme}, ${id}: ${nodes[0].html.slice(0, 160)}`);
    }
    return flaws;
  });
}

/** `look` checks the page as it is, and `walk` a stage and what each of its buttons leads to. Both add to `flaws`. */
export async function inspector(page) {
  await page.evaluate(AXE);
  const flaws = [];
  const look = async (where) => flaws.push(...(await seriousFlaws(page)).map((flaw) => `${where}: ${flaw}`));
  const walk = async (stage, ...labels) => {
    await goTo(page, stage);
    await look(stage);
    for (const label of labels)
      await button(page, label)
        .click()
        .then(() => look(label));
  };
  return { look, walk, flaws };
}
