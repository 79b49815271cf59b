// One machine evaluated on 32 combinations of state and inputs at a time, with every clock pulsed.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { ON_OUTPUT, SOURCE_NODE, XOR_NODE, AND_NODE } from '../../sim/kernel/layout';
import { networkOf, type Injection, type Network } from '../../sim/network';
import { memo } from '../../support/memo';

/** Word b has a 1 in the lanes whose number has bit b set. */
const COUNTING_WORDS = [0xaaaaaaaa | 0, 0xcccccccc | 0, 0xf0f0f0f0 | 0, 0xff00ff00 | 0, 0xffff0000 | 0];

/** Bit `bit` of the numbers first … first + 31, where `first` is a multiple of 32. */
export function countingWord(first: number, bit: number): number {
  return bit < 5 ? COUNTING_WORDS[bit] : -((first >> bit) & 1);
}

/** Typed arrays are read faster than the network's own. */
const arraysOf = memo(({ pins, pinStart, kinds }: Network) => ({
  pins: Int32Array.from(pins),
  pinStart: Int32Array.from(pinStart),
  kinds: Int32Array.from(kinds),
}));

export class WordCircuit {
  readonly network: Network;
  /** By literal: the lanes in which it is 1. Set the inputs' and the state's before each evaluate(). */
  readonly rails: Int32Array;
  private readonly injection: Injection;
  private readonly arrays: ReturnType<typeof arraysOf>;
  private readonly pins: Int32Array;

  constructor(design: Design, fault: Fault | null) {
    this.network = networkOf(design);
    this.arrays = arraysOf(this.network);
    this.rails = new Int32Array(2 * this.network.nodeCount + 2);
    for (const literal of this.network.constants) this.rails[literal] = -1;
    this.injection = fault === null ? { node: -1, pin: -1, value: 0 } : this.network.injectionOf(fault);
    // A stuck pin reads a spare node that is always 1, or its inverse.
    const spare = 2 * this.network.nodeCount;
    this.rails[spare] = -1;
    this.pins = this.arrays.pins.slice();
    if (fault !== null && this.injection.pin !== ON_OUTPUT)
      this.pins[this.injection.pin] = spare ^ 1 ^ this.injection.value;
  }

  setBinary(node: number, word: number): void {
    this.rails[2 * node] = word;
    this.rails[2 * node + 1] = ~word;
  }

  evaluate(): void {
    const { node, pin, value } = this.injection;
    const { nodeCount, firstState } = this.network;
    if (node < 0 || pin !== ON_OUTPUT) return this.evaluateNodes(firstState, nodeCount);
    this.evaluateNodes(firstState, node);
    this.setBinary(node, -value);
    this.evaluateNodes(node + 1, nodeCount);
  }

  private evaluateNodes(first: number, end: number): void {
    const { rails, pins } = this;
    const { kinds, pinStart } = this.arrays;
    for (let node = first; node < end; node++) {
      const kind = kinds[node];
      if (kind === SOURCE_NODE) continue;
      let pin = pinStart[node];
      const endPin = pinStart[node + 1];
      let one = rails[pins[pin]];
      let zero = rails[pins[pin] ^ 1];
      if (kind === AND_NODE) {
        while (++pin < endPin) {
          const literal = pins[pin];
          one &= rails[literal];
          zero |= rails[literal ^ 1];
        }
      } else if (kind === XOR_NODE) {
        while (++pin < endPin) {
          const pinOne = rails[pins[pin]];
          const pinZero = rails[pins[pin] ^ 1];
          const odd = (one & pinZero) | (zero & pinOne);
          zero = (one & pinOne) | (zero & pinZero);
          one = odd;
        }
      }
      rails[2 * node] = one;
      rails[2 * node + 1] = zero;
    }
  }
}
