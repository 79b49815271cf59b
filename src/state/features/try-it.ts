// The frames of "Try it yourself". They stay while the design does, whichever fault or view is picked.

import { create } from 'zustand';
import type { Design } from '../../engine/circuit/design';
import { controlledNets, makeStep, stepValues, type Step } from '../../engine/circuit/steps';
import { stepProblem } from '../../engine/formats/tests/test-file';
import { designKey } from '../workspace/keys';

export interface Attempt {
  readonly key: string;
  readonly steps: readonly Step[];
  /** The inputs of the frame that is being set up. */
  readonly values: string;
}

const NO_STEPS: readonly Step[] = [];

export const useAttempt = create<Attempt>(() => ({ key: '', steps: NO_STEPS, values: '' }));

export function attemptOn(design: Design, stored: Attempt): Attempt {
  const key = designKey(design);
  return stored.key === key
    ? stored
    : { key, steps: NO_STEPS, values: '0'.repeat(controlledNets(design).length) };
}

export function changeAttempt(design: Design, change: (attempt: Attempt) => Partial<Attempt>): void {
  const attempt = attemptOn(design, useAttempt.getState());
  useAttempt.setState({ ...attempt, ...change(attempt) });
}

/** With the frame that is being set up. */
export function framesOf(design: Design, stored: Attempt): Step[] {
  const { steps, values } = attemptOn(design, stored);
  return [...steps, makeStep(design, values, undefined)];
}

/** The inverse of framesOf(). Frames that do not fit the design are left out altogether. */
export function restoreAttempt(design: Design, frames: readonly Step[]): void {
  const last = frames.at(-1);
  if (last && !frames.some((step) => stepProblem(step, design)))
    useAttempt.setState({ key: designKey(design), steps: frames.slice(0, -1), values: stepValues(last) });
}
