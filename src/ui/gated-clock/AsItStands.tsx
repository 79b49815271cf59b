import type { ReactElement } from 'react';
import { useTask } from '../../state/workspace/computed';
import { useCircuit } from '../../state/project/document';
import { resetDesign } from '../../state/features/gated-clock';
import { Awaiting, Figures, Section, Workspace } from '../kit/panels';
import { Term } from '../kit/Tip';
import { ExportButtons } from './ExportButtons';
import { MachineSchematic } from './MachineSchematic';
import { TooLarge } from './TooLarge';

/** Redundancy removal on the open circuit's own gates. */
export function AsItStands(): ReactElement {
  const circuit = useCircuit();
  const result = useTask('madeIrredundant', resetDesign(circuit));
  if (!result.value) return <Awaiting computed={result} doing="Removing redundancy" />;
  if ('unsuitable' in result.value) return <TooLarge cause={result.value.unsuitable} />;
  const { machine, removals, tests } = result.value;
  const inspector = (
    <Section title={<Term name="redundancyRemoval">Redundancy removal</Term>}>
      <p className="muted">
        The open circuit, with every flip-flop reset to 0. The result behaves the same from that state.
      </p>
      <Figures
        figures={[
          ['Removals', removals.length],
          ['Gates', `${circuit.gateCount} to ${machine.circuit.gateCount}`],
          ['Flip-flops', `${circuit.flipFlopCount} to ${machine.circuit.flipFlopCount}`],
          ['Faults left', tests.faultCount],
          ['Untestable', tests.untestable.length],
          ['Aborted', tests.aborted.length],
        ]}
      />
      <ExportButtons machine={machine} suffix="irredundant" />
    </Section>
  );
  return (
    <Workspace inspector={inspector}>
      <MachineSchematic
        title={removals.length > 0 ? circuit.name : `${circuit.name} has no fault to remove`}
        circuit={machine.circuit}
        untestable={tests.untestable}
        removals={removals}
      />
    </Workspace>
  );
}
