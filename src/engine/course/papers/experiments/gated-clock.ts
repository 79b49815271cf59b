// Favalli, Benini and De Micheli's Tables 1 and 2.

import type { Design } from '../../../circuit/design';
import { gate } from '../../../labs/gated-clock/activation';
import { originalOf } from '../../../labs/gated-clock/original';
import { vectorsAsInPaper } from '../../../labs/gated-clock/paper-count';
import { testVariant, type Variant } from '../../../labs/gated-clock/variants';
import { DEFAULT_BUDGET, withheldText } from '../../../labs/gated-clock/words';
import { counted } from '../../../support/words';
import { UNKNOWN_CAUSE } from '../comparison';
import type { Measured, Measurements } from '../table';

/** Rounding down never claims full coverage. */
const coverageOf = ({ detected, faults }: Variant): number => Math.floor((1000 * detected) / faults) / 10;

function vectorsOf({ machine, faults }: Variant, value: number): Measured {
  const size = `${counted(machine.circuit.gateCount, 'gate')} and ${counted(faults, 'fault')}`;
  return {
    value,
    reason: `Our circuit has ${size}; the paper’s netlist and tests are unpublished. ${UNKNOWN_CAUSE}`,
  };
}

function whyAnotherCoverage({ untestable, faults }: Variant, withheldShare: number): string {
  if (untestable.length > 0)
    return `We prove ${untestable.length} of ${counted(faults, 'fault')} untestable; the paper’s gates are others. Why its share differs is unknown.`;
  return withheldShare === 0
    ? `${withheldText(0)} The paper assumes a Moore machine, where that cannot be.`
    : `${withheldText(withheldShare)} But the exact search finds another test for each of our ${counted(faults, 'fault')}.`;
}

export async function testableGating({ circuit }: Design): Promise<Measurements> {
  const original = originalOf(circuit);
  const gating = gate(original, { budget: DEFAULT_BUDGET });
  const [plain, controllable, observable] = (['original', 'controllable', 'observable'] as const).map(
    (name) => testVariant(original, gating, name),
  );
  return {
    originalVectors: vectorsOf(plain, plain.vectors),
    controllableVectors: vectorsOf(controllable, await vectorsAsInPaper(controllable)),
    controllableCoverage: { value: coverageOf(controllable) },
    observableVectors: vectorsOf(observable, await vectorsAsInPaper(observable)),
    observableCoverage: {
      value: coverageOf(observable),
      reason: whyAnotherCoverage(observable, gating.withheldShare),
    },
    // Rounding up never claims that nothing is withheld.
    withheld: { value: Math.ceil(100 * gating.withheldShare) },
    switchingSaved: { value: Math.round(100 * observable.switchingSaved) },
  };
}
