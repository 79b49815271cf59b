// Consecutive steps with one to a lane, through which faults are followed one by one (see kernel/stretch.as.ts).

import { canReset, stateFlipFlops, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import { memo } from '../support/memo';
import type { GroupWriter } from './group-writer';
import type { Heap } from './kernel/heap';
import type { StretchKernel } from './kernel/kernel';
import { INJECTION_SIZE, SETTLED } from './kernel/layout';
import { networkOf } from './network';

const WORD_BYTES = 16;

const stateIndexes = memo((design: Design) => {
  const indexOf = new Int32Array(design.circuit.flipFlopCount);
  stateFlipFlops(design).forEach((flipFlop, index) => (indexOf[flipFlop] = index));
  return indexOf;
});

export class Stretch {
  readonly goodAfter: Uint8Array;
  private readonly flipFlops: ArrayLike<number>;
  private readonly indexOf: Int32Array;
  private readonly beginsWithReset: boolean;
  private readonly injection: number;
  private readonly state: number;

  /** The kernel's memory must hold the steps and the good machine's state. */
  constructor(
    design: Design,
    private readonly heap: Heap,
    private readonly kernel: StretchKernel,
    private readonly writer: GroupWriter,
    steps: readonly Step[],
  ) {
    const isReset = (step: Step): boolean => step.reset === true && canReset(design);
    this.flipFlops = stateFlipFlops(design);
    this.indexOf = stateIndexes(design);
    this.goodAfter = new Uint8Array(design.circuit.flipFlopCount);
    this.beginsWithReset = isReset(steps[0]);
    const carried = heap.allocate(WORD_BYTES);
    const lists = heap.allocate(16 * networkOf(design).nodeCount + WORD_BYTES);
    this.injection = heap.allocate(INJECTION_SIZE);
    this.state = heap.allocate(4 * (this.flipFlops.length + 1));
    heap.ints.fill(0, carried >> 2, heap.top >> 2);
    for (let lane = 1; lane < steps.length; lane++)
      if (!isReset(steps[lane])) heap.ints[(carried >> 2) + (lane >> 5)] |= 1 << lane;
    kernel.beginStretch(carried, steps.length - 1, lists, this.state);
  }

  /** The step that detects the fault; GAVE_UP after `budget` events; or SETTLED or less, for differencesAfter(). */
  follow(fault: Fault, differences: readonly number[] | undefined, budget: number): number {
    const { ints } = this.heap;
    const count = differences && !this.beginsWithReset ? differences.length : 0;
    for (let at = 0; differences && at < count; at++)
      ints[(this.state >> 2) + at] = 4 * this.indexOf[differences[at] >> 2] + (differences[at] & 3);
    this.writer.writeSite(this.injection, fault);
    return this.kernel.follow(this.injection, count, budget);
  }

  /** Of the fault that has just settled with this outcome. */
  differencesAfter(outcome: number): number[] {
    const { ints } = this.heap;
    const differences: number[] = [];
    for (let at = this.state >> 2, left = SETTLED - outcome; left > 0; left--, at++)
      differences.push(4 * this.flipFlops[ints[at] >> 2] + (ints[at] & 3));
    return differences;
  }
}
