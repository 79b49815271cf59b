import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { TraceSummary } from '../../engine/atpg/podem/trace';
import { IconButton, Select } from '../kit/controls';
import { useShortcuts } from '../kit/hooks';

const SPEEDS = [
  [2500, 'Slow'],
  [1200, 'Normal'],
  [300, 'Fast'],
  [30, 'Very fast'],
] as const;

interface Props {
  readonly summary: TraceSummary;
  readonly index: number;
  readonly onChange: (index: number) => void;
}

export function Transport({
  summary: { stepCount, backtracks, clockChanges },
  index,
  onChange,
}: Props): ReactElement {
  const [wantsToPlay, setPlaying] = useState(false);
  const [pause, setPause] = useState<number>(SPEEDS[1][0]);
  const last = stepCount - 1;
  const playing = wantsToPlay && index < last;
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => onChange(index + 1), pause);
    return () => clearTimeout(timer);
  }, [playing, index, pause, onChange]);

  const goTo = (target: number | undefined) => (): void => {
    setPlaying(false);
    if (target !== undefined) onChange(Math.max(0, Math.min(last, target)));
  };
  const toggle = (): void => {
    if (index === last) onChange(0);
    setPlaying(!playing);
  };
  const [next, previous] = [
    (marks: Int32Array) => marks.find((mark) => mark > index),
    (marks: Int32Array) => marks.findLast((mark) => mark < index),
  ];
  useShortcuts({
    ' ': toggle,
    ArrowLeft: goTo(index - 1),
    ArrowRight: goTo(index + 1),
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
          value={index}
          onChange={({ target }) => goTo(target.valueAsNumber)()}
        />
        <span className="counter" style={{ minWidth: `${2 * stepCount.toLocaleString('en').length + 2}ch` }}>
          {(index + 1).toLocaleString('en')} / {stepCount.toLocaleString('en')}
        </span>
        <Select<number> label="Speed" value={pause} options={SPEEDS} onChange={setPause} />
      </div>
      <IconButton icon={ChevronFirst} label="First step" shortcut="Home" onClick={goTo(0)} />
      <IconButton icon={ChevronLeft} label="Step back" shortcut="←" onClick={goTo(index - 1)} />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={toggle}
      />
      <IconButton icon={ChevronRight} label="Step forward" shortcut="→" onClick={goTo(index + 1)} />
      <IconButton icon={ChevronLast} label="Last step" shortcut="End" onClick={goTo(last)} />
      <button disabled={next(backtracks) === undefined} onClick={goTo(next(backtracks))}>
        Next backtrack
      </button>
      <button disabled={next(clockChanges) === undefined} onClick={goTo(next(clockChanges))}>
        Next clock change
      </button>
    </div>
  );
}
