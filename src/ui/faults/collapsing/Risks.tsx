import { useState, type ReactElement } from 'react';
import { isCombinational } from '../../../engine/circuit/design';
import { stepValues } from '../../../engine/circuit/steps';
import type { DominanceRisks, SequenceRisk } from '../../../engine/course/worked/dominance-risks';
import { counted } from '../../../engine/support/words';
import { aidOffText, useAidOff } from '../../../state/features/aids';
import { showWorked } from '../../../state/features/worked';
import { replaceVectors } from '../../../state/features/grading';
import { useDesign } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { selectFault } from '../../../state/workspace/selection';
import { Awaiting, Section } from '../../kit/panels';
import { FaultChips } from '../shared/FaultChips';

/** In gates. A larger circuit is searched on request. */
const SEARCHED_AT_ONCE = 1000;
const MOST_SHOWN = 2;

export function Risks(): ReactElement {
  const [design, isOff] = [useDesign(), useAidOff('generate')];
  const [isAsked, setAsked] = useState(design.circuit.gateCount <= SEARCHED_AT_ONCE);
  const risks = useTask('dominanceRisks', isAsked && !isOff ? design : null);
  return (
    <Section title="Where dominance is unsafe">
      <p>
        <b>Redundant faults.</b> A fault that is dropped for one with no test gets no test either.
      </p>
      {risks.value && <Redundant risks={risks.value} />}
      <p>
        <b>Sequential circuits.</b> The dropped fault also acts in other cycles, where it can mask itself or
        keep a flip-flop at X.
      </p>
      {risks.value && <Sequential risks={risks.value.bySequence} hasState={!isCombinational(design)} />}
      {isOff && <p className="muted">{aidOffText('generate')}</p>}
      {!isOff && !isAsked && <button onClick={() => setAsked(true)}>Look for cases in this circuit</button>}
      {!isOff && isAsked && !risks.value && <Awaiting computed={risks} doing="Looking for cases" />}
    </Section>
  );
}

function Redundant({ risks: { byRedundancy, undecided } }: { risks: DominanceRisks }): ReactElement {
  const open = undecided > 0 ? ` ${counted(undecided, 'fault')} could not be decided.` : '';
  if (byRedundancy.length === 0)
    return <p className="muted">Here no testable fault is dropped for redundant ones alone.{open}</p>;
  return (
    <div className="callout" data-testid="redundancy-risks">
      {byRedundancy.slice(0, MOST_SHOWN).map(({ dropped, redundant }) => (
        <p key={dropped}>
          <FaultChips faults={[dropped]} /> has a test, but is dropped for{' '}
          <FaultChips faults={redundant} limit={3} />, which have none.
        </p>
      ))}
      {byRedundancy.length > MOST_SHOWN && (
        <p>
          Likewise{' '}
          <FaultChips faults={byRedundancy.slice(MOST_SHOWN).map(({ dropped }) => dropped)} limit={2} />
        </p>
      )}
      {open}
    </div>
  );
}

function Sequential({
  risks,
  hasState,
}: {
  risks: readonly SequenceRisk[];
  hasState: boolean;
}): ReactElement {
  if (risks.length === 0)
    return (
      <p className="muted">
        {hasState
          ? 'Here some random sequences show no such case, which proves nothing.'
          : 'This design has no state.'}
      </p>
    );
  const [{ dropped, detected, steps }] = risks;
  const simulate = (): void => {
    replaceVectors(steps.map(stepValues).join('\n'));
    selectFault(dropped);
    showWorked('simulation', { source: 'typed', step: steps.length - 1 });
  };
  return (
    <div className="callout" data-testid="sequence-risks">
      <p>
        A sequence of {counted(steps.length, 'vector')} detects <FaultChips faults={[detected]} />, but not{' '}
        <FaultChips faults={[dropped]} />, which is dropped for it.
        {risks.length > 1 && ` Random sequences show ${counted(risks.length - 1, 'more case')}.`}
      </p>
      <button onClick={simulate}>Simulate it</button>
    </div>
  );
}
