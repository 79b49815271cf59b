// What the informed search knows before it begins: the states that the good and the faulty circuit can reach
// together while no flip-flop holds the fault's effect, and how many steps each takes.
// That says how to get to a state, and nothing of how to excite the fault or bring it out.

import { stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { clockModes, listsEveryClockMode } from '../../circuit/steps';
import { startSnapshot } from '../../sim/snapshot';
import { range } from '../../support/lists';
import { Random } from '../../support/random';
import { PairMachine } from '../exact/pair-machine';
import { countingWord } from '../exact/word-circuit';
import type { Need } from './events';
import { BOTH, covers } from './values';

/** In nodes evaluated and state bits read, a word at a time. */
const WORK = 2e7;
const MOST_STATES = 30_000;
/** A large circuit is explored at least this deep, by sampling each level. */
const LEAST_DEPTH = 40;
const MOST_DEPTH = 400;
/** In a state that looks at more inputs than this, only some random combinations are tried. */
const MOST_INPUTS_TRIED = 11;
const SAMPLED_INPUTS = 1024;
const SAMPLED_STATES = 32;

/** Some of the known states, by number, nearest first. */
export type States = Int32Array;

export class KnownStates {
  readonly all: States;
  /** Whether every input was tried in every state, so that no other state can be reached. */
  readonly isComplete: boolean;
  private readonly distances = [0];
  private readonly machine: PairMachine;
  /** Each flip-flop's place in a key. */
  private readonly places: Int32Array;
  private readonly random = new Random(1);
  private spent = 0;

  /** Without a fault, these are the good circuit's reachable states. */
  constructor(design: Design, fault: Fault | null) {
    this.machine = new PairMachine(design, fault, startSnapshot(design), clockModes(design));
    this.places = new Int32Array(design.circuit.flipFlopCount);
    stateFlipFlops(design).forEach((flipFlop, place) => (this.places[flipFlop] = place));
    this.isComplete = this.explore(clockModes(design).length) && listsEveryClockMode(design);
    this.all = Int32Array.from(
      range(this.distances.length).sort((a, b) => this.distances[a] - this.distances[b]),
    );
  }

  /** Nine-valued. */
  valueIn(state: number, flipFlop: number): number {
    const [{ keys, width }, place] = [this.machine.pairs, this.places[flipFlop]];
    return (keys[state * width + (place >> 3)] >> (4 * place)) & BOTH;
  }

  supplies(state: number, needs: readonly Need[]): boolean {
    return needs.every(({ flipFlop, value }) => covers(this.valueIn(state, flipFlop), value));
  }

  /** The steps to the nearest state that supplies `needs`; Infinity if none is known. */
  distanceTo(needs: readonly Need[]): number {
    return this.distances[this.all.find((state) => this.supplies(state, needs)) ?? -1] ?? Infinity;
  }

  /** Each of these follows from one at the distance before. */
  atDistance(distance: number): States {
    return this.all.filter((state) => this.distances[state] === distance);
  }

  /** For each of stateFlipFlops(), the facts that hold in every one of `states`, and those that hold in some. */
  summarize(states: States): Record<'every' | 'some', (place: number) => number> {
    const { keys, width } = this.machine.pairs;
    const [every, some] = [new Int32Array(width).fill(states.length > 0 ? -1 : 0), new Int32Array(width)];
    for (const state of states) {
      for (let word = 0; word < width; word++) {
        every[word] &= keys[state * width + word];
        some[word] |= keys[state * width + word];
      }
    }
    const reader = (key: Int32Array) => (place: number) => (key[place >> 3] >> (4 * place)) & BOTH;
    return { every: reader(every), some: reader(some) };
  }

  /** Breadth first, on a sample wherever a level is too wide. Returns whether nothing was left out. */
  private explore(modeCount: number): boolean {
    const { pairs } = this.machine;
    let isComplete = true;
    for (let round = 0, level = [0]; level.length > 0; round++) {
      if (this.spent > WORK || pairs.size > MOST_STATES || round >= MOST_DEPTH) return false;
      const [before, roundsLeft] = [pairs.size, Math.max(4, LEAST_DEPTH - round)];
      const isWhole = this.expand(
        level,
        (WORK - this.spent) / Math.sqrt(roundsLeft),
        (modeCount * (MOST_STATES - before)) / roundsLeft,
      );
      isComplete &&= isWhole;
      level = range(pairs.size - before).map((index) => before + index);
    }
    return isComplete;
  }

  /** Adds the successors of a level, within some work and room. Returns whether it tried every input. */
  private expand(level: readonly number[], work: number, room: number): boolean {
    const { machine, distances, random } = this;
    const { pairs, network } = machine;
    const [mostSpent, mostStates] = [this.spent + work, pairs.size + room];
    const lanesEach = Math.min(32, 2 ** network.firstState);
    const reach = (key: Int32Array, lane: number): void => {
      if (!holdsEffect(key) && pairs.add(key)) distances.push(distances[machine.pairIn(lane)] + 1);
    };
    let isWhole = true;
    for (const waiting = random.shuffled(level); waiting.length > 0;) {
      if (this.spent > mostSpent || pairs.size > mostStates) return false;
      const states = waiting.splice(-32 / lanesEach);
      const inputs = machine.inputsThatMatter(states[0]);
      const isSampled = inputs.length > MOST_INPUTS_TRIED;
      // A sampled state must leave room for the others of its level.
      const mostFromOne = isSampled ? pairs.size + room / SAMPLED_STATES : Infinity;
      isWhole &&= !isSampled;
      machine.load(states, lanesEach);
      this.spent += 2 * network.nodeCount;
      for (
        let base = 0;
        base < (isSampled ? SAMPLED_INPUTS : 2 ** inputs.length) && pairs.size <= mostFromOne;
        base += 32
      ) {
        machine.evaluate(inputs, (bit) => (isSampled ? random.word() : countingWord(base, bit)));
        this.spent += 2 * network.nodeCount + 32 * pairs.width * (2 + machine.forEachSuccessor(reach));
      }
    }
    return isWhole;
  }
}

/** Whether any of a key's values is D or D̄. */
function holdsEffect(key: Int32Array): boolean {
  let effects = 0;
  for (let at = 0; at < key.length; at++)
    effects |= ((key[at] >> 1) & (key[at] >> 2)) | (key[at] & (key[at] >> 3));
  return (effects & 0x11111111) !== 0;
}
