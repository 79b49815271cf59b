// The simulator's network in typed arrays, with a cost for making each literal true.

import type { Design } from '../../circuit/design';
import { AND_NODE, SOURCE_NODE } from '../../sim/kernel/layout';
import { networkOf, readerLists, type Network } from '../../sim/network';
import { memo } from '../../support/memo';

export interface Wiring extends Pick<Network, 'nodeCount' | 'firstObserved' | 'constants' | 'injectionOf'> {
  /** Nodes below this are the ones that a step sets. */
  readonly inputCount: number;
  readonly kinds: Uint8Array;
  readonly pinStart: Int32Array;
  readonly pins: Int32Array;
  readonly readerStart: Int32Array;
  readonly readers: Int32Array;
  /** About how many inputs it takes to make each literal true. */
  readonly costs: Float32Array;
}

/** For a design whose steps are independent, where every gate is an AND or an XOR. */
export const wiringOf = memo((design: Design): Wiring => {
  const network = networkOf(design);
  const { nodeCount, kinds, pinStart, pins, firstObserved, constants, injectionOf } = network;
  const { start: readerStart, readers } = readerLists(network);
  const costs = new Float32Array(2 * nodeCount).fill(1);
  for (let node = 0; node < nodeCount; node++) {
    if (kinds[node] === SOURCE_NODE) continue;
    let [one, zero] = [costs[pins[pinStart[node]]], costs[pins[pinStart[node]] ^ 1]];
    for (let pin = pinStart[node] + 1; pin < pinStart[node + 1]; pin++) {
      const [pinOne, pinZero] = [costs[pins[pin]], costs[pins[pin] ^ 1]];
      [one, zero] =
        kinds[node] === AND_NODE
          ? [one + pinOne, Math.min(zero, pinZero)]
          : [Math.min(one + pinZero, zero + pinOne), Math.min(one + pinOne, zero + pinZero)];
    }
    // Reconvergence makes the sums grow without bound.
    costs[2 * node] = Math.min(one, 1e9);
    costs[2 * node + 1] = Math.min(zero, 1e9);
  }
  return {
    ...{ nodeCount, firstObserved, constants, injectionOf, readerStart, readers, costs },
    inputCount: network.firstState,
    kinds: Uint8Array.from(kinds),
    pinStart: Int32Array.from(pinStart),
    pins: Int32Array.from(pins),
  };
});
