import type { ReactElement } from 'react';
import type { VerilogCircuit } from '../../engine/rtl/datapath';
import { pickTop } from '../../state/project/editing';
import { setView } from '../../state/workspace/view';
import { Field, Select } from '../kit/controls';
import { Section } from '../kit/panels';

export function VerilogSection({
  circuit: { top, modules, notes, datapath },
}: {
  circuit: VerilogCircuit;
}): ReactElement {
  return (
    <Section title="Verilog">
      <Field caption="Top module">
        <Select
          label="Top module"
          value={top}
          options={modules.map((name) => [name, name] as const)}
          onChange={pickTop}
        />
      </Field>
      <p className="muted">{datapath ? 'Synthesised by Yosys.' : 'Read gate for gate.'}</p>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {datapath && (
        <div className="button-row">
          <button onClick={() => setView({ stage: 'labs', lab: 'datapath' })}>Show the datapath</button>
        </div>
      )}
    </Section>
  );
}
