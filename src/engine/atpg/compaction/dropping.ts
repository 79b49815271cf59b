// Where steps are independent, one that detects nothing new can go. Which those are depends on the order.

import type { Design } from '../../circuit/design';
import type { Step } from '../../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../../sim/fault-simulator';
import type { ShouldStop } from '../../support/job';
import { Random } from '../../support/random';
import type { Compaction } from './input';
import { moveEssentialFaults } from './moving';

/** Fruitless orders in a row before giving up. */
const PATIENCE = 3;
/** Gates that moving may look at, for each net and step of the work. */
const MOVING_SHARE = 0.06;
/** In nets × faults. A smaller circuit gets less of that, since its test is expected at once, but never next to none. */
const [SMALLEST_SIZE, FULL_SIZE] = [1e5, 1e7];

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
  const { netCount } = design.circuit;
  const size = Math.min(FULL_SIZE, Math.max(SMALLEST_SIZE, netCount * detected.length));
  const movingWork = MOVING_SHARE * work * netCount * (size / FULL_SIZE);
  return moveEssentialFaults(design, [...detected], kept, movingWork, shouldStop);
}
