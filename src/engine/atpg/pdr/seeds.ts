// Lemmas that need no search: the facts that do not come true even if every input is both 0 and 1 at once.

import { stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { faultyState, type Snapshot } from '../../sim/snapshot';
import { WordCircuit } from '../exact/word-circuit';
import { factOf, type Cube } from './facts';

/** An inductive invariant, of single facts. */
export function impossibleFacts(design: Design, fault: Fault, from: Snapshot): Cube[] {
  const flipFlops = stateFlipFlops(design);
  return [false, true].flatMap((isFaulty) => {
    const machine = new WordCircuit(design, isFaulty ? fault : null);
    const { firstState, firstNextState } = machine.network;
    const start = isFaulty ? faultyState(from, fault) : from.good;
    /** For each flip-flop, whether it may be 1, and whether it may be 0. */
    const possible = flipFlops.flatMap((flipFlop) =>
      [1, 0].map((value) => Number(start[flipFlop] === value)),
    );
    for (let hasGrown = true; hasGrown;) {
      machine.rails.fill(1, 0, 2 * firstState).set(possible, 2 * firstState);
      machine.evaluate();
      hasGrown = false;
      for (let rail = 0; rail < possible.length; rail++) {
        if (possible[rail] || !(machine.rails[2 * firstNextState + rail] & 1)) continue;
        possible[rail] = 1;
        hasGrown = true;
      }
    }
    return possible.flatMap((may, rail) =>
      may ? [] : [[factOf(flipFlops[rail >> 1], 1 - (rail & 1), isFaulty)]],
    );
  });
}
