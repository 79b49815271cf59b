// Writes faults, and the states of their machines, into a kernel's memory as groups (see kernel/layout.ts).

import { stateFlipFlops, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import { memo } from '../support/memo';
import type { Heap } from './kernel/heap';
import * as Layout from './kernel/layout';
import { networkOf, type Network } from './network';
import type { Snapshot } from './snapshot';

/** For each fault that has been loaded: 1 + the node, the pin, and the literal that it forces to 1. */
const [NODE, PIN, FORCED, SITE_SIZE] = [0, 1, 2, 3];
const sitesOf = memo(
  ({ circuit }: Design) =>
    new Int32Array(SITE_SIZE * 2 * (circuit.netCount + circuit.fanin.length + circuit.outputs.length)),
);

export class GroupWriter {
  private readonly network: Network;
  private readonly sites: Int32Array;
  private readonly stateNodeOf: Int32Array;
  /** Of the group in hand: its members by node and pin, and where each flip-flop's entry is. */
  private readonly order: Int32Array;
  private readonly entryOf: Int32Array;

  /** `pins` and `laneWords` are addresses: of the pins' literals, and of a word for each lane and then one for all. */
  constructor(
    design: Design,
    private readonly heap: Heap,
    private readonly width: number,
    private readonly pins: number,
    private readonly laneWords: number,
  ) {
    this.network = networkOf(design);
    this.sites = sitesOf(design);
    this.order = new Int32Array(32 * width);
    this.entryOf = new Int32Array(design.circuit.flipFlopCount);
    this.stateNodeOf = new Int32Array(design.circuit.flipFlopCount);
    stateFlipFlops(design).forEach(
      (flipFlop, index) => (this.stateNodeOf[flipFlop] = this.network.firstState + index),
    );
  }

  /** Returns the address of the first group. Unless they `share` words, each fault has all lanes of one. */
  write(faults: ArrayLike<Fault>, from: Snapshot, share: boolean): number {
    const { heap } = this;
    const lanes = 32 * this.width;
    const perGroup = share ? lanes : 1;
    const groups = heap.allocate(Math.ceil(faults.length / perGroup) * Layout.GROUP_SIZE);
    heap.ints.fill(0, groups >> 2, heap.top >> 2);
    const firstWord = this.laneWords + (share ? 0 : 4 * this.width * lanes);
    for (
      let first = 0, group = groups;
      first < faults.length;
      first += perGroup, group += Layout.GROUP_SIZE
    ) {
      const count = Math.min(perGroup, faults.length - first);
      this.sort(faults, first, count);
      this.writeInjections(group, faults, first, count, firstWord);
      if (from.differences.size > 0) this.writeState(group, faults, first, count, firstWord, from);
    }
    return groups;
  }

  /** The part of an injection that says where the fault is. */
  writeSite(record: number, fault: Fault): void {
    const { sites } = this;
    const { ints } = this.heap;
    const site = SITE_SIZE * fault;
    if (sites[site + NODE] === 0) this.locate(fault);
    const pin = sites[site + PIN];
    const forced = sites[site + FORCED];
    ints[(record + Layout.INJECTION_NODE) >> 2] = sites[site + NODE] - 1;
    ints[(record + Layout.INJECTION_PIN) >> 2] = pin === Layout.ON_OUTPUT ? pin : this.pins + 4 * pin;
    ints[(record + Layout.INJECTION_LITERAL) >> 2] = 4 * this.width * (4 * (forced >> 1) + (forced & 1));
  }

  /** By insertion, since faults come nearly in order. */
  private sort(faults: ArrayLike<Fault>, first: number, count: number): void {
    const { sites, order } = this;
    for (let member = 0; member < count; member++) {
      const site = SITE_SIZE * faults[first + member];
      if (sites[site + NODE] === 0) this.locate(faults[first + member]);
      let place = member;
      for (; place > 0; place--) {
        const other = SITE_SIZE * faults[first + order[place - 1]];
        if ((sites[other + NODE] - sites[site + NODE] || sites[other + PIN] - sites[site + PIN]) <= 0) break;
        order[place] = order[place - 1];
      }
      order[place] = member;
    }
  }

  private locate(fault: Fault): void {
    const { node, pin, value } = this.network.injectionOf(fault);
    this.sites[SITE_SIZE * fault + NODE] = 1 + node;
    this.sites[SITE_SIZE * fault + PIN] = pin;
    this.sites[SITE_SIZE * fault + FORCED] =
      (pin === Layout.ON_OUTPUT ? 2 * node : this.network.pins[pin]) ^ value ^ 1;
  }

  private writeInjections(
    group: number,
    faults: ArrayLike<Fault>,
    first: number,
    count: number,
    firstWord: number,
  ): void {
    const { width, order } = this;
    let record = this.heap.allocate((count + 1) * Layout.INJECTION_SIZE);
    const { ints } = this.heap;
    ints[(group + Layout.GROUP_INJECTIONS) >> 2] = record;
    for (let place = 0; place < count; place++, record += Layout.INJECTION_SIZE) {
      const member = order[place];
      const lanes = firstWord + 4 * width * member;
      this.writeSite(record, faults[first + member]);
      ints[(record + Layout.INJECTION_LANES) >> 2] = lanes;
      for (let part = 0; part < width; part++)
        ints[((group + Layout.GROUP_LIVE) >> 2) + part] |= ints[(lanes >> 2) + part];
    }
    ints[(record + Layout.INJECTION_NODE) >> 2] = Layout.NO_NODE;
  }

  private writeState(
    group: number,
    faults: ArrayLike<Fault>,
    first: number,
    count: number,
    firstWord: number,
    from: Snapshot,
  ): void {
    const { width, entryOf, heap } = this;
    const size = 1 + 2 * width;
    const disturbed: number[] = [];
    const entries: number[] = [];
    for (let member = 0; member < count; member++) {
      const differences = from.differences.get(faults[first + member]);
      for (let index = 0; differences && index < differences.length; index++) {
        const flipFlop = differences[index] >> 2;
        const value = differences[index] & 3;
        if (disturbed[entryOf[flipFlop]] !== flipFlop) {
          entryOf[flipFlop] = disturbed.push(flipFlop) - 1;
          entries.push(this.stateNodeOf[flipFlop]);
          for (let part = 1; part < size; part++) entries.push(0);
        }
        const rails = size * entryOf[flipFlop] + 1;
        const good = from.good[flipFlop];
        for (let part = 0; part < width; part++) {
          const bits = heap.ints[(firstWord >> 2) + width * member + part];
          if ((value === 1) !== (good === 1)) entries[rails + part] |= bits;
          if ((value === 0) !== (good === 0)) entries[rails + width + part] |= bits;
        }
      }
    }
    const address = heap.store(entries);
    heap.ints[(group + Layout.GROUP_STATE) >> 2] = address;
    heap.ints[(group + Layout.GROUP_STATE_COUNT) >> 2] = disturbed.length;
    heap.ints[(group + Layout.GROUP_STATE_CAPACITY) >> 2] = disturbed.length;
  }
}
