// The good and a faulty machine side by side, stepped from several pairs of states under 32 inputs at a time.

import { rolesOf, stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { isClocked, type Clocks } from '../../circuit/steps';
import type { Network } from '../../sim/network';
import { faultyState, type Snapshot } from '../../sim/snapshot';
import { lowestBit, transpose } from '../../support/bits';
import { range } from '../../support/lists';
import { StateSet } from './state-set';
import { WordCircuit } from './word-circuit';

const MOST_INPUTS_UNSIFTED = 7;
const IN_BOTH = 0b11;

export class PairMachine {
  /**
   * Pair 0 is the first state. A key has four bits for each of stateFlipFlops(): whether it is 0 in the good
   * machine, 0 in the faulty one, 1 in the good one, 1 in the faulty one.
   */
  readonly pairs: StateSet;
  /** The key of both machines just after a reset. */
  readonly resetKey: Int32Array;
  readonly network: Network;
  private readonly machines: readonly WordCircuit[];
  private readonly clockedBits: readonly Int32Array[];
  /** For each bit of a key, the lanes in which the flip-flop would capture it. */
  private readonly capturing: Int32Array;
  private readonly keyBits: number;
  private readonly next: Int32Array;
  private readonly allInputs: readonly number[];
  /** By node: bit 0 if it matters in the good machine, and bit 1 if in the faulty one. */
  private readonly matters: Uint8Array;
  private loaded: readonly number[] = [];
  private lanesEach = 32;

  /** Without a fault, both machines are the good one. */
  constructor(design: Design, fault: Fault | null, from: Snapshot, modes: readonly Clocks[]) {
    this.machines = [new WordCircuit(design, null), new WordCircuit(design, fault)];
    this.network = this.machines[0].network;
    this.matters = new Uint8Array(this.network.nodeCount);
    this.allInputs = range(this.network.firstState);
    const flipFlops = stateFlipFlops(design);
    const width = Math.max(1, Math.ceil(flipFlops.length / 8));
    const keyOf = (bitsOf: (flipFlop: number) => number): Int32Array => {
      const key = new Int32Array(width);
      flipFlops.forEach((flipFlop, index) => (key[index >> 3] |= bitsOf(flipFlop) << (4 * index)));
      return key;
    };
    this.clockedBits = modes.map((clocks) =>
      keyOf((flipFlop) => (isClocked(rolesOf(design)[flipFlop], clocks) ? 0b1111 : 0)),
    );
    this.keyBits = 4 * flipFlops.length;
    this.capturing = new Int32Array(32 * width);
    this.next = new Int32Array(width);
    this.resetKey = keyOf(() => 0b0011);
    this.pairs = new StateSet(width);
    const faulty = fault === null ? from.good : faultyState(from, fault);
    this.pairs.add(keyOf((each) => [0b0001, 0b0100, 0][from.good[each]] | [0b0010, 0b1000, 0][faulty[each]]));
  }

  /** With few inputs it is quicker to try them all than to find those that matter. */
  get siftsInputs(): boolean {
    return this.network.firstState > MOST_INPUTS_UNSIFTED;
  }

  /** Gives each of these pairs `lanesEach` neighbouring lanes. They must fit into 32. */
  load(pairs: readonly number[], lanesEach: number): void {
    [this.loaded, this.lanesEach] = [pairs, lanesEach];
    const { keys, width } = this.pairs;
    for (let bit = 0; bit < this.keyBits; bit++) {
      let word = 0;
      for (let slot = 0; slot < pairs.length; slot++)
        word |= -((keys[pairs[slot] * width + (bit >> 5)] >> bit) & 1) & this.lanesOf(slot);
      this.machines[bit & 1].rails[railOf(this.network.firstState, bit)] = word;
    }
  }

  pairIn(lane: number): number {
    return this.loaded[Math.floor(lane / this.lanesEach)];
  }

  /** Applies a word to each of `inputs` and 0 to the others. Returns the lanes in which an output shows the fault. */
  evaluate(inputs: readonly number[], wordOf: (index: number) => number): number {
    const [good, faulty] = this.machines;
    const { firstState, firstObserved, nodeCount } = this.network;
    for (let input = 0, index = 0; input < firstState; input++) {
      const word = input === inputs[index] ? wordOf(index++) : 0;
      good.setBinary(input, word);
      faulty.setBinary(input, word);
    }
    good.evaluate();
    faulty.evaluate();
    let detected = 0;
    for (let literal = 2 * firstObserved; literal < 2 * nodeCount; literal++)
      detected |= good.rails[literal] & faulty.rails[literal ^ 1];
    return detected & this.usedLanes();
  }

  /**
   * The inputs that can change where a pair goes, or whether it shows the fault. A controller looks at few of its
   * inputs in any one state. Unloads the machine.
   */
  inputsThatMatter(pair: number): readonly number[] {
    const { firstState, firstNextState, firstObserved, nodeCount, pinStart, pins } = this.network;
    if (!this.siftsInputs) return this.allInputs;
    // Lane 0 has every input at X, and lane 1 at both 0 and 1. No input moves a node on which the two agree.
    this.load([pair], 32);
    for (const machine of this.machines) {
      machine.rails.fill(0b10, 0, 2 * firstState);
      machine.evaluate();
    }
    const [good, faulty] = [this.machines[0].rails, this.machines[1].rails];
    const { matters } = this;
    matters.fill(0).fill(IN_BOTH, firstNextState, firstObserved);
    for (let literal = 2 * firstObserved; literal < 2 * nodeCount; literal++)
      if (good[literal] & faulty[literal ^ 1] & 0b10) matters[literal >> 1] = IN_BOTH;
    for (let node = nodeCount - 1; node >= firstState; node--) {
      const passedOn = matters[node] && matters[node] & (moves(good, node) | (moves(faulty, node) << 1));
      if (passedOn === 0) continue;
      for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) matters[pins[pin] >> 1] |= passedOn;
    }
    return this.allInputs.filter((input) => matters[input] !== 0);
  }

  /** Visits what the last evaluate() leads to under each clock mode. Returns how many lanes it had to read. */
  forEachSuccessor(visit: (key: Int32Array, lane: number, mode: number) => void): number {
    const { capturing, next, clockedBits, lanesEach } = this;
    const { width } = this.pairs;
    capturing.fill(0, this.keyBits);
    for (let bit = 0; bit < this.keyBits; bit++)
      capturing[bit] = this.machines[bit & 1].rails[railOf(this.network.firstNextState, bit)];
    // From here on, word w of what a lane captures is at 32 × w + lane.
    for (let word = 0; word < width; word++) transpose(capturing, 32 * word);
    let lanesRead = 0;
    // Most inputs lead to the same few states, so each lane that is read out takes its twins with it.
    for (let lanes = this.usedLanes(); lanes !== 0; lanesRead++) {
      const lane = lowestBit(lanes);
      const end = Math.min(32, lane - (lane % lanesEach) + lanesEach);
      for (let other = lane; other < end; other++) {
        let at = 0;
        while (at < capturing.length && capturing[at + other] === capturing[at + lane]) at += 32;
        if (at === capturing.length) lanes &= ~(1 << other);
      }
      const held = this.pairIn(lane) * width;
      for (let mode = 0; mode < clockedBits.length; mode++) {
        const clocked = clockedBits[mode];
        for (let word = 0; word < width; word++)
          next[word] =
            (capturing[32 * word + lane] & clocked[word]) | (this.pairs.keys[held + word] & ~clocked[word]);
        visit(next, lane, mode);
      }
    }
    return lanesRead;
  }

  private lanesOf(slot: number): number {
    return (-1 >>> (32 - this.lanesEach)) << (slot * this.lanesEach);
  }

  private usedLanes(): number {
    return (-1 >>> (32 - this.loaded.length * this.lanesEach)) | 0;
  }
}

/** 1 if a node has different values in lanes 0 and 1. */
function moves(rails: Int32Array, node: number): number {
  const [one, zero] = [rails[2 * node], rails[2 * node + 1]];
  return ((one ^ (one >> 1)) | (zero ^ (zero >> 1))) & 1;
}

/** The literal behind a key's bit, among the nodes from `firstNode` on. */
function railOf(firstNode: number, bit: number): number {
  return 2 * (firstNode + (bit >> 2)) + (bit & 2 ? 0 : 1);
}
