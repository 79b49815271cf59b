import type { ReactElement } from 'react';
import type { Clash } from '../../engine/atpg/transition/clash';
import { PROOFS, type Proof } from '../../engine/atpg/verdicts';
import type { Circuit } from '../../engine/circuit/circuit';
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

function clashText({ names }: Circuit, launch: Launch, { needs, ties }: Clash): string {
  const inFrames = [1, 2].flatMap((frame) => {
    const own = needs
      .filter((need) => need.frame === frame)
      .map(({ net, value }) => `${names[net]}\u00a0=\u00a0${value}`);
    return own.length > 0 ? `${listed(own)} in frame\u00a0${frame}` : [];
  });
  const needed = `A test needs ${inFrames.join(', with ')}.`;
  if (ties.length === 0) return `${needed} The gates do not allow that.`;
  const [takers, sources] = [
    ties.map(({ net }) => names[net]),
    ties.map(({ source, inverts }) => `${names[source]}${inverts ? ' (inverted)' : ''}`),
  ];
  const given = `${listed(takers)} the old ${ties.length > 1 ? 'values' : 'value'} of ${listed(sources)}`;
  return `${needed} That cannot be, since the ${launch} gives ${given}.`;
}

/** Why a launch cannot test a fault: the values that clash, where implication alone finds them. */
export function WhyNot({ design, fault, launch, proof }: Props): ReactElement {
  const clash = useTask('clashOf', design, launch, fault).value;
  return (
    <p data-testid={`why-not-${launch}`}>
      <b>{capitalised(launchName(design, launch))}: untestable.</b>{' '}
      {clash ? clashText(design.circuit, launch, clash) : PROOFS[proof].reason}
    </p>
  );
}
