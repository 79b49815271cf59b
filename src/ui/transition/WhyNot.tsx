import type { ReactElement } from 'react';
import type { Need } from '../../engine/atpg/transition/explanation';
import { PROOFS, type Proof } from '../../engine/atpg/verdicts';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { launchName, type Launch } from '../../engine/circuit/transitions';
import { capitalised, listed } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly launch: Launch;
  readonly proof: Proof;
}

/** Why a launch cannot test a fault: the values that clash, where implication alone finds them. */
export function WhyNot({ design, fault, launch, proof }: Props): ReactElement {
  const needs = useTask('clashingNeeds', design, launch, fault).value;
  const inFrames = (all: readonly Need[]): string[] =>
    [1, 2].flatMap((frame) => {
      const own = all
        .filter((need) => need.frame === frame)
        .map(({ net, value }) => `${design.circuit.names[net]}\u00a0=\u00a0${value}`);
      return own.length > 0 ? `${listed(own)} in frame\u00a0${frame}` : [];
    });
  return (
    <p data-testid={`why-not-${launch}`}>
      <b>{capitalised(launchName(design, launch))}: untestable.</b>{' '}
      {needs
        ? `A test needs ${inFrames(needs).join(', with ')}, and no such pair exists.`
        : PROOFS[proof].reason}
    </p>
  );
}
