// Sequences from one state that share their beginnings, as a tree in which each step knows the one before it.

import type { Step } from '../../circuit/steps';

export interface Path {
  readonly before: Path | null;
  readonly step: Step;
  readonly length: number;
}

export const extended = (path: Path | null, step: Step): Path => ({
  before: path,
  step,
  length: (path?.length ?? 0) + 1,
});

/** Each beginning of a path that is longer than `skipped`, shortest first. */
export function beginningsOf(path: Path, skipped = 0): Path[] {
  const beginnings: Path[] = [];
  for (let at: Path | null = path; at && at.length > skipped; at = at.before) beginnings.push(at);
  return beginnings.reverse();
}

export const stepsOf = (path: Path): Step[] => beginningsOf(path).map(({ step }) => step);

/** How many steps a path shares with the one whose beginnings are given. */
export function sharedLength(path: Path, beginnings: readonly Path[]): number {
  let at: Path | null = path;
  while (at && at !== beginnings[at.length - 1]) at = at.before;
  return at?.length ?? 0;
}
