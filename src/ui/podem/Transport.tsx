import { useMemo, type ReactElement } from 'react';
import type { TraceSummary } from '../../engine/atpg/podem/trace';
import { useShortcuts } from '../kit/hooks';
import { Stepper, usePlayer } from '../kit/Stepper';
import type { Story } from './story';

interface Props {
  readonly summary: TraceSummary;
  readonly story: Story;
  readonly onChange: (index: number) => void;
}

export function Transport({ summary, story: { moments, position }, onChange }: Props): ReactElement {
  const player = usePlayer(position, moments.length, (place) => onChange(moments[place].index));
  const { goTo } = player;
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
    b: goTo(next(backtracks)),
    c: goTo(next(clockChanges)),
    'Shift+b': goTo(previous(backtracks)),
    'Shift+c': goTo(previous(clockChanges)),
  });

  return (
    <Stepper player={player}>
      <button disabled={next(backtracks) === undefined} onClick={goTo(next(backtracks))}>
        Next backtrack
      </button>
      {wrongTurn ? (
        <button onClick={() => (goTo(undefined)(), onChange(wrongTurn.guided))}>Where it went wrong</button>
      ) : (
        summary.clockChanges.length > 0 && (
          <button disabled={next(clockChanges) === undefined} onClick={goTo(next(clockChanges))}>
            Next clock change
          </button>
        )
      )}
    </Stepper>
  );
}
