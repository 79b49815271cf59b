// Many candidate sequences from one state, a candidate to a lane, against a few faults.

import type { Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import { memo } from '../support/memo';
import { Machine } from './machine';
import { startSnapshot, type Snapshot } from './snapshot';

/** Lane `lane` of the machine holds candidate `first + lane`, for lanes below `count`. */
export interface Batch {
  readonly machine: Machine;
  readonly first: number;
  readonly count: number;
  readonly step: number;
}

export interface Observer {
  detected(candidate: number, faultIndex: number, step: number): void;
  /** Called while the machine holds a step's values, and again when it holds the state after it. */
  beforeEdge?(batch: Batch): void;
  afterEdge?(batch: Batch): void;
}

const machineOf = memo((design: Design) => new Machine(design));

/** The candidates must be equally long. What the observer learns of each does not depend on the kernel. */
export function runTrials(
  design: Design,
  faults: readonly Fault[],
  from: Snapshot,
  candidates: readonly (readonly Step[])[],
  observer: Observer,
): void {
  const machine = machineOf(design);
  for (let first = 0; first < candidates.length; first += machine.lanes) {
    const lanes = candidates.slice(first, first + machine.lanes);
    machine.load(faults, from, 'group');
    for (let step = 0; step < lanes[0].length; step++) {
      const batch = { machine, first, count: lanes.length, step };
      machine.setSteps(lanes.map((steps) => steps[step]));
      machine.advance(
        (faultIndex, lane) => void (lane < lanes.length && observer.detected(first + lane, faultIndex, step)),
        () => observer.beforeEdge?.(batch),
      );
      observer.afterEdge?.(batch);
    }
  }
}

/** How many of some independent steps detect each fault. */
export function detectionCounts(
  design: Design,
  faults: readonly Fault[],
  steps: readonly Step[],
): Int32Array {
  const counts = new Int32Array(faults.length);
  const machine = machineOf(design);
  for (let first = 0; first < steps.length; first += machine.lanes) {
    const lanes = steps.slice(first, first + machine.lanes);
    machine.load(faults, startSnapshot(design), 'group');
    machine.setSteps(lanes);
    machine.advanceCounting(counts, lanes.length);
  }
  return counts;
}
