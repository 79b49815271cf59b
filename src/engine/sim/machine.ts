// A network laid out in a kernel's memory. Lanes can hold different faults under the same steps, or the
// same fault under different steps; the simulators built on this choose which.

import { canReset, stateFlipFlops, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import { X } from '../circuit/gates';
import { isClocked, stepValues, type Step } from '../circuit/steps';
import { bitCount, lowestBit } from '../support/bits';
import { GroupWriter } from './group-writer';
import type { Heap } from './kernel/heap';
import type { Kernel, KernelKind } from './kernel/kernel';
import * as Layout from './kernel/layout';
import { SCALAR_KERNEL } from './kernel/scalar';
import { loadSimdKernel } from './kernel/simd';
import { networkOf, readerLists, type Network } from './network';
import type { Snapshot } from './snapshot';
import { Stretch } from './stretch';

/** Both give identical results. `simd` falls back to `scalar` where the platform lacks it. */
export type KernelName = 'simd' | 'scalar';

let simdKernel: KernelKind | undefined;

function kernelKind(name: KernelName): KernelKind {
  return name === 'scalar' ? SCALAR_KERNEL : (simdKernel ??= loadSimdKernel() ?? SCALAR_KERNEL);
}

const CHARACTER_0 = 48;

export class Machine {
  readonly lanes: number;
  /** 32-bit integers in a word. */
  readonly width: number;
  private readonly network: Network;
  private readonly heap: Heap;
  private readonly kernel: Kernel;
  private readonly pins: number;
  private readonly clocks: number;
  /** A word for each single lane, then one with all lanes. */
  private readonly laneWords: number;
  private readonly writer: GroupWriter;
  private readonly fixedSize: number;
  private readonly stateNodeOf: Int32Array;
  private groups = 0;
  private groupCount = 0;
  private hits = 0;

  constructor(
    private readonly design: Design,
    kernelName: KernelName = 'simd',
  ) {
    const kind = kernelKind(kernelName);
    const network = (this.network = networkOf(design));
    const heap = (this.heap = kind.makeHeap());
    const { nodeCount } = network;
    const wordBytes = 4 * kind.width;
    this.width = kind.width;
    this.lanes = 32 * kind.width;
    this.stateNodeOf = new Int32Array(design.circuit.flipFlopCount);
    stateFlipFlops(design).forEach(
      (flipFlop, index) => (this.stateNodeOf[flipFlop] = network.firstState + index),
    );

    // A stretch keeps a constant after the last node.
    heap.allocate((nodeCount + 1) * 4 * wordBytes);
    this.pins = heap.store(network.pins.map((literal) => 4 * this.railOf(literal)));
    this.clocks = heap.allocate(design.groups.length * wordBytes);
    this.laneWords = heap.allocate((this.lanes + 1) * wordBytes);
    this.kernel = kind.start(heap, {
      ...network,
      nodes: this.storeNodes(),
      clocks: this.clocks,
      pending: heap.allocate(nodeCount / 8 + 16),
      touched: heap.allocate(4 * nodeCount + 4),
    });
    this.writer = new GroupWriter(design, heap, this.width, this.pins, this.laneWords);
    this.fixedSize = heap.top;

    for (let lane = 0; lane < this.lanes; lane++) {
      heap.ints[(this.laneWords >> 2) + lane * this.width + (lane >> 5)] = 1 << lane;
    }
    this.fillWord((this.laneWords >> 2) + this.lanes * this.width, true);
    for (const literal of network.constants) this.fillWord(this.railOf(literal), true);
  }

  /**
   * Starts over from `from`. With a fault to a lane, fault i is in lane i % lanes of group ⌊i / lanes⌋.
   * With a fault to a group, fault i fills all lanes of group i.
   */
  load(faults: ArrayLike<Fault>, from: Snapshot, faultTo: 'lane' | 'group'): void {
    this.heap.top = this.fixedSize;
    this.groupCount = faultTo === 'lane' ? Math.ceil(faults.length / this.lanes) : faults.length;
    this.groups = this.writer.write(faults, from, faultTo === 'lane');
    this.hits = this.heap.allocate(4 * this.groupCount);
    const flipFlops = stateFlipFlops(this.design);
    for (let index = 0; index < flipFlops.length; index++)
      this.fillNode(this.network.firstState + index, from.good[flipFlops[index]]);
  }

  get canStretch(): boolean {
    return this.kernel.stretches !== undefined;
  }

  /** Takes the good machine through up to `lanes` steps at once. The machine must be loaded again afterwards. */
  stretch(good: Uint8Array, steps: readonly Step[]): Stretch {
    const { design, heap, kernel, writer } = this;
    if (!kernel.stretches) throw new Error('This kernel simulates one step at a time.');
    this.load([], { good, differences: new Map() }, 'lane');
    this.setSteps(steps);
    const stretch = new Stretch(design, heap, kernel.stretches, writer, steps);
    stateFlipFlops(design).forEach((flipFlop, index) => {
      stretch.goodAfter[flipFlop] = this.valueOf(2 * (this.network.firstNextState + index), steps.length - 1);
    });
    return stretch;
  }

  /** Gives every lane the same step. */
  setStep(step: Step): void {
    const values = stepValues(step);
    for (let node = 0; node < this.network.firstState; node++) {
      this.fillNode(node, values.charCodeAt(node) - CHARACTER_0);
    }
    for (let group = 0; group < this.design.groups.length; group++) {
      this.fillWord((this.clocks >> 2) + group * this.width, isClocked(group, step.clocks));
    }
    for (let part = 0; step.reset && part < this.width; part++) this.reset(part, -1);
  }

  /** Gives lane i steps[i]. A lane without a step repeats the first one that exists. */
  setSteps(steps: readonly (Step | undefined)[]): void {
    const { ints } = this.heap;
    const { width } = this;
    const filler = steps.find((step) => step !== undefined);
    ints.fill(0, 0, this.railOf(2 * this.network.firstState));
    ints.fill(0, this.clocks >> 2, (this.clocks >> 2) + this.design.groups.length * width);
    for (let part = 0; filler && part < width; part++) {
      let vacant = -1;
      for (let lane = 32 * part; lane < Math.min(steps.length, 32 * part + 32); lane++) {
        const step = steps[lane];
        if (!step) continue;
        this.setLanes(step, part, 1 << lane);
        vacant ^= 1 << lane;
      }
      if (vacant !== 0) this.setLanes(filler, part, vacant);
    }
  }

  /** Simulates the step that was set. A lane that detects its fault is reported, lowest first, and dropped. */
  advance(onDetected: (group: number, lane: number) => boolean | void, beforeEdge?: () => void): void {
    const hitCount = this.simulate(beforeEdge);
    const { ints } = this.heap;
    for (let hit = 0; hit < hitCount; hit++) {
      const group = ints[(this.hits >> 2) + hit];
      const detected = this.detectedBy(group);
      report: for (let part = 0; part < this.width; part++) {
        for (let bits = ints[detected + part]; bits !== 0; bits &= bits - 1) {
          // True means that the caller wants no further lanes of this group.
          if (onDetected(group, 32 * part + lowestBit(bits))) break report;
        }
      }
    }
  }

  /** As advance(), but only adds to each group's count how many of its first `laneCount` lanes detect. */
  advanceCounting(counts: Int32Array, laneCount: number): void {
    const hitCount = this.simulate();
    const { ints } = this.heap;
    for (let hit = 0; hit < hitCount; hit++) {
      const group = ints[(this.hits >> 2) + hit];
      for (let part = 0; 32 * part < laneCount; part++)
        counts[group] += bitCount(
          ints[this.detectedBy(group) + part] << Math.max(0, 32 * part + 32 - laneCount),
        );
    }
  }

  /** As setSteps(), for steps without X or clocks that are packed already: a word for each controlled net. */
  setWords(words: Int32Array): void {
    const { ints } = this.heap;
    const { width } = this;
    for (let node = 0; node < this.network.firstState; node++) {
      for (let part = 0; part < width; part++) {
        ints[4 * node * width + part] = words[node * width + part];
        ints[(4 * node + 1) * width + part] = ~words[node * width + part];
      }
    }
  }

  /** Visits the word of lanes in which the good machine's flip-flop holds 1. It starts at `ints[at]`. */
  withGoodState(flipFlop: number, visit: (ints: Int32Array, at: number) => void): void {
    visit(this.heap.ints, this.railOf(2 * this.stateNodeOf[flipFlop]));
  }

  /** As forEachDifference(), a word at a time and where no value is X. The group then has the good state again. */
  takeDifferences(group: number, visit: (flipFlop: number, ints: Int32Array, at: number) => void): void {
    const { ints } = this.heap;
    const record = (this.groups + group * Layout.GROUP_SIZE) >> 2;
    const count = ints[record + (Layout.GROUP_STATE_COUNT >> 2)];
    if (count === 0) return;
    const [flipFlops, size] = [stateFlipFlops(this.design), 1 + 2 * this.width];
    const first = ints[record + (Layout.GROUP_STATE >> 2)] >> 2;
    for (let entry = first; entry < first + count * size; entry += size)
      visit(flipFlops[ints[entry] - this.network.firstState], ints, entry + 1);
    ints[record + (Layout.GROUP_STATE_COUNT >> 2)] = 0;
  }

  /** Until the next load(), a lane goes on after it has detected its fault. */
  spareDetected(): void {
    for (let group = 0; group < this.groupCount; group++)
      this.fillWord((this.groups + group * Layout.GROUP_SIZE + Layout.GROUP_SPARED) >> 2, true);
  }

  /** Stops simulating every lane of a group. */
  dropGroup(group: number): void {
    this.fillWord((this.groups + group * Layout.GROUP_SIZE + Layout.GROUP_LIVE) >> 2, false);
  }

  /** A flip-flop's value in the good machine, for the next step. */
  goodState(flipFlop: number, lane: number): number {
    return this.valueOf(2 * this.stateNodeOf[flipFlop], lane);
  }

  /** A net's value in the good machine. Only for advance()'s `beforeEdge`. */
  goodValue(net: number, lane: number): number {
    return this.valueOf(this.network.literalOf[net], lane);
  }

  /** Visits each flip-flop and live lane of a group in which the faulty value is not the good one. */
  forEachDifference(
    group: number,
    visit: (flipFlop: number, lane: number, good: number, faulty: number) => void,
  ): void {
    const { ints } = this.heap;
    const { width } = this;
    const flipFlops = stateFlipFlops(this.design);
    const record = this.groups + group * Layout.GROUP_SIZE;
    let entry = ints[(record + Layout.GROUP_STATE) >> 2] >> 2;
    for (
      let left = ints[(record + Layout.GROUP_STATE_COUNT) >> 2];
      left > 0;
      left--, entry += 1 + 2 * width
    ) {
      const flipFlop = flipFlops[ints[entry] - this.network.firstState];
      const rail = this.railOf(2 * ints[entry]);
      for (let part = 0; part < width; part++) {
        const [ones, zeros] = [ints[entry + 1 + part], ints[entry + 1 + width + part]];
        const [goodOne, goodZero] = [ints[rail + part], ints[rail + width + part]];
        for (let bits = ones | zeros; bits !== 0; bits &= bits - 1) {
          const bit = lowestBit(bits);
          visit(
            flipFlop,
            32 * part + bit,
            decode(goodOne, goodZero, bit),
            decode(goodOne ^ ones, goodZero ^ zeros, bit),
          );
        }
      }
    }
  }

  /** Returns how many groups have a lane that detects. They are listed at `hits`. */
  private simulate(beforeEdge?: () => void): number {
    this.kernel.simulateGood();
    beforeEdge?.();
    const hitCount = this.kernel.simulateGroups(this.groups, this.groupCount, this.hits);
    this.kernel.latchGood();
    return hitCount;
  }

  /** The index in `ints` of the lanes in which the last step detected a group's fault. */
  private detectedBy(group: number): number {
    return (this.groups + group * Layout.GROUP_SIZE + Layout.GROUP_DETECTED) >> 2;
  }

  /** Gives a step to some lanes, as yet empty, of one 32-bit part of the word. */
  private setLanes(step: Step, part: number, lanes: number): void {
    const { ints } = this.heap;
    const { width } = this;
    const values = stepValues(step);
    for (let node = 0, rail = part; node < values.length; node++, rail += 4 * width) {
      const digit = values.charCodeAt(node) - CHARACTER_0;
      if (digit < 2) ints[rail + (1 - digit) * width] |= lanes;
    }
    for (let group = 0; group < this.design.groups.length; group++) {
      if (isClocked(group, step.clocks)) ints[(this.clocks >> 2) + group * width + part] |= lanes;
    }
    if (step.reset) this.reset(part, lanes);
  }

  /** Puts every flip-flop of some lanes of one part at 0, in the good machine and in each group. */
  private reset(part: number, lanes: number): void {
    if (!canReset(this.design)) return;
    const { ints } = this.heap;
    const { width } = this;
    for (const flipFlop of stateFlipFlops(this.design)) {
      ints[this.railOf(2 * this.stateNodeOf[flipFlop]) + part] &= ~lanes;
      ints[this.railOf(2 * this.stateNodeOf[flipFlop] + 1) + part] |= lanes;
    }
    for (let group = 0; group < this.groupCount; group++) {
      const record = this.groups + group * Layout.GROUP_SIZE;
      let entry = ints[(record + Layout.GROUP_STATE) >> 2] >> 2;
      for (let left = ints[(record + Layout.GROUP_STATE_COUNT) >> 2]; left > 0; left--) {
        ints[entry + 1 + part] &= ~lanes;
        ints[entry + 1 + width + part] &= ~lanes;
        entry += 1 + 2 * width;
      }
    }
  }

  /** The index in `ints` of a literal's "is 1" rail. */
  private railOf(literal: number): number {
    return (4 * (literal >> 1) + (literal & 1)) * this.width;
  }

  private valueOf(literal: number, lane: number): number {
    const { ints } = this.heap;
    return decode(
      ints[this.railOf(literal) + (lane >> 5)],
      ints[this.railOf(literal ^ 1) + (lane >> 5)],
      lane & 31,
    );
  }

  /** Gives every lane of a source node 0, 1, or else X. */
  private fillNode(node: number, value: number): void {
    const { width } = this;
    const { ints } = this.heap;
    for (let at = 4 * node * width, end = at + width; at < end; at++) {
      ints[at] = value === 1 ? -1 : 0;
      ints[at + width] = value === 0 ? -1 : 0;
    }
  }

  private fillWord(index: number, isSet: boolean): void {
    for (let part = 0; part < this.width; part++) this.heap.ints[index + part] = isSet ? -1 : 0;
  }

  private storeNodes(): number {
    const { nodeCount, kinds, pinStart } = this.network;
    const { start: readerStart, readers } = readerLists(this.network);
    const readersAt = this.heap.store(readers);
    const nodes = this.heap.allocate((nodeCount + 1) * Layout.NODE_SIZE);
    const { ints } = this.heap;
    for (let node = 0, record = nodes; node <= nodeCount; node++, record += Layout.NODE_SIZE) {
      ints[(record + Layout.NODE_KIND) >> 2] = node < nodeCount ? kinds[node] : Layout.SOURCE_NODE;
      ints[(record + Layout.NODE_PINS) >> 2] = this.pins + 4 * pinStart[node];
      const isShort = kinds[node] === Layout.AND_NODE && pinStart[node + 1] - pinStart[node] <= 4;
      for (let place = 0; place < 4; place++) {
        const pin = Math.min(pinStart[node] + place, pinStart[node + 1] - 1);
        ints[((record + Layout.NODE_SHORT_PINS) >> 2) + place] = isShort ? ints[(this.pins >> 2) + pin] : -1;
      }
      ints[(record + Layout.NODE_READERS) >> 2] = readersAt + 4 * readerStart[node];
    }
    return nodes;
  }
}

function decode(ones: number, zeros: number, bit: number): number {
  if ((ones >> bit) & 1) return 1;
  return (zeros >> bit) & 1 ? 0 : X;
}
