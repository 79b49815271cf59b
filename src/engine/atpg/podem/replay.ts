// A sequence on the good machine and a faulty one at once, as the table of values that people read.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import type { Clocks, Step } from '../../circuit/steps';
import { differ, LogicSimulator } from '../../sim/logic';
import type { Snapshot } from '../../sim/snapshot';
import { pair } from './values';

/** One time frame, with a nine-valued value for every net. */
export interface FrameView {
  readonly time: number;
  readonly clocks: Clocks;
  readonly values: Uint8Array;
  /** Whether the frame begins with a reset. */
  readonly reset?: boolean;
}

export interface ReplayedFrame extends FrameView {
  /** The primary outputs, then what the scan flip-flops capture. */
  readonly observed: Uint8Array;
  readonly detects: boolean;
}

export interface Replay {
  readonly frames: ReplayedFrame[];
  /** The state after the last step. */
  readonly end: Snapshot;
}

/** Step i is at time `firstTime` + i. Only the frames from step `keepFrom` on are kept. */
export function replay(
  design: Design,
  fault: Fault | null,
  steps: readonly Step[],
  firstTime = 0,
  keepFrom = 0,
): Replay {
  const [good, faulty] = [new LogicSimulator(design), new LogicSimulator(design, fault)];
  const paired = (a: Uint8Array, b: Uint8Array): Uint8Array => a.map((bit, index) => pair(bit, b[index]));
  const frames: ReplayedFrame[] = [];
  steps.forEach((step, index) => {
    const [expected, seen] = [good.step(step), faulty.step(step)];
    if (index < keepFrom) return;
    frames.push({
      time: firstTime + index,
      clocks: step.clocks,
      ...(step.reset && { reset: true }),
      values: paired(good.values, faulty.values),
      observed: paired(expected, seen),
      detects: expected.some((bit, output) => differ(bit, seen[output])),
    });
  });
  const differences = [...faulty.state.entries()]
    .filter(([flipFlop, value]) => value !== good.state[flipFlop])
    .map(([flipFlop, value]) => 4 * flipFlop + value);
  return {
    frames,
    end: { good: good.state, differences: new Map(fault === null ? [] : [[fault, differences]]) },
  };
}
