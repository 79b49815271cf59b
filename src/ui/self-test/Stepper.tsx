import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useSelfTestLab } from '../../state/features/self-test';
import { IconButton, NumberInput } from '../kit/controls';
import { useShortcuts } from '../kit/hooks';

const PAUSE_MS = 600;

interface Props {
  readonly cycle: number;
  readonly last: number;
  /** Playing waits for the picture. */
  readonly isShown: boolean;
  readonly children: ReactNode;
}

export function Stepper({ cycle, last, isShown, children }: Props): ReactElement {
  const [wantsToPlay, setPlaying] = useState(false);
  const playing = wantsToPlay && cycle < last;
  useEffect(() => {
    if (!playing || !isShown) return;
    const timer = setTimeout(() => useSelfTestLab.setState({ cycle: cycle + 1 }), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [playing, isShown, cycle]);
  const goTo = (target: number) => (): void => {
    setPlaying(false);
    useSelfTestLab.setState({ cycle: Math.max(0, Math.min(last, target)) });
  };
  const toggle = (): void => {
    if (cycle === last) goTo(0)();
    setPlaying(!playing);
  };
  useShortcuts({
    ' ': toggle,
    ArrowLeft: goTo(cycle - 1),
    ArrowRight: goTo(cycle + 1),
    Home: goTo(0),
    End: goTo(last),
  });
  return (
    <div className="clock-stepper">
      <IconButton icon={ChevronFirst} label="First clock" shortcut="Home" onClick={goTo(0)} />
      <IconButton icon={ChevronLeft} label="Clock back" shortcut="←" onClick={goTo(cycle - 1)} />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={toggle}
      />
      <IconButton icon={ChevronRight} label="Clock forward" shortcut="→" onClick={goTo(cycle + 1)} />
      <IconButton icon={ChevronLast} label="Last clock" shortcut="End" onClick={goTo(last)} />
      {children}
      <span className="counter muted">Clock</span>
      <NumberInput label="Clock" value={cycle} min={0} max={last} onChange={(target) => goTo(target)()} />
      <span className="muted">of {last.toLocaleString('en')}</span>
    </div>
  );
}
