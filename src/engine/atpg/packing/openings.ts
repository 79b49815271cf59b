// Which nodes still have a way to an observed one. One pass over the circuit refuses faults by the thousand, each of
// which the search would follow by itself. It takes no account of an effect that reaches a gate on two pins, so it is
// good for passing a fault over, and no proof.

import { AND_NODE } from '../../sim/kernel/layout';
import { FALSE, type Implications } from './implications';

export class Openings {
  /** By node. It stays true enough while values are only added. */
  readonly isOpen: Uint8Array;

  constructor(private readonly good: Implications) {
    this.isOpen = new Uint8Array(good.wiring.nodeCount);
  }

  update(): void {
    const { isOpen } = this;
    const { values, wiring } = this.good;
    const { kinds, pinStart, pins, firstObserved, nodeCount } = wiring;
    isOpen.fill(0, 0, firstObserved).fill(1, firstObserved);
    for (let node = nodeCount - 1; node >= 0; node--) {
      if (!isOpen[node]) continue;
      const end = pinStart[node + 1];
      let zeros = 0;
      for (let pin = pinStart[node]; pin < end && kinds[node] === AND_NODE; pin++)
        if (values[pins[pin]] === FALSE) zeros++;
      for (let pin = pinStart[node]; pin < end; pin++)
        if (zeros === 0 || (zeros === 1 && values[pins[pin]] === FALSE)) isOpen[pins[pin] >> 1] = 1;
    }
  }
}
