// Tests from the paths of the novelty search, which knows nothing of faults: its paths are simulated to see what they detect.

import { isCombinational } from '../../circuit/design';
import { afterReset } from '../../circuit/steps';
import type { Generator } from '../attack';
import { Harvest } from './harvest';
import { stepsOf, type Path } from './paths';
import { NoveltySearch } from './search';

/** The search's work doubles from round to round. The more faults are open, the more rounds may detect nothing. */
const [FIRST_ROUND, FREE_WORK_FOR_A_FAULT] = [2 ** 13, 256];
const LONGEST_TEST = 2 ** 16;

/** Effort counts nets × states looked at. */
export const noveltyGenerator: Generator = (workbench) => {
  const { design, attack, random, shouldStop } = workbench;
  if (isCombinational(design)) return;
  const search = new NoveltySearch(design, attack.from.good, random);
  const harvest = new Harvest(workbench);
  const { tests } = harvest;
  // With one reset only, there is no way back to where a second path begins.
  const hasOnePath = design.start === 'reset';
  const mayGoOn = (): boolean =>
    !search.isOver &&
    search.work * design.circuit.netCount < attack.effort &&
    (search.longest?.length ?? 0) < LONGEST_TEST &&
    !shouldStop();
  const freeWork = FREE_WORK_FOR_A_FAULT * attack.targets.length;
  for (let [work, found] = [FIRST_ROUND, -1]; mayGoOn(); work *= 2) {
    if (tests.size === attack.targets.length || (tests.size === found && work > freeWork)) break;
    const others: Path[] = [];
    while (search.work < work && mayGoOn()) others.push(...search.deepen());
    found = tests.size;
    if (search.longest) harvest.simulate(search.longest, hasOnePath ? [] : others);
  }
  const longestFirst = [...tests].sort((a, b) => b[1].length - a[1].length);
  for (const [fault, path] of hasOnePath ? longestFirst.slice(0, 1) : longestFirst)
    if (workbench.isOpen(fault)) workbench.append(afterReset(design, stepsOf(path)));
};
