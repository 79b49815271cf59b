import type { ReactElement } from 'react';
import {
  ignoresInitialValues,
  INITIAL_VALUES_NOTE,
  isCoverageLow,
  isShortOfResets,
  ONE_RESET_NOTE,
} from '../../engine/atpg/start-advice';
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
    <Field caption={<Term name="start">Start</Term>}>
      <Segmented<Plan['start']>
        label="Start state"
        value={start}
        options={[
          ['unknown', 'All X'],
          ['reset', 'Reset'],
          ['resettable', 'Resettable'],
        ]}
        onChange={(start) => changePlan({ start })}
      />
    </Field>
  );
}

interface AdviceProps {
  readonly tally: Tally;
  /** Whether the missed faults are those that a generator gave up on. */
  readonly isGenerated?: boolean;
  /** Runs once the start state has been changed. */
  readonly onReset: () => void;
}

/** Says so if the start state is why faults are missed. */
export function StartAdvice({ tally, isGenerated = false, onReset }: AdviceProps): ReactElement | null {
  const design = useDesign();
  const isLow = isCoverageLow(design, tally);
  const { value: uninitialised } = useTask('uninitialisedNote', isLow ? design : null);
  const note =
    (isLow && uninitialised) ||
    (ignoresInitialValues(design, tally) && INITIAL_VALUES_NOTE) ||
    (isGenerated && isShortOfResets(design, tally) && ONE_RESET_NOTE);
  if (!note) return null;
  const reset = (): void => {
    changePlan({ start: 'resettable' });
    onReset();
  };
  return (
    <p className="callout" data-testid="start-advice">
      {note}
      <button onClick={reset}>Make it resettable</button>
    </p>
  );
}
