// Favalli, Benini and De Micheli's Tables 1 and 2.

import type { Design } from '../../../circuit/design';
import { gate } from '../../../labs/gated-clock/activation';
import { originalOf } from '../../../labs/gated-clock/original';
import { testVariant, type Variant } from '../../../labs/gated-clock/variants';
import { DEFAULT_BUDGET } from '../../../labs/gated-clock/words';
import type { Measurements } from '../table';

/** Rounding down never claims full coverage. */
const coverageOf = ({ detected, faults }: Variant): number => Math.floor((1000 * detected) / faults) / 10;

export function testableGating({ circuit }: Design): Measurements {
  const original = originalOf(circuit);
  const gating = gate(original, { budget: DEFAULT_BUDGET });
  const [plain, controllable, observable] = (['original', 'controllable', 'observable'] as const).map(
    (name) => testVariant(original, gating, name),
  );
  return {
    originalVectors: { value: plain.vectors },
    controllableVectors: { value: controllable.vectors },
    controllableCoverage: { value: coverageOf(controllable) },
    observableVectors: { value: observable.vectors },
    observableCoverage: { value: coverageOf(observable) },
  };
}
