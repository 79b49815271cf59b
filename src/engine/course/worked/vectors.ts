// Vectors for a student who has typed none.

import type { Design } from '../../circuit/design';
import { controlledNets, makeStep, type Step } from '../../circuit/steps';
import { range } from '../../support/lists';
import { Random } from '../../support/random';

export const MOST_EXHAUSTIVE_INPUTS = 10;

/** In counting order. @cheap */
export function everyVector(design: Design): Step[] {
  const width = controlledNets(design).length;
  return range(2 ** width).map((value) =>
    makeStep(design, (2 ** width + value).toString(2).slice(1), undefined),
  );
}

/** @cheap */
export function randomVectors(design: Design, count: number, seed = 1): Step[] {
  const random = new Random(seed);
  const bits = (): string => Array.from(controlledNets(design), () => random.below(2)).join('');
  return range(count).map(() => makeStep(design, bits(), undefined));
}
