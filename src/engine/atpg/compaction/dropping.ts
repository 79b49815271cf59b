// Where steps are independent, one that detects nothing new can go. Which those are depends on the order.

import type { Design } from '../../circuit/design';
import type { Step } from '../../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../../sim/fault-simulator';
import type { ShouldStop } from '../../support/job';
import { Random } from '../../support/random';
import type { Compaction } from './input';
import { swapSteps } from './swapping';

/** Fruitless orders in a row before giving up. */
const PATIENCE = 3;
/** Swapping simulates without dropping faults, so only small circuits can afford it. */
const SWAP_ROUND_WORK = 8000;
const FEWEST_SWAP_ROUNDS = 16;

/** Reverse order first, since late steps were made for hard faults and catch easy ones too; then shuffles. */
export function dropNeedlessSteps(
  design: Design,
  { faults, steps, detectedAt, work }: Compaction,
  shouldStop: ShouldStop,
): readonly Step[] {
  const detected = faults.filter((_, index) => detectedAt[index] !== UNDETECTED);
  const simulator = new FaultSimulator(design);
  const random = new Random(1);
  let kept = steps;
  for (
    let [round, fruitless, spent] = [0, 0, 0];
    fruitless < PATIENCE && (round === 0 || spent < work) && !shouldStop();
    round++
  ) {
    const order = round % 2 === 0 ? kept.toReversed() : random.shuffled(kept);
    simulator.start(detected).apply(order);
    const useful = new Set(simulator.detectedAt);
    kept = order.filter((_, step) => useful.has(step));
    fruitless = kept.length < order.length ? 0 : fruitless + 1;
    spent += 1000 + order.length;
  }
  const swapRounds = Math.floor(work / SWAP_ROUND_WORK);
  return swapRounds < FEWEST_SWAP_ROUNDS
    ? kept
    : swapSteps(design, [...detected], kept, swapRounds, shouldStop);
}
