import { isCombinational, type Design } from '../../circuit/design';
import { grade, UNDETECTED } from '../../sim/fault-simulator';
import { neverStop, type ShouldStop } from '../../support/job';
import { dropNeedlessSteps } from './dropping';
import type { Compaction } from './input';
import { restore } from './restoration';

export type { Compaction };

/** A shorter sequence that the fault simulator has confirmed to lose no fault, or null. */
export function compact(
  design: Design,
  input: Compaction,
  shouldStop: ShouldStop = neverStop,
): Pick<Compaction, 'steps' | 'detectedAt'> | null {
  const steps = (isCombinational(design) ? dropNeedlessSteps : restore)(design, input, shouldStop);
  if (!steps || steps.length >= input.steps.length) return null;
  const detectedAt = grade(design, input.faults, steps);
  const losesNone = input.detectedAt.every(
    (step, index) => step === UNDETECTED || detectedAt[index] !== UNDETECTED,
  );
  return losesNone ? { steps, detectedAt } : null;
}
