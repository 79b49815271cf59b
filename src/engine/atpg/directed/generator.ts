import { isCombinational } from '../../circuit/design';
import type { Generator } from '../attack';
import { burst } from './bursts';
import { chaseManyFaults, initialize } from './contest';
import { chaseOneFault } from './genetic';
import { Moves } from './moves';

/** The guided phases cost far more for each step than a burst, so they get a turn only after this many steps. */
const STEPS_BETWEEN_CHASES = 4000;

/** Simulation-based search. Effort counts steps. */
export const directedGenerator: Generator = (workbench) => {
  const { design, random, attack, steps } = workbench;
  const moves = new Moves(workbench);
  if (!isCombinational(design)) initialize(workbench, moves);
  for (let chasedAt = -Infinity; steps.length < attack.effort;) {
    const open = [...workbench.openTargets()];
    if (open.length === 0) return;
    if (steps.length < chasedAt + STEPS_BETWEEN_CHASES) burst(workbench, moves);
    else {
      chaseOneFault(workbench, moves, random.pick(open));
      chaseManyFaults(workbench, moves);
      chasedAt = steps.length;
    }
  }
};
