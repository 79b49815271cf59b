// The exact length of every fault's shortest test, to set beside the Hudli-Seth bound, and the untestable
// faults counted as in Takase's Table 3.

import { proofAfterExhaustion } from './equivalence';
import { searchPairs } from './pair-search';
import { PROOFS, type Proof } from '../verdicts';
import type { Design } from '../../circuit/design';
import { collapsedFaults, type Fault } from '../../circuit/faults';
import { startSnapshot } from '../../sim/snapshot';
import type { Job } from '../../support/job';
import { largest, split } from '../../support/lists';

/** A length, a proof that there is no test, or null if the search ran out of work. */
export type Finding = number | Proof | null;

export interface ShortestTests {
  readonly faults: number;
  /** How many faults have each length of shortest test. */
  readonly histogram: readonly number[];
  readonly longest: number;
  readonly hardestFault: Fault | null;
  readonly testable: number;
  /** Under three-valued simulation. */
  readonly untestable: number;
  /** Those of them that no sequence at all can detect, and those for which that was not decided. */
  readonly undetectable: number;
  readonly unclassified: number;
  /** Faults not searched to the end. While there are any, `longest` is only a lower bound. */
  readonly unsettled: number;
}

const WORK = 2e8;
const FAULTS_AT_ONCE = 16;

export function findShortest(design: Design, faults: readonly Fault[]): Finding[] {
  return faults.map((fault) => {
    const result = searchPairs(design, fault, startSnapshot(design), WORK);
    if (result.verdict === 'test') return result.steps.length;
    return result.verdict === 'none' ? proofAfterExhaustion(design, fault, WORK, () => false) : null;
  });
}

/** Needs suitsExactSearch(). `find` may run in other workers, and gives null if it was cancelled. */
export async function shortestTests(
  design: Design,
  job: Job<ShortestTests>,
  find: (faults: readonly Fault[]) => Promise<Finding[] | null>,
): Promise<ShortestTests> {
  const faults = [...collapsedFaults(design.circuit)];
  const findings = new Map<Fault, Finding>();
  const summary = (): ShortestTests => {
    const all = faults.map((fault) => findings.get(fault) ?? null);
    const lengths = all.filter((finding) => typeof finding === 'number');
    const logics = all.flatMap((finding) => (typeof finding === 'string' ? PROOFS[finding].logic : []));
    const longest = largest(lengths);
    const histogram = new Array<number>(longest + 1).fill(0);
    for (const length of lengths) histogram[length]++;
    return {
      faults: faults.length,
      histogram,
      longest,
      hardestFault: faults[all.indexOf(longest)] ?? null,
      testable: lengths.length,
      untestable: logics.length,
      undetectable: logics.filter((logic) => logic === 'any').length,
      unclassified: logics.filter((logic) => logic === 'three-valued').length,
      unsettled: faults.length - lengths.length - logics.length,
    };
  };
  await Promise.all(
    split(faults, Math.ceil(faults.length / FAULTS_AT_ONCE)).map(async (batch) => {
      (await find(batch))?.forEach((finding, index) => findings.set(batch[index], finding));
      job.report(summary());
    }),
  );
  return summary();
}
