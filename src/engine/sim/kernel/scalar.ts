// The fault simulation kernel in TypeScript, 32 lanes wide: the fallback for simd.as.ts.
// Addresses are in bytes, as in layout.ts, hence the `>> 2` wherever one indexes `ints`.

import { lowestBit } from '../../support/bits';
import { Heap } from './heap';
import type { Configuration, Kernel, KernelKind } from './kernel';
import * as Layout from './layout';

const { AND_NODE, HOLD_NODE, SOURCE_NODE, XOR_NODE, NO_NODE, ON_OUTPUT, SCREEN_DEPTH, SCREEN_WIDTH } = Layout;
const { NODE_KIND, NODE_PINS, NODE_READERS, NODE_SIZE } = Layout;
const { INJECTION_LANES, INJECTION_LITERAL, INJECTION_NODE, INJECTION_PIN, INJECTION_SIZE } = Layout;
const { GROUP_DETECTED, GROUP_INJECTIONS, GROUP_LIVE, GROUP_SIZE, GROUP_SPARED } = Layout;
const { GROUP_STATE, GROUP_STATE_CAPACITY, GROUP_STATE_COUNT } = Layout;

/** A node's four words, from index 4 × node. */
const [ONE, ZERO, GOOD_ONE, GOOD_ZERO] = [0, 1, 2, 3];
const STATE_ENTRY_INTS = 3;

export const SCALAR_KERNEL: KernelKind = {
  width: 1,
  makeHeap: () => new Heap(),
  start: (heap, configuration) => new ScalarKernel(heap, configuration),
};

class ScalarKernel implements Kernel {
  constructor(
    private readonly heap: Heap,
    private readonly at: Configuration,
  ) {}

  simulateGood(): void {
    const { ints } = this.heap;
    for (let node = 0; node < this.at.nodeCount; node++) {
      this.evaluate(ints, node, -1, 0);
      ints[4 * node + GOOD_ONE] = ints[4 * node + ONE];
      ints[4 * node + GOOD_ZERO] = ints[4 * node + ZERO];
    }
  }

  latchGood(): void {
    this.heap.ints.copyWithin(4 * this.at.firstState, 4 * this.at.firstNextState, 4 * this.at.firstObserved);
  }

  simulateGroups(groups: number, count: number, hits: number): number {
    let hitCount = 0;
    for (let index = 0; index < count; index++) {
      const { ints } = this.heap;
      const group = groups + index * GROUP_SIZE;
      const live = ints[(group + GROUP_LIVE) >> 2];
      if (live === 0) continue;
      const injections = ints[(group + GROUP_INJECTIONS) >> 2];
      if (!this.scheduleFaults(ints, injections, live, this.loadState(ints, group))) continue;
      if (this.collect(group, this.propagate(ints, injections, live)))
        this.heap.ints[(hits >> 2) + hitCount++] = index;
    }
    return hitCount;
  }

  private schedule(ints: Int32Array, node: number): void {
    ints[(this.at.pending >> 2) + (node >> 5)] |= 1 << node;
  }

  /** Returns the lanes whose state is not the good machine's. */
  private loadState(ints: Int32Array, group: number): number {
    let disturbed = 0;
    let entry = ints[(group + GROUP_STATE) >> 2] >> 2;
    for (let left = ints[(group + GROUP_STATE_COUNT) >> 2]; left > 0; left--, entry += STATE_ENTRY_INTS) {
      const node = ints[entry];
      ints[4 * node + ONE] ^= ints[entry + 1];
      ints[4 * node + ZERO] ^= ints[entry + 2];
      disturbed |= ints[entry + 1] | ints[entry + 2];
      this.schedule(ints, node);
    }
    return disturbed;
  }

  /** Schedules the faults that may change something. Returns whether anything at all is pending. */
  private scheduleFaults(ints: Int32Array, first: number, live: number, disturbed: number): boolean {
    let busy = disturbed !== 0;
    for (let injection = first; ; injection += INJECTION_SIZE) {
      const node = ints[(injection + INJECTION_NODE) >> 2];
      if (node === NO_NODE) return busy;
      const lanes = live & ints[ints[(injection + INJECTION_LANES) >> 2] >> 2];
      const excited = lanes & ~ints[(ints[(injection + INJECTION_LITERAL) >> 2] >> 2) + GOOD_ONE];
      if (excited === 0) continue;
      // With a disturbed state the good machine's values say nothing about what blocks the fault.
      if (
        (excited & disturbed) !== 0 ||
        this.escapes(ints, node, ints[(injection + INJECTION_PIN) >> 2], excited)
      ) {
        this.schedule(ints, node);
        busy = true;
      }
    }
  }

  /** False if a controlling value stops the fault's effect inside its fanout-free region. */
  private escapes(ints: Int32Array, node: number, faultyPin: number, lanes: number): boolean {
    for (let depth = 0, from = -1; depth < SCREEN_DEPTH; depth++) {
      const record = this.at.nodes + node * NODE_SIZE;
      if (faultyPin !== ON_OUTPUT && ints[(record + NODE_KIND) >> 2] === AND_NODE) {
        const end = ints[(record + NODE_SIZE + NODE_PINS) >> 2];
        let pin = ints[(record + NODE_PINS) >> 2];
        if (end - pin > 4 * SCREEN_WIDTH) return true;
        for (; pin < end; pin += 4) {
          const rail = ints[pin >> 2] >> 2;
          if (pin !== faultyPin && rail >> 2 !== from) lanes &= ~ints[(rail ^ 1) + GOOD_ONE];
        }
        if (lanes === 0) return false;
      }
      const readers = ints[(record + NODE_READERS) >> 2];
      if (ints[(record + NODE_SIZE + NODE_READERS) >> 2] !== readers + 4) return true;
      from = node;
      node = ints[readers >> 2];
      faultyPin = 0;
    }
    return true;
  }

  /** Evaluates the pending nodes in order. Returns the index that ends the list of nodes that now differ. */
  private propagate(ints: Int32Array, injection: number, live: number): number {
    const { nodes, nodeCount, pending, touched } = this.at;
    let touchedEnd = touched >> 2;
    for (let wordIndex = 0; wordIndex <= nodeCount >> 5; wordIndex++) {
      const word = (pending >> 2) + wordIndex;
      while (ints[word] !== 0) {
        const node = (wordIndex << 5) + lowestBit(ints[word]);
        ints[word] &= ints[word] - 1;
        while (ints[(injection + INJECTION_NODE) >> 2] < node) injection += INJECTION_SIZE;
        this.evaluate(ints, node, ints[(injection + INJECTION_NODE) >> 2] === node ? injection : -1, live);
        const signal = 4 * node;
        if (
          ints[signal + ONE] === ints[signal + GOOD_ONE] &&
          ints[signal + ZERO] === ints[signal + GOOD_ZERO]
        )
          continue;
        ints[touchedEnd++] = node;
        const readers = nodes + node * NODE_SIZE + NODE_READERS;
        const end = ints[(readers + NODE_SIZE) >> 2] >> 2;
        for (let reader = ints[readers >> 2] >> 2; reader < end; reader++) this.schedule(ints, ints[reader]);
      }
    }
    return touchedEnd;
  }

  /** `injection` is the node's first, or −1 if it has none. */
  private evaluate(ints: Int32Array, node: number, injection: number, live: number): void {
    const record = this.at.nodes + node * NODE_SIZE;
    const kind = ints[(record + NODE_KIND) >> 2];
    if (kind === SOURCE_NODE && injection < 0) return;
    const first = ints[(record + NODE_PINS) >> 2];
    const end = ints[(record + NODE_SIZE + NODE_PINS) >> 2];
    let one = ints[4 * node + ONE];
    let zero = ints[4 * node + ZERO];
    // One round for each pin, and with injections a last one for the output.
    for (let pin = first; pin < end || (pin === end && injection >= 0); pin += 4) {
      const isOutput = pin === end;
      const rail = isOutput ? 4 * node : ints[pin >> 2] >> 2;
      let pinOne = isOutput ? one : ints[rail];
      let pinZero = isOutput ? zero : ints[rail ^ 1];
      while (injection >= 0 && ints[(injection + INJECTION_PIN) >> 2] === (isOutput ? ON_OUTPUT : pin)) {
        if (ints[(injection + INJECTION_NODE) >> 2] !== node) break;
        const lanes = live & ints[ints[(injection + INJECTION_LANES) >> 2] >> 2];
        const forcesOne = ints[(injection + INJECTION_LITERAL) >> 2] >> 2 === rail;
        pinOne = forcesOne ? pinOne | lanes : pinOne & ~lanes;
        pinZero = forcesOne ? pinZero & ~lanes : pinZero | lanes;
        injection += INJECTION_SIZE;
      }
      if (isOutput || pin === first) {
        one = pinOne;
        zero = pinZero;
      } else if (kind === AND_NODE) {
        one &= pinOne;
        zero |= pinZero;
      } else if (kind === XOR_NODE) {
        const odd = (one & pinZero) | (zero & pinOne);
        zero = (one & pinOne) | (zero & pinZero);
        one = odd;
      } else {
        const pulsed = ints[(this.at.clocks >> 2) + kind - HOLD_NODE];
        one = (one & pulsed) | (pinOne & ~pulsed);
        zero = (zero & pulsed) | (pinZero & ~pulsed);
      }
    }
    ints[4 * node + ONE] = one;
    ints[4 * node + ZERO] = zero;
  }

  /** Drops detected lanes, keeps the others' next state and undoes the group. Returns whether any was detected. */
  private collect(group: number, touchedEnd: number): boolean {
    const { firstState, firstNextState, firstObserved } = this.at;
    const touched = this.at.touched >> 2;
    let { ints } = this.heap;
    let detected = 0;
    let observedFrom = touchedEnd;
    while (observedFrom > touched && ints[observedFrom - 1] >= firstObserved) {
      const signal = 4 * ints[--observedFrom];
      detected |=
        (ints[signal + ONE] & ints[signal + GOOD_ZERO]) | (ints[signal + ZERO] & ints[signal + GOOD_ONE]);
    }
    const live = (ints[(group + GROUP_LIVE) >> 2] &= ~detected | ints[(group + GROUP_SPARED) >> 2]);
    ints[(group + GROUP_DETECTED) >> 2] = detected;

    let stateFrom = observedFrom;
    while (stateFrom > touched && ints[stateFrom - 1] >= firstNextState) stateFrom--;
    const needed = observedFrom - stateFrom;
    if (needed > ints[(group + GROUP_STATE_CAPACITY) >> 2]) {
      const address = this.heap.allocate(2 * needed * 4 * STATE_ENTRY_INTS);
      ints = this.heap.ints;
      ints[(group + GROUP_STATE) >> 2] = address;
      ints[(group + GROUP_STATE_CAPACITY) >> 2] = 2 * needed;
    }
    let count = 0;
    for (let at = stateFrom; at < observedFrom; at++) {
      const signal = 4 * ints[at];
      const entry = (ints[(group + GROUP_STATE) >> 2] >> 2) + count * STATE_ENTRY_INTS;
      ints[entry] = ints[at] - firstNextState + firstState;
      ints[entry + 1] = live & (ints[signal + ONE] ^ ints[signal + GOOD_ONE]);
      ints[entry + 2] = live & (ints[signal + ZERO] ^ ints[signal + GOOD_ZERO]);
      if ((ints[entry + 1] | ints[entry + 2]) !== 0) count++;
    }
    ints[(group + GROUP_STATE_COUNT) >> 2] = count;

    for (let at = touched; at < touchedEnd; at++) {
      const signal = 4 * ints[at];
      ints[signal + ONE] = ints[signal + GOOD_ONE];
      ints[signal + ZERO] = ints[signal + GOOD_ZERO];
    }
    return detected !== 0;
  }
}
