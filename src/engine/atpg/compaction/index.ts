import { canReset, isCombinational, type Design } from '../../circuit/design';
import { afterReset, type Step } from '../../circuit/steps';
import { grade, UNDETECTED } from '../../sim/fault-simulator';
import { neverStop, type ShouldStop } from '../../support/job';
import { dropNeedlessSteps } from './dropping';
import type { Compaction } from './input';
import { restore } from './restoration';
import { trimSequences } from './sequences';

export type { Compaction };

function shortenSequence(design: Design, input: Compaction, shouldStop: ShouldStop): readonly Step[] | null {
  if (!canReset(design)) return restore(design, input, shouldStop);
  const trimmed = trimSequences(design, input);
  const restored = restore(design, trimmed, shouldStop);
  return restored && restored.length < trimmed.steps.length ? afterReset(design, restored) : trimmed.steps;
}

/** A shorter sequence that the fault simulator has confirmed to lose no fault, or null. */
export function compact(
  design: Design,
  input: Compaction,
  shouldStop: ShouldStop = neverStop,
): Pick<Compaction, 'steps' | 'detectedAt'> | null {
  const steps = (isCombinational(design) ? dropNeedlessSteps : shortenSequence)(design, input, shouldStop);
  if (!steps || steps.length >= input.steps.length) return null;
  const detectedAt = grade(design, input.faults, steps);
  const losesNone = input.detectedAt.every(
    (step, index) => step === UNDETECTED || detectedAt[index] !== UNDETECTED,
  );
  return losesNone ? { steps, detectedAt } : null;
}
