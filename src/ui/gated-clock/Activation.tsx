import type { ReactElement } from 'react';
import type { Gating } from '../../engine/labs/gated-clock/activation';
import type { Variant } from '../../engine/labs/gated-clock/variants';
import { VARIANTS } from '../../engine/labs/gated-clock/words';
import { sum } from '../../engine/support/lists';
import { percent } from '../../engine/support/words';
import { useGatingLab, useLoopChoice } from '../../state/features/gated-clock';
import { Field, Segmented, Slider } from '../kit/controls';
import { Figures, Section } from '../kit/panels';
import { Term } from '../kit/Tip';
import { LabExample } from '../labs/LabExample';

const PICKS = [
  ['aim', 'Most saving'],
  ['budget', 'Likeliest'],
] as const;

interface Props {
  readonly shares: readonly (number | null)[];
  readonly gating?: Gating;
  readonly variant?: Variant;
}

export function Activation({ shares, gating, variant }: Props): ReactElement {
  const choice = useLoopChoice();
  const usable = shares.filter((share) => share !== null).length;
  const title = <Term name="activationFunction">Activation function</Term>;
  if (usable === 0)
    return (
      <Section title={title}>
        <p>
          This machine has no usable self-loop: none keeps both the state and the outputs. Its clock cannot
          stop, so every variant is the original.
        </p>
      </Section>
    );
  const stoppedShare = variant?.machine.gating === 'none' ? 0 : gating?.stoppedShare;
  return (
    <Section title={title}>
      <Field caption={<Term name="loopChoice">Loops</Term>}>
        <Segmented<string | undefined>
          label="Choice of loops"
          value={PICKS.find(([key]) => key in choice)?.[0]}
          options={PICKS}
          onChange={(key) =>
            useGatingLab.setState({ aim: key === 'aim' ? 'saving' : undefined, picked: null })
          }
        />
      </Field>
      {'budget' in choice && (
        <Field caption={<Term name="gatingBudget">Budget, %</Term>}>
          <Slider
            label="Size budget"
            min={0}
            max={100}
            value={Math.round(100 * choice.budget)}
            onChange={(value) => useGatingLab.setState({ budget: value / 100 })}
          />
        </Field>
      )}
      {gating && (
        <Figures
          figures={[
            ['Self-loops used', `${gating.states.length} of ${usable}`],
            ['Clock stopped', percent(stoppedShare ?? 0, 1), 'clockStopped'],
            ['Switching saved', variant ? percent(variant.switchingSaved, 1) : '…', 'switchingSaved'],
            ['Added gates', variant?.addedGates ?? '…'],
          ]}
        />
      )}
      {gating && sum(gating.states.map((state) => shares[state] ?? 0)) > gating.stoppedShare + 0.001 && (
        <p className="muted">Some of these states are one in the gates, and each shows their joint share.</p>
      )}
      {variant && variant.switchingSaved < 0 && (
        <>
          <p className="muted">
            In “{VARIANTS[variant.name].label}” the added gates and the latch switch more than the stopped
            clock saves. Gating pays on a machine that mostly waits.
          </p>
          <div className="button-row">
            <LabExample lab="gated-clock" />
          </div>
        </>
      )}
    </Section>
  );
}
