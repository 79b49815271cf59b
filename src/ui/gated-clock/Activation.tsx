import type { ReactElement } from 'react';
import type { Gating } from '../../engine/labs/gated-clock/activation';
import { percent } from '../../engine/support/words';
import { useGatingLab, useLoopChoice } from '../../state/features/gated-clock';
import { Field, Slider } from '../kit/controls';
import { Figures, Section } from '../kit/panels';
import { Term } from '../kit/Tip';

export function Activation({
  shares,
  gating,
}: {
  shares: readonly (number | null)[];
  gating?: Gating;
}): ReactElement {
  const choice = useLoopChoice();
  const usable = shares.filter((share) => share !== null).length;
  return (
    <Section title={<Term name="activationFunction">Activation function</Term>}>
      {usable === 0 ? (
        <p>
          This machine has no usable self-loop: none keeps both the state and the outputs. Its clock cannot
          stop, so every variant is the original.
        </p>
      ) : (
        <>
          {'budget' in choice ? (
            <Field caption={<Term name="gatingBudget">Budget, %</Term>}>
              <Slider
                label="Size budget"
                min={0}
                max={100}
                value={Math.round(100 * choice.budget)}
                onChange={(value) => useGatingLab.setState({ budget: value / 100 })}
              />
            </Field>
          ) : (
            <div className="button-row">
              <button onClick={() => useGatingLab.setState({ picked: null })}>
                Pick the likeliest loops
              </button>
            </div>
          )}
          {gating && (
            <Figures
              figures={[
                ['Self-loops used', `${gating.states.length} of ${usable}`],
                ['Clock stopped', percent(gating.stoppedShare, 1), 'clockStopped'],
                ['Switching saved', percent(gating.switchingSaved, 1), 'switchingSaved'],
                ['Added gates', gating.addedGates],
              ]}
            />
          )}
          {gating && gating.switchingSaved < 0 && (
            <p className="muted">The added gates and the latch switch more than the stopped clock saves.</p>
          )}
        </>
      )}
    </Section>
  );
}
