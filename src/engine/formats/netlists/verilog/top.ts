// Which module is the circuit, when the user has not said.

import { quoted } from '../../../circuit/problems';
import { listed } from '../../../support/words';

export interface Candidate {
  readonly name: string;
  /** The type of each of its instances. */
  readonly uses: readonly string[];
  /** The lower, the less it looks like a design: a test bench, a library's cell, a module of a further file. */
  readonly standing: number;
}

/**
 * Among the modules that no other uses, the one of the highest standing. Among equals it is the one that uses the most
 * kinds of module, then the one with the most instances, and then the last. A note names the equals.
 */
export function chooseTop(modules: readonly Candidate[]): { top?: string; notes: string[] } {
  const names = new Set(modules.map(({ name }) => name));
  const used = new Set(modules.flatMap(({ name, uses }) => uses.filter((type) => type !== name)));
  const roots = modules.filter(({ name }) => !used.has(name));
  const ranked = (roots.length > 0 ? roots : modules)
    .map((each) => ({ ...each, kinds: new Set(each.uses.filter((type) => names.has(type))).size }))
    .reverse()
    .sort((a, b) => b.standing - a.standing || b.kinds - a.kinds || b.uses.length - a.uses.length);
  const [best, ...others] = ranked;
  const rivals = others.filter(({ standing }) => standing === best.standing).map(({ name }) => quoted(name));
  return {
    top: best?.name,
    notes:
      rivals.length > 0
        ? [
            `The top module is taken to be ${quoted(best.name)}, though nothing uses ${listed(rivals, 3)} either.`,
          ]
        : [],
  };
}
