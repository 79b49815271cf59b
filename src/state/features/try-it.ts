// The frames of "Try it yourself". Each design has its own, whichever fault or view is picked.

import type { Design } from '../../engine/circuit/design';
import { controlledNets, makeStep, stepValues, type Step } from '../../engine/circuit/steps';
import { stepProblem } from '../../engine/formats/tests/test-file';
import { memo } from '../../engine/support/memo';
import { change, currentDocument, useDocument, type Attempt } from '../project/document';
import { designKey } from '../workspace/keys';

const MOST_KEPT = 24;

const blankOn = memo((design: Design): Attempt => ({
  design,
  steps: [],
  values: '0'.repeat(controlledNets(design).length),
}));

export function begunOn(design: Design, attempts: readonly Attempt[]): Attempt | undefined {
  return attempts.find((attempt) => designKey(attempt.design) === designKey(design));
}

export function attemptOn(design: Design, attempts: readonly Attempt[]): Attempt {
  return begunOn(design, attempts) ?? blankOn(design);
}

export function useAttempt(design: Design): Attempt {
  return useDocument(({ attempts }) => attemptOn(design, attempts));
}

export function withAttempt(attempts: readonly Attempt[], attempt: Attempt): Attempt[] {
  const replaced = begunOn(attempt.design, attempts);
  return [...attempts.filter((other) => other !== replaced), attempt].slice(-MOST_KEPT);
}

/** Setting one frame's inputs undoes as one step. */
export function changeAttempt(design: Design, changes: (attempt: Attempt) => Partial<Attempt>): void {
  const { attempts } = currentDocument();
  const before = attemptOn(design, attempts);
  const after = { ...before, ...changes(before) };
  change({ attempts: withAttempt(attempts, after) }, after.steps === before.steps ? 'inputs' : null);
}

/** With the frame that is being set up. */
export const framesOf = memo(({ design, steps, values, reset }: Attempt): Step[] => [
  ...steps,
  makeStep(design, values, undefined, reset),
]);

/** The inverse of framesOf(). Frames that do not fit the design give no attempt at all. */
export function attemptsFrom(design: Design, frames: readonly Step[] = []): Attempt[] {
  const last = frames.at(-1);
  return last && !frames.some((step) => stepProblem(step, design))
    ? [{ design, steps: frames.slice(0, -1), values: stepValues(last), ...(last.reset && { reset: true }) }]
    : [];
}
