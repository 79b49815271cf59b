// A proof by simulation that a fault is detectable, though three-valued simulation cannot show it: one sequence
// tells the faulty circuit from the good one in whichever state it powers up.

import { WordCircuit } from '../../../atpg/exact/word-circuit';
import { rolesOf, stateFlipFlops, type Design } from '../../../circuit/design';
import type { Fault } from '../../../circuit/faults';
import { isClocked, stepValues, type Step } from '../../../circuit/steps';
import { range } from '../../../support/lists';

const MOST_FLIP_FLOPS = 20;
/** Words of 32 states, over all steps. */
const MOST_WORDS = 2e5;

/** False proves nothing. `steps` must have no X and no reset, and the circuit no undriven net. */
export function detectsFromEveryState(design: Design, fault: Fault, steps: readonly Step[]): boolean {
  const flipFlops = stateFlipFlops(design);
  if (flipFlops.length > MOST_FLIP_FLOPS) return false;
  // The good machine starts with both rails at 0, which is X, so what it shows holds for all of its states.
  const [good, faulty] = [new WordCircuit(design, null), new WordCircuit(design, fault)];
  const { firstState, firstNextState, firstObserved, nodeCount } = good.network;
  const bits = range(flipFlops.length);
  let unexposed = range(2 ** flipFlops.length);
  let words = 0;
  for (const step of steps) {
    if (unexposed.length === 0 || words > MOST_WORDS) break;
    const setInputs = (machine: WordCircuit): void =>
      [...stepValues(step)].forEach((value, input) => machine.setBinary(input, -Number(value)));
    const clocked = bits.filter((bit) => isClocked(rolesOf(design)[flipFlops[bit]], step.clocks));
    setInputs(good);
    good.evaluate();
    const next = new Set<number>();
    for (let first = 0; first < unexposed.length; first += 32, words++) {
      const states = unexposed.slice(first, first + 32);
      setInputs(faulty);
      for (const bit of bits)
        faulty.setBinary(
          firstState + bit,
          states.reduce((word, state, lane) => word | (((state >> bit) & 1) << lane), 0),
        );
      faulty.evaluate();
      let exposed = 0;
      for (let literal = 2 * firstObserved; literal < 2 * nodeCount; literal++)
        exposed |= good.rails[literal] & faulty.rails[literal ^ 1];
      states.forEach((state, lane) => {
        if ((exposed >> lane) & 1) return;
        const captured = (bit: number): number =>
          ((faulty.rails[2 * (firstNextState + bit)] >> lane) & 1) << bit;
        next.add(clocked.reduce((after, bit) => (after & ~(1 << bit)) | captured(bit), state));
      });
    }
    unexposed = [...next];
    for (const bit of clocked)
      good.rails.copyWithin(
        2 * (firstState + bit),
        2 * (firstNextState + bit),
        2 * (firstNextState + bit + 1),
      );
  }
  return unexposed.length === 0;
}
