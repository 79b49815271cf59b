import type { Fold } from './folds';

/** One stop of the player: a step, or a closed fold that begins at that step. */
export interface Moment {
  readonly index: number;
  /** Its place among the folds, or −1. */
  readonly fold: number;
}

/** @cheap */
export function momentsOf(
  folds: readonly Fold[],
  stepCount: number,
  isOpen: (fold: number) => boolean,
): Moment[] {
  const moments: Moment[] = [];
  for (let index = 0, next = 0; index < stepCount; index++) {
    while (
      next < folds.length &&
      (folds[next].start < index || (folds[next].start === index && isOpen(next)))
    )
      next++;
    const fold = folds[next]?.start === index ? next : -1;
    moments.push({ index, fold });
    if (fold >= 0) index = folds[fold].end;
  }
  return moments;
}
