// The states that one step of the good circuit leads to, under 32 choices of inputs and clocks.

import { rolesOf, stateFlipFlops, type Design } from '../../circuit/design';
import { isClocked, type Step } from '../../circuit/steps';
import { lowestBit, transpose } from '../../support/bits';
import type { Random } from '../../support/random';
import { stepInLane, type Move } from '../conjectures/moves';
import { countingWord, WordCircuit } from '../exact/word-circuit';
import { randomClocks } from '../random/stimulus';

/** Two bits for each of stateFlipFlops(): whether it is 1, and whether it is 0. */
export type State = Int32Array;

/** So many inputs have all their combinations in 32 lanes. */
const MOST_ENUMERATED = 5;

export function stateOf(design: Design, values: Uint8Array): State {
  const flipFlops = stateFlipFlops(design);
  const state = new Int32Array(Math.ceil(flipFlops.length / 16));
  flipFlops.forEach((flipFlop, place) => (state[place >> 4] |= [2, 1, 0][values[flipFlop]] << (2 * place)));
  return state;
}

export class Successors {
  private readonly machine: WordCircuit;
  private readonly groups: readonly number[];
  /** By bit of a state, the lanes that have it; after from(), word w of a lane's state is at 32 × w + lane. */
  private readonly next: Int32Array;
  private move: Move = { inputs: [], pulses: [] };

  constructor(
    private readonly design: Design,
    private readonly random: Random,
  ) {
    this.machine = new WordCircuit(design, null);
    this.groups = stateFlipFlops(design).map((flipFlop) => rolesOf(design)[flipFlop]);
    this.next = new Int32Array(32 * Math.ceil(this.groups.length / 16));
  }

  /** Returns a lane for each different successor. */
  from(state: State): number[] {
    const { machine, groups, next } = this;
    const { rails } = machine;
    const { firstState, firstNextState } = machine.network;
    const { inputs, pulses } = (this.move = this.drawMove(firstState));
    const bitCount = 2 * groups.length;
    for (let input = 0; input < firstState; input++) machine.setBinary(input, inputs[input]);
    for (let bit = 0; bit < bitCount; bit++) rails[2 * firstState + bit] = -((state[bit >> 5] >> bit) & 1);
    machine.evaluate();
    next.fill(0, bitCount);
    for (let bit = 0; bit < bitCount; bit++) {
      const pulsed = groups[bit >> 1] < 0 ? -1 : pulses[groups[bit >> 1]];
      next[bit] = (rails[2 * firstNextState + bit] & pulsed) | (rails[2 * firstState + bit] & ~pulsed);
    }
    const lanes: number[] = [];
    for (let left = -1; left !== 0;) {
      const lane = lowestBit(left);
      let others = 0;
      for (let bit = 0; bit < bitCount; bit++) others |= next[bit] ^ -((next[bit] >> lane) & 1);
      lanes.push(lane);
      left &= others;
    }
    for (let first = 0; first < next.length; first += 32) transpose(next, first);
    return lanes;
  }

  read(lane: number, into: State): void {
    for (let word = 0; word < into.length; word++) into[word] = this.next[32 * word + lane];
  }

  stepTo(lane: number): Step {
    return stepInLane(this.design, this.move, lane);
  }

  private drawMove(inputCount: number): Move {
    const { design, random } = this;
    const inputs: number[] = [];
    for (let input = 0; input < inputCount; input++)
      inputs.push(inputCount <= MOST_ENUMERATED ? countingWord(0, input) : random.word());
    const [clocks, normalLanes] = [randomClocks(design, random), random.word()];
    return { inputs, pulses: design.groups.map((_, group) => (isClocked(group, clocks) ? -1 : normalLanes)) };
  }
}
