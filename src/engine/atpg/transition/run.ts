import type { Fault } from '../../circuit/faults';
import type { Launch, Pair } from '../../circuit/transitions';
import type { TestRun } from '../test-run';
import type { Proof } from '../verdicts';

/** A test of transition faults. Its `steps` are the pairs' second ones, in which the faults show. */
export interface TransitionRun extends TestRun {
  readonly launch: Launch;
  readonly pairs: readonly Pair[];
}

export function transitionRun(
  launch: Launch,
  faults: Int32Array,
  pairs: readonly Pair[],
  detectedAt: Int32Array,
  proofs: ReadonlyMap<Fault, Proof> = new Map(),
): TransitionRun {
  return { launch, faults, pairs, steps: pairs.map(([, second]) => second), detectedAt, proofs };
}
