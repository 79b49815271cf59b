// The lab's settings, apart from its engines so that the page can load them alone.

import type { Sharing } from '../../sat/parallel/peer';

export interface LabSettings extends Sharing {
  /** Virtual processors, timed in steps, in place of real workers, timed in milliseconds. */
  readonly simulated: boolean;
  /** A fault is hard if PODEM gives up on it within this many backtracks. */
  readonly backtracks: number;
  /** And, with this, only if no test that PODEM made for another fault detects it. */
  readonly dropsDetected: boolean;
}

export const DEFAULT_LAB: LabSettings = {
  processors: 6,
  simulated: true,
  splitting: 'oldest',
  stepsBetweenSplits: 200,
  fewestVariables: 20,
  timeOut: 200_000,
  backtracks: 10,
  dropsDetected: false,
};

/** The nearest to the paper's hard faults and time-out; docs/methods/parallel-sat.md says how near. */
export const PAPER_REGIME = { backtracks: 0, dropsDetected: true, timeOut: 20_000 } as const;

export const PAPER_LAB: LabSettings = { ...DEFAULT_LAB, ...PAPER_REGIME };

export const MOST_PROCESSORS = { real: 16, simulated: 64 };
