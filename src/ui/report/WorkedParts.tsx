// The views of the Faults stage, each as it is set up there.

import { useEffect, type ComponentType, type ReactElement } from 'react';
import type { Fault } from '../../engine/circuit/faults';
import { takeAid } from '../../state/features/aids';
import { AllTestsPart, GenerationPart } from '../faults/report/fault-parts';
import { CollapsingPart } from '../faults/report/CollapsingPart';
import { DictionaryPart, FaultSimulationPart, SimulationPart } from '../faults/report/vector-parts';

interface WorkedPart {
  readonly label: string;
  readonly View: ComponentType<{ fault: Fault }>;
  /** It gives a test away, as Watch PODEM does. */
  readonly showsTests?: boolean;
}

export const WORKED_PARTS = {
  collapsing: { label: 'Collapsing', View: CollapsingPart },
  simulation: { label: 'Simulation', View: SimulationPart },
  'fault-simulation': { label: 'Fault simulation', View: FaultSimulationPart },
  dictionary: { label: 'Dictionary', View: DictionaryPart },
  tests: { label: 'All tests', View: AllTestsPart, showsTests: true },
  generation: { label: 'Test generation', View: GenerationPart, showsTests: true },
} as const satisfies Record<string, WorkedPart>;

export type WorkedPartName = keyof typeof WORKED_PARTS;

export const WORKED_PART_NAMES = Object.keys(WORKED_PARTS) as WorkedPartName[];

export function WorkedParts({
  names,
  fault,
}: {
  names: readonly WorkedPartName[];
  fault: Fault;
}): ReactElement {
  useEffect(() => void takeAid('worked', fault), [fault]);
  return (
    <>
      {names.map((name) => {
        const { View }: WorkedPart = WORKED_PARTS[name];
        return <View key={name} fault={fault} />;
      })}
    </>
  );
}
