// Lemmas that need no search: the facts that do not come true even if every input is both 0 and 1 at once.

import { stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { faultyState, type Snapshot } from '../../sim/snapshot';
import { memo } from '../../support/memo';
import { WordCircuit } from '../exact/word-circuit';
import { factOf, type Cube } from './facts';

/** The facts about one circuit, the good one if `fault` is null, that never hold after `start`. */
function impossibleIn(design: Design, fault: Fault | null, start: Uint8Array): Cube[] {
  const flipFlops = stateFlipFlops(design);
  const machine = new WordCircuit(design, fault);
  const { firstState, firstNextState } = machine.network;
  /** For each flip-flop, whether it may be 1, and whether it may be 0. */
  const possible = new Int32Array(2 * flipFlops.length).map((_, rail) =>
    Number(start[flipFlops[rail >> 1]] === 1 - (rail & 1)),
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
  const cubes: Cube[] = [];
  possible.forEach(
    (may, rail) => may || cubes.push([factOf(flipFlops[rail >> 1], 1 - (rail & 1), fault !== null)]),
  );
  return cubes;
}

/** By network literal, up to the next state: 0 if it is never 1, so long as the flip-flops keep to `mayHold`. */
export function possibleLiterals(
  design: Design,
  fault: Fault | null,
  mayHold: (flipFlop: number, value: number) => boolean,
): Int32Array {
  const machine = new WordCircuit(design, fault);
  const { firstState } = machine.network;
  machine.rails.fill(1, 0, 2 * firstState);
  stateFlipFlops(design).forEach((flipFlop, place) => {
    machine.rails[2 * (firstState + place)] = Number(mayHold(flipFlop, 1));
    machine.rails[2 * (firstState + place) + 1] = Number(mayHold(flipFlop, 0));
  });
  machine.evaluate();
  return machine.rails;
}

/** The good circuit's part is the same for every fault. */
const impossibleInGood = memo((design: Design) =>
  memo((from: Snapshot) => impossibleIn(design, null, from.good)),
);

/** An inductive invariant, of single facts. */
export function impossibleFacts(design: Design, fault: Fault, from: Snapshot): Cube[] {
  return [...impossibleInGood(design)(from), ...impossibleIn(design, fault, faultyState(from, fault))];
}
