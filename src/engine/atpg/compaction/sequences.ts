// A resettable design's test is a row of sequences that each begin with a reset, and so work in any order.

import type { Design } from '../../circuit/design';
import { afterReset, type Step } from '../../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../../sim/fault-simulator';
import { largest } from '../../support/lists';
import type { Compaction } from './input';

/** The longest go first, since they are the hardest to do without. Each is cut after the last fault that it adds. */
export function trimSequences(design: Design, input: Compaction): Compaction {
  const sequences: Step[][] = [];
  for (const step of afterReset(design, input.steps)) {
    if (step.reset) sequences.push([]);
    sequences[sequences.length - 1].push(step);
  }
  const places = [...input.faults.keys()].filter((index) => input.detectedAt[index] !== UNDETECTED);
  const simulator = new FaultSimulator(design).start(places.map((index) => input.faults[index]));
  const detectedAt = new Int32Array(input.faults.length).fill(UNDETECTED);
  const steps: Step[] = [];
  for (const sequence of sequences.sort((a, b) => b.length - a.length)) {
    const first = simulator.stepCount;
    if (simulator.apply(sequence) === 0) continue;
    simulator.detectedAt.forEach((step, place) => {
      if (step >= first) detectedAt[places[place]] = steps.length + step - first;
    });
    for (const step of sequence.slice(0, largest(simulator.detectedAt) + 1 - first)) steps.push(step);
  }
  return { ...input, steps, detectedAt };
}
