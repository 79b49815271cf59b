// Where a fault's effect is, or may still go, under a partial assignment of the good circuit.

import { AND_NODE, ON_OUTPUT } from '../../sim/kernel/layout';
import type { Injection } from '../../sim/network';
import { lowestBit } from '../../support/bits';
import { FALSE, TRUE, UNSET, type Implications } from './implications';
import type { Wiring } from './wiring';

export const NOWHERE = -1;

/** The literal that must be true in the good circuit for the fault to act. */
export function excitation({ pins }: Wiring, { node, pin, value }: Injection): number {
  return (pin === ON_OUTPUT ? 2 * node : pins[pin]) ^ value;
}

export class Effect {
  /** The nodes at which the two circuits may differ, in topological order. */
  readonly region: Int32Array;
  size = 0;
  /** For each node of the region, the next on its cheapest way to an observed node. */
  readonly onward: Int32Array;
  private readonly wiring: Wiring;
  /** By literal, inside the region. */
  private readonly faulty: Int8Array;
  private readonly isInside: Uint8Array;
  private readonly costs: Float64Array;
  private readonly pending: Int32Array;
  private site: Injection = { node: 0, pin: ON_OUTPUT, value: 0 };

  constructor(private readonly good: Implications) {
    const { nodeCount } = (this.wiring = good.wiring);
    this.region = new Int32Array(nodeCount);
    this.onward = new Int32Array(nodeCount);
    this.faulty = new Int8Array(2 * nodeCount);
    this.isInside = new Uint8Array(nodeCount);
    this.costs = new Float64Array(nodeCount);
    this.pending = new Int32Array((nodeCount >> 5) + 1);
  }

  /** Whether a pin may carry the effect. */
  reaches(pin: number): boolean {
    return pin === this.site.pin || this.isInside[this.wiring.pins[pin] >> 1] === 1;
  }

  /** What a pin reads in the faulty circuit. */
  faultyAt(pin: number): number {
    if (pin === this.site.pin) return this.site.value === 1 ? TRUE : FALSE;
    const literal = this.wiring.pins[pin];
    return this.isInside[literal >> 1] ? this.faulty[literal] : this.good.values[literal];
  }

  /** For a node of the region. */
  faultyValue(node: number): number {
    return this.faulty[2 * node];
  }

  /** Simulates the faulty circuit. Returns an observed node at which it certainly differs, or NOWHERE. */
  trace(site: Injection): number {
    const { pending, region, isInside, faulty } = this;
    const { readerStart, readers, firstObserved } = this.wiring;
    const { values } = this.good;
    for (let at = 0; at < this.size; at++) isInside[region[at]] = 0;
    this.site = site;
    this.size = 0;
    const forcedNode = site.pin === ON_OUTPUT ? site.node : NOWHERE;
    const forcedValue = 2 * site.value - 1;
    let shownAt = NOWHERE;
    let lastWord = site.node >> 5;
    pending[lastWord] = 1 << site.node;
    for (let word = lastWord; word <= lastWord; word++) {
      while (pending[word] !== 0) {
        const node = (word << 5) + lowestBit(pending[word]);
        pending[word] &= pending[word] - 1;
        this.good.work++;
        const value = node === forcedNode ? forcedValue : this.evaluate(node);
        if (value !== UNSET && value === values[2 * node]) continue;
        faulty[2 * node] = value;
        faulty[2 * node + 1] = -value;
        isInside[node] = 1;
        region[this.size++] = node;
        if (node >= firstObserved && value * values[2 * node] < 0 && shownAt === NOWHERE) shownAt = node;
        for (let at = readerStart[node]; at < readerStart[node + 1]; at++) {
          pending[readers[at] >> 5] |= 1 << readers[at];
          if (readers[at] >> 5 > lastWord) lastWord = readers[at] >> 5;
        }
      }
    }
    return shownAt;
  }

  /** After trace(): fills `onward`, by the cost of the side inputs that are still to be set. False if no way is left. */
  findWays(): boolean {
    const { region, costs, onward, isInside } = this;
    const { pinStart, pins, firstObserved } = this.wiring;
    for (let at = 0; at < this.size; at++) {
      costs[region[at]] = region[at] >= firstObserved ? 0 : Infinity;
      onward[region[at]] = NOWHERE;
    }
    for (let at = this.size - 1; at > 0; at--) {
      const node = region[at];
      if (costs[node] === Infinity) continue;
      let all = 0;
      for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) all += this.sideCost(node, pin);
      for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) {
        const from = pins[pin] >> 1;
        if (!isInside[from]) continue;
        const cost = costs[node] + all - this.sideCost(node, pin);
        if (cost >= costs[from]) continue;
        costs[from] = cost;
        onward[from] = node;
      }
    }
    return this.size > 0 && costs[region[0]] < Infinity;
  }

  /** After findWays(): adds to `needed` the unset side inputs of each AND that every way passes. */
  collectNeeds(needed: number[]): void {
    const { region, costs, isInside } = this;
    const { pinStart, pins, kinds, readerStart, readers, firstObserved } = this.wiring;
    /** No way jumps over a node that lies at or beyond every edge from the nodes before it. */
    let farthest = 0;
    for (let at = 0; at < this.size && region[at] < firstObserved; at++) {
      const node = region[at];
      if (costs[node] === Infinity) continue;
      if (at > 0 && farthest <= node && kinds[node] === AND_NODE) {
        for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++)
          if (!this.reaches(pin) && this.good.values[pins[pin]] === UNSET) needed.push(pins[pin]);
      }
      for (let edge = readerStart[node]; edge < readerStart[node + 1]; edge++) {
        const reader = readers[edge];
        if (isInside[reader] && costs[reader] < Infinity && reader > farthest) farthest = reader;
      }
    }
  }

  /** An unset literal of the good circuit that helps to make a pin true in the faulty one, where it is unset. */
  backtrace(pin: number): number {
    const { pinStart, pins, costs, kinds } = this.wiring;
    let wanted = pins[pin];
    while (this.reaches(pin)) {
      const node = wanted >> 1;
      const flip = kinds[node] === AND_NODE ? wanted & 1 : 0;
      pin = NOWHERE;
      for (let other = pinStart[node]; other < pinStart[node + 1]; other++) {
        if (this.faultyAt(other) !== UNSET) continue;
        if (pin === NOWHERE || costs[pins[other] ^ flip] < costs[pins[pin] ^ flip]) pin = other;
      }
      wanted = pins[pin] ^ flip;
    }
    return wanted;
  }

  private sideCost(node: number, pin: number): number {
    const { pins, costs, kinds } = this.wiring;
    const literal = pins[pin];
    if (this.good.values[literal] !== UNSET) return 0;
    return kinds[node] === AND_NODE ? costs[literal] : Math.min(costs[literal], costs[literal ^ 1]);
  }

  private evaluate(node: number): number {
    const { pinStart, kinds } = this.wiring;
    const isAnd = kinds[node] === AND_NODE;
    let value = isAnd ? TRUE : FALSE;
    for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) {
      const read = this.faultyAt(pin);
      value = isAnd ? Math.min(value, read) : 0 - value * read;
    }
    return value;
  }
}
