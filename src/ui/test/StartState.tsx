import type { ReactElement } from 'react';
import type { Plan } from '../../engine/circuit/design';
import { changePlan, useDesign } from '../../state/project/document';
import { Field, Segmented } from '../kit/controls';
import { Term } from '../kit/Tip';

export function StartState(): ReactElement {
  return (
    <Field caption={<Term name="start">Start state</Term>}>
      <Segmented<Plan['start']>
        label="Start state"
        value={useDesign().start}
        options={[
          ['unknown', 'All X'],
          ['reset', 'Reset'],
        ]}
        onChange={(start) => changePlan({ start })}
      />
    </Field>
  );
}
