// The lab's settings, apart from its engines so that the page can load them alone.

import type { Sharing } from '../../sat/parallel/peer';

export interface LabSettings extends Sharing {
  /** Virtual processors, timed in steps, in place of real workers, timed in milliseconds. */
  readonly simulated: boolean;
  /** A fault is hard if PODEM gives up on it within this many backtracks. */
  readonly backtracks: number;
}

export const DEFAULT_LAB: LabSettings = {
  processors: 6,
  simulated: true,
  splitting: 'oldest',
  stepsBetweenSplits: 200,
  fewestVariables: 20,
  timeOut: 200_000,
  backtracks: 10,
};

export const MOST_PROCESSORS = { real: 16, simulated: 64 };
