// Fault simulation without dropping: every fault that each step detects.

import { isCombinational, type Design } from '../circuit/design';
import type { Fault } from '../circuit/faults';
import type { Step } from '../circuit/steps';
import { Machine, type KernelName } from './machine';
import { startSnapshot } from './snapshot';

/** For each step of one sequence from the start state, the indexes into `faults` that show at an output, ascending. */
export function detectionsOf(
  design: Design,
  faults: ArrayLike<Fault>,
  steps: readonly Step[],
  kernel?: KernelName,
): Int32Array[] {
  const machine = new Machine(design, kernel);
  const { lanes } = machine;
  const isIndependent = isCombinational(design);
  machine.load(faults, startSnapshot(design), isIndependent ? 'group' : 'lane');
  machine.spareDetected();
  const detections: Int32Array[] = [];
  while (detections.length < steps.length) {
    const batch = steps.slice(detections.length, detections.length + (isIndependent ? lanes : 1));
    const found = batch.map((): number[] => []);
    if (isIndependent) {
      machine.setSteps(batch);
      machine.advance((group, lane) => void found[lane]?.push(group));
    } else {
      machine.setStep(batch[0]);
      machine.advance((group, lane) => void found[0].push(group * lanes + lane));
    }
    for (const indexes of found) detections.push(Int32Array.from(indexes).sort());
  }
  return detections;
}
