import { useState, type ReactElement } from 'react';
import { useCircuit } from '../../state/document';
import { adoptRecipe } from '../../state/planning';
import { Field, NumberInput } from '../shared/controls';
import { Section } from '../shared/panels';

export function AutomaticSection(): ReactElement {
  const { flipFlopCount } = useCircuit();
  const [clocks, setClocks] = useState(2);
  return (
    <Section title="Automatic">
      <Field caption="Clocks">
        <NumberInput label="Clocks" value={clocks} min={1} max={99} onChange={setClocks} />
      </Field>
      <div className="button-row">
        <button
          className="primary"
          disabled={flipFlopCount === 0}
          onClick={() => void adoptRecipe({ clocks, scan: 'none' })}
        >
          Partition
        </button>
        <button onClick={() => void adoptRecipe({ clocks: 1, scan: 'none' })}>One clock</button>
      </div>
    </Section>
  );
}
