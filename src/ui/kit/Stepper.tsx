// The controls that play through the steps of a method.

import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactElement, type ReactNode } from 'react';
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

export function usePlayer(position: number, count: number, onChange: (position: number) => void): Player {
  const [wantsToPlay, setPlaying] = useState(false);
  const [pause, setPause] = useState<number>(SPEEDS[1][0]);
  const isPlaying = wantsToPlay && position < count - 1;
  const advance = useEffectEvent(() => onChange(position + 1));
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(advance, pause);
    return () => clearTimeout(timer);
  }, [isPlaying, position, pause]);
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

/** `children` are further buttons. */
export function Stepper({ player, children }: { player: Player; children?: ReactNode }): ReactElement {
  const { position, count, isPlaying, toggle, goTo } = player;
  const [total, last] = [count.toLocaleString('en'), count - 1];
  useShortcuts({
    ' ': toggle,
    ArrowLeft: goTo(position - 1),
    ArrowRight: goTo(position + 1),
    Home: goTo(0),
    End: goTo(last),
  });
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
      <IconButton icon={ChevronFirst} label="First step" shortcut="Home" onClick={goTo(0)} />
      <IconButton icon={ChevronLeft} label="Step back" shortcut="←" onClick={goTo(position - 1)} />
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={toggle}
      />
      <IconButton icon={ChevronRight} label="Step forward" shortcut="→" onClick={goTo(position + 1)} />
      <IconButton icon={ChevronLast} label="Last step" shortcut="End" onClick={goTo(last)} />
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
