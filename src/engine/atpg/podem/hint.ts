import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import { FaultSimulator } from '../../sim/fault-simulator';
import type { PodemResult } from './events';
import { framesOf } from './generator';
import { podem } from './podem';
import { replay } from './replay';

const MOST_FRAMES = 64;

/**
 * A test that continues the student's own steps. What is left of the `earlier` hint is kept while it still
 * works: a fresh search after every step could lead round in circles.
 */
export function hint(
  design: Design,
  fault: Fault,
  stepsSoFar: readonly Step[],
  earlier: readonly Step[] = [],
): PodemResult {
  const from = replay(design, fault, stepsSoFar, 0, stepsSoFar.length).end;
  const simulator = new FaultSimulator(design);
  for (let length = 1; length <= earlier.length; length++) {
    const steps = earlier.slice(-length);
    if (simulator.start([fault], from).apply(steps) > 0)
      return { verdict: 'test', steps, firstTime: 0, backtracks: 0 };
  }
  // Low frame limits first, for a short test.
  for (let frameLimit = 1; ; frameLimit *= 2) {
    const result = podem(framesOf(design), fault, { backtrackLimit: 2000, frameLimit, from });
    if (result.verdict !== 'aborted' || frameLimit >= MOST_FRAMES) return result;
  }
}
