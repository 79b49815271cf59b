import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { TraceSummary } from '../../engine/atpg/podem/trace';
import { IconButton, Select } from '../kit/controls';
import { useShortcuts } from '../kit/hooks';
import type { Story } from './story';

const SPEEDS = [
  [2500, 'Slow'],
  [1200, 'Normal'],
  [300, 'Fast'],
  [30, 'Very fast'],
] as const;

interface Props {
  readonly summary: TraceSummary;
  readonly story: Story;
  readonly onChange: (index: number) => void;
}

export function Transport({ summary, story: { moments, position }, onChange }: Props): ReactElement {
  const [wantsToPlay, setPlaying] = useState(false);
  const [pause, setPause] = useState<number>(SPEEDS[1][0]);
  const last = moments.length - 1;
  const playing = wantsToPlay && position < last;
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => onChange(moments[position + 1].index), pause);
    return () => clearTimeout(timer);
  }, [playing, moments, position, pause, onChange]);

  const goTo = (target: number | undefined) => (): void => {
    setPlaying(false);
    if (target !== undefined) onChange(moments[Math.max(0, Math.min(last, target))].index);
  };
  const toggle = (): void => {
    if (position === last) onChange(0);
    setPlaying(!playing);
  };
  const { wrongTurn } = summary;
  const [backtracks, clockChanges] = useMemo(
    () =>
      [new Set(summary.backtracks), new Set(summary.clockChanges)].map((marks) =>
        [...moments.keys()].filter((place) => marks.has(moments[place].index)),
      ),
    [summary, moments],
  );
  const [next, previous] = [
    (marks: number[]) => marks.find((mark) => mark > position),
    (marks: number[]) => marks.findLast((mark) => mark < position),
  ];
  useShortcuts({
    ' ': toggle,
    ArrowLeft: goTo(position - 1),
    ArrowRight: goTo(position + 1),
    Home: goTo(0),
    End: goTo(last),
    b: goTo(next(backtracks)),
    c: goTo(next(clockChanges)),
    'Shift+b': goTo(previous(backtracks)),
    'Shift+c': goTo(previous(clockChanges)),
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
        <span
          className="counter"
          style={{ minWidth: `${2 * moments.length.toLocaleString('en').length + 2}ch` }}
        >
          {(position + 1).toLocaleString('en')} / {moments.length.toLocaleString('en')}
        </span>
        <Select<number> label="Speed" value={pause} options={SPEEDS} onChange={setPause} />
      </div>
      <IconButton icon={ChevronFirst} label="First step" shortcut="Home" onClick={goTo(0)} />
      <IconButton icon={ChevronLeft} label="Step back" shortcut="←" onClick={goTo(position - 1)} />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={toggle}
      />
      <IconButton icon={ChevronRight} label="Step forward" shortcut="→" onClick={goTo(position + 1)} />
      <IconButton icon={ChevronLast} label="Last step" shortcut="End" onClick={goTo(last)} />
      <button disabled={next(backtracks) === undefined} onClick={goTo(next(backtracks))}>
        Next backtrack
      </button>
      {wrongTurn ? (
        <button onClick={() => (setPlaying(false), onChange(wrongTurn.guided))}>Where it went wrong</button>
      ) : (
        summary.clockChanges.length > 0 && (
          <button disabled={next(clockChanges) === undefined} onClick={goTo(next(clockChanges))}>
            Next clock change
          </button>
        )
      )}
    </div>
  );
}
