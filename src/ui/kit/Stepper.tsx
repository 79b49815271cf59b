// The controls that play through the steps of a method.

import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactElement, type ReactNode } from 'react';
import { capitalised } from '../../engine/support/words';
import { IconButton, Select } from './controls';
import { useShortcuts } from './hooks';
import './stepper.css';

const SPEEDS = [
  [2500, 'Slow'],
  [1200, 'Normal'],
  [300, 'Fast'],
  [30, 'Very fast'],
] as const;

export interface Player {
  readonly position: number;
  readonly count: number;
  readonly isPlaying: boolean;
  /** In milliseconds. */
  readonly pause: number;
  readonly setPause: (pause: number) => void;
  readonly toggle: () => void;
  /** An action that stops playing, and goes to `target` if there is one. */
  readonly goTo: (target: number | undefined) => () => void;
}

/** Playing waits while the picture is not ready. */
export function usePlayer(
  position: number,
  count: number,
  onChange: (position: number) => void,
  { firstPause = SPEEDS[1][0], isReady = true }: { firstPause?: number; isReady?: boolean } = {},
): Player {
  const [wantsToPlay, setPlaying] = useState(false);
  const [pause, setPause] = useState(firstPause);
  const isPlaying = wantsToPlay && position < count - 1;
  const advance = useEffectEvent(() => onChange(position + 1));
  useEffect(() => {
    if (!isPlaying || !isReady) return;
    const timer = setTimeout(advance, pause);
    return () => clearTimeout(timer);
  }, [isPlaying, isReady, position, pause]);
  return {
    ...{ position, count, isPlaying, pause, setPause },
    toggle() {
      if (position === count - 1) onChange(0);
      setPlaying(!isPlaying);
    },
    goTo: (target) => () => {
      setPlaying(false);
      if (target !== undefined) onChange(Math.max(0, Math.min(count - 1, target)));
    },
  };
}

/** The five buttons, and their keys. */
export function StepButtons({ player, unit = 'step' }: { player: Player; unit?: string }): ReactElement {
  const { position, count, isPlaying, toggle, goTo } = player;
  const [first, back, forward, last] = [0, position - 1, position + 1, count - 1].map(goTo);
  useShortcuts({ ' ': toggle, ArrowLeft: back, ArrowRight: forward, Home: first, End: last });
  return (
    <>
      <IconButton icon={ChevronFirst} label={`First ${unit}`} shortcut="Home" onClick={first} />
      <IconButton icon={ChevronLeft} label={`${capitalised(unit)} back`} shortcut="←" onClick={back} />
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={toggle}
      />
      <IconButton icon={ChevronRight} label={`${capitalised(unit)} forward`} shortcut="→" onClick={forward} />
      <IconButton icon={ChevronLast} label={`Last ${unit}`} shortcut="End" onClick={last} />
    </>
  );
}

/** `children` are further buttons. */
export function Stepper({ player, children }: { player: Player; children?: ReactNode }): ReactElement {
  const { position, count, goTo } = player;
  const [total, last] = [count.toLocaleString('en'), count - 1];
  return (
    <div className="transport">
      <div className="scrubber">
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={position}
          onChange={({ target }) => goTo(target.valueAsNumber)()}
        />
        <span className="counter" style={{ minWidth: `${2 * total.length + 2}ch` }}>
          {(position + 1).toLocaleString('en')} / {total}
        </span>
        <Select<number> label="Speed" value={player.pause} options={SPEEDS} onChange={player.setPause} />
      </div>
      <StepButtons player={player} />
      {children}
    </div>
  );
}

/** A line must not end in the middle of "G13 = 0" or "G13 /0". */
export function keepingAssignmentsWhole(sentence: string): ReactNode[] {
  return sentence.split(/(\S{1,24} (?:= \S+|\/[01]))/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className="assignment">
        {part}
      </span>
    ),
  );
}
