// Contest's first two phases: a greedy walk in which each vector is the cheapest one-bit change of the last.

import { stateFlipFlops } from '../../circuit/design';
import { X } from '../../circuit/gates';
import type { Step } from '../../circuit/steps';
import { cheapest } from '../../support/lists';
import type { Workbench } from '../attack';
import { concurrentCosts, initializationCosts } from './costs';
import type { Moves } from './moves';

const TRIALS = 64;
const FAULTS_AT_ONCE = 16;
/** Steps without a lower cost, after which a phase gives up. */
const PATIENCE = 8;

/** A few fresh vectors join the neighbours, to get the walk out of a local minimum. */
function trialsAfter(workbench: Workbench, moves: Moves): Step[] {
  const last = workbench.steps.at(-1);
  const near = last ? moves.neighbours(last, TRIALS - 8) : [];
  return workbench.random.shuffled([...near, ...moves.randomSteps(TRIALS - near.length)]);
}

function walk(
  workbench: Workbench,
  moves: Moves,
  isDone: () => boolean,
  costsOf: (trials: Step[][]) => number[],
): void {
  for (
    let [lowest, stalled] = [Infinity, 0];
    stalled < PATIENCE && !isDone() && !workbench.shouldStop();
    stalled++
  ) {
    const trials = trialsAfter(workbench, moves);
    const costs = costsOf(trials.map((step) => [step]));
    const best = cheapest(trials.keys(), (index) => costs[index]) ?? 0;
    if (workbench.append([trials[best]]) > 0) [lowest, stalled] = [Infinity, -1];
    else if (costs[best] < lowest) [lowest, stalled] = [costs[best], -1];
  }
}

export function initialize(workbench: Workbench, moves: Moves): void {
  const { design } = workbench;
  const isInitialized = (): boolean => {
    const { good } = workbench.state([]);
    return stateFlipFlops(design).every((flipFlop) => good[flipFlop] !== X);
  };
  walk(workbench, moves, isInitialized, (trials) => initializationCosts(design, workbench.state([]), trials));
}

export function chaseManyFaults(workbench: Workbench, moves: Moves): void {
  const sample = workbench.random.shuffled(workbench.openTargets()).slice(0, FAULTS_AT_ONCE);
  const open = (): number[] => sample.filter((fault) => workbench.isOpen(fault));
  walk(
    workbench,
    moves,
    () => open().length === 0,
    (trials) => concurrentCosts(workbench.design, open(), workbench.state(open()), trials),
  );
}
