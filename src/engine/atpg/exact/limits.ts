import { stateFlipFlops, type Design } from '../../circuit/design';
import { controlledNets, listsEveryClockMode, MOST_GROUPS_ENUMERATED } from '../../circuit/steps';

const MOST_INPUTS = 20;
const MOST_FLIP_FLOPS = 64;

export const EXACT_LIMITS = `The exact search takes up to ${MOST_INPUTS} inputs and scan flip-flops, ${MOST_FLIP_FLOPS} other flip-flops, and subsets of up to ${MOST_GROUPS_ENUMERATED} clocks.`;

export function suitsExactSearch(design: Design): boolean {
  const fits =
    controlledNets(design).length <= MOST_INPUTS && stateFlipFlops(design).length <= MOST_FLIP_FLOPS;
  return fits && listsEveryClockMode(design);
}
