import { useMemo, useState } from 'react';
import { momentsOf, type Moment } from '../../engine/atpg/podem/moments';
import type { TraceSummary } from '../../engine/atpg/podem/trace';
import { range } from '../../engine/support/lists';
import { useSearchChoice } from '../../state/features/podem';

export interface Story {
  readonly moments: readonly Moment[];
  /** The place of the step on screen among the moments. */
  readonly position: number;
  /** Set while the step on screen is a closed fold. */
  readonly open?: () => void;
  /** Set while it lies inside an opened one. Returns the step that then stands for it. */
  readonly close?: () => number;
}

/** The stops of the player. A fold is open once the user has opened it, or has arrived inside it. */
export function useStory({ folds, stepCount }: TraceSummary, index: number): Story {
  const folded = useSearchChoice((choice) => choice.folded);
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const around = range(folded ? folds.length : 0).filter(
    (fold) => folds[fold].start <= index && index <= folds[fold].end,
  );
  const entered = around.filter((fold) => folds[fold].start < index && !opened.has(fold));
  if (entered.length > 0) setOpened(new Set([...opened, ...entered]));
  const moments = useMemo(
    () => momentsOf(folded ? folds : [], stepCount, (fold) => opened.has(fold)),
    [folded, folds, stepCount, opened],
  );
  const position = moments.findLastIndex((moment) => moment.index <= index);
  const { fold } = moments[position];
  const innermost = around.findLast((each) => opened.has(each));
  const close = (closing: number): number => {
    const { start, end } = folds[closing];
    setOpened(new Set([...opened].filter((each) => each < closing || folds[each].start > end)));
    return start;
  };
  return {
    moments,
    position,
    open: fold >= 0 ? () => setOpened(new Set([...opened, fold])) : undefined,
    close: innermost === undefined ? undefined : () => close(innermost),
  };
}
