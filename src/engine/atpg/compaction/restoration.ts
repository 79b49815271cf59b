// Vector restoration for sequences. Faults are taken latest detected first. For each, the steps that led up to
// its detection are restored, as few as still detect it after the new sequence so far, and then thinned by omission.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import { FaultSimulator, UNDETECTED } from '../../sim/fault-simulator';
import type { ShouldStop } from '../../support/job';
import type { Compaction } from './input';

/** Omission makes chunks smaller only while a window has at most this many. */
const MOST_CHUNKS = 64;

/** Null if it is stopped, runs out of `work` (in steps simulated), or cannot keep some fault. */
export function restore(
  design: Design,
  { faults, steps, detectedAt, work }: Compaction,
  shouldStop: ShouldStop,
): Step[] | null {
  const order = [...faults.keys()].filter((index) => detectedAt[index] !== UNDETECTED);
  const simulator = new FaultSimulator(design).start(order.map((index) => faults[index]));
  const scratch = new FaultSimulator(design);
  const byLateness = [...order.keys()].sort((a, b) => detectedAt[order[b]] - detectedAt[order[a]]);
  const restored: Step[] = [];
  let spent = 0;

  for (const place of byLateness) {
    if (simulator.detectedAt[place] !== UNDETECTED) continue;
    if (shouldStop() || spent > work || restored.length >= steps.length) return null;
    const fault: Fault = faults[order[place]];
    const from = simulator.snapshot([fault]);
    /** The start of `candidate` that detects the fault, or null. */
    const detecting = (candidate: readonly Step[]): Step[] | null => {
      const found = scratch.start([fault], from).apply(candidate) > 0;
      spent += found ? scratch.detectedAt[0] + 1 : candidate.length;
      return found ? candidate.slice(0, scratch.detectedAt[0] + 1) : null;
    };

    const end = detectedAt[order[place]] + 1;
    let window: Step[] | null = null;
    for (let length = 1; !window && length < 2 * end; length *= 2)
      window = detecting(steps.slice(Math.max(0, end - length), end));
    // From all-X the whole prefix always works. From a reset state it may not, once the circuit has moved on.
    if (!window) return null;

    for (let chunk = window.length >> 1; chunk >= 1 && window.length <= MOST_CHUNKS * chunk; chunk >>= 1) {
      for (let start = 0; start + chunk < window.length && spent < work / 2 && !shouldStop();) {
        const shorter: Step[] | null = detecting(window.toSpliced(start, chunk));
        if (shorter) window = shorter;
        else start += chunk;
      }
    }
    simulator.apply(window);
    for (const step of window) restored.push(step);
  }
  return restored;
}
