import type { ReactElement, ReactNode } from 'react';
import { useSelfTestLab } from '../../state/features/self-test';
import { NumberInput } from '../kit/controls';
import { StepButtons, usePlayer } from '../kit/Stepper';

const PAUSE_MS = 600;

interface Props {
  readonly cycle: number;
  readonly last: number;
  /** Playing waits for the picture. */
  readonly isShown: boolean;
  readonly children: ReactNode;
}

export function Stepper({ cycle, last, isShown, children }: Props): ReactElement {
  const player = usePlayer(cycle, last + 1, (next) => useSelfTestLab.setState({ cycle: next }), {
    firstPause: PAUSE_MS,
    isReady: isShown,
  });
  return (
    <div className="clock-stepper">
      <StepButtons player={player} unit="clock" />
      {children}
      <span className="counter muted">Clock</span>
      <NumberInput
        label="Clock"
        value={cycle}
        min={0}
        max={last}
        onChange={(target) => player.goTo(target)()}
      />
      <span className="muted">of {last.toLocaleString('en')}</span>
    </div>
  );
}
