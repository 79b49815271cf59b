import type { Step } from '../../circuit/steps';

/** A graded sequence that is to be made shorter. */
export interface Compaction {
  readonly faults: Int32Array;
  readonly steps: readonly Step[];
  readonly detectedAt: Int32Array;
  /** About how many steps may be simulated. */
  readonly work: number;
}
