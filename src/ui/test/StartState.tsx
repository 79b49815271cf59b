import type { ReactElement } from 'react';
import { isCoverageLow } from '../../engine/atpg/start-advice';
import type { Tally } from '../../engine/atpg/test-run';
import type { Plan } from '../../engine/circuit/design';
import { changePlan, useDesign } from '../../state/project/document';
import { useTask } from '../../state/workspace/computed';
import { Field, Segmented } from '../kit/controls';
import { Term } from '../kit/Tip';

export function StartState(): ReactElement | null {
  const { circuit, start } = useDesign();
  if (circuit.flipFlopCount === 0) return null;
  return (
    <Field caption={<Term name="start">Start state</Term>}>
      <Segmented<Plan['start']>
        label="Start state"
        value={start}
        options={[
          ['unknown', 'All X'],
          ['reset', 'Reset'],
        ]}
        onChange={(start) => changePlan({ start })}
      />
    </Field>
  );
}

/** Says why coverage is near zero, if the start state is why. `onReset` runs once that has been changed. */
export function StartAdvice({ tally, onReset }: { tally: Tally; onReset: () => void }): ReactElement | null {
  const design = useDesign();
  const { value: note } = useTask('uninitialisedNote', isCoverageLow(design, tally) ? design : null);
  if (!note || !isCoverageLow(design, tally)) return null;
  const reset = (): void => {
    changePlan({ start: 'reset' });
    onReset();
  };
  return (
    <p className="callout" data-testid="start-advice">
      {note}
      <button onClick={reset}>Start from reset</button>
    </p>
  );
}
