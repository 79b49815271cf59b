// A network in the flat arrays that a search wants, with SCOAP's costs to guide it.

import { AND_NODE, SOURCE_NODE } from '../../sim/kernel/layout';
import { readerLists, type Network } from '../../sim/network';

export class Wiring {
  readonly kinds: Uint8Array;
  readonly pinStart: Int32Array;
  readonly pins: Int32Array;
  readonly pinNodes: Int32Array;
  readonly readerStart: Int32Array;
  /** The pins that read each node, indexed through `readerStart`; the easiest to observe comes first. */
  readonly readingPins: Int32Array;
  /** By literal. */
  readonly settingCosts: Float64Array;

  constructor(readonly network: Network) {
    this.kinds = Uint8Array.from(network.kinds);
    this.pinStart = Int32Array.from(network.pinStart);
    this.pins = Int32Array.from(network.pins);
    this.pinNodes = new Int32Array(this.pins.length);
    this.readerStart = readerLists(network).start;
    this.readingPins = new Int32Array(this.pins.length);
    this.settingCosts = new Float64Array(2 * network.nodeCount).fill(1);
    const nextSlot = this.readerStart.slice();
    for (let node = 0; node < network.nodeCount; node++) {
      for (let pin = this.pinStart[node]; pin < this.pinStart[node + 1]; pin++) {
        this.pinNodes[pin] = node;
        this.readingPins[nextSlot[this.pins[pin] >> 1]++] = pin;
      }
      if (this.kinds[node] !== SOURCE_NODE) this.costSetting(node);
    }
    this.sortReaders();
  }

  private costSetting(node: number): void {
    const { settingCosts: costs, pins, pinStart } = this;
    const isAnd = this.kinds[node] === AND_NODE;
    let [one, zero] = isAnd ? [0, Infinity] : [Infinity, 0];
    for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) {
      const [on, off] = [costs[pins[pin]], costs[pins[pin] ^ 1]];
      [one, zero] = isAnd
        ? [one + on, Math.min(zero, off)]
        : [Math.min(one + off, zero + on), Math.min(one + on, zero + off)];
    }
    costs[2 * node] = one + 1;
    costs[2 * node + 1] = zero + 1;
  }

  private sortReaders(): void {
    const { network, pins, pinStart, readerStart, settingCosts } = this;
    const observingCosts = new Float64Array(pins.length);
    for (let node = network.nodeCount - 1; node >= 0; node--) {
      const readers = this.readingPins.subarray(readerStart[node], readerStart[node + 1]);
      if (readers.length > 1) readers.sort((a, b) => observingCosts[a] - observingCosts[b] || a - b);
      const onward = node >= network.firstObserved ? 0 : (observingCosts[readers[0]] ?? Infinity);
      for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) {
        const sides = this.kinds[node] === AND_NODE ? settingCosts[2 * node] - settingCosts[pins[pin]] : 1;
        observingCosts[pin] = onward + sides;
      }
    }
  }
}
