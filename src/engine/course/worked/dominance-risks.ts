// Where collapsing by dominance loses a fault.

import { generateTests } from '../../atpg/flow';
import type { Circuit } from '../../circuit/circuit';
import { fullScan, isCombinational, type Design } from '../../circuit/design';
import { dominatedBy } from '../../circuit/fault-relations';
import { collapsedFaults, type Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import { grade, UNDETECTED } from '../../sim/fault-simulator';
import { range } from '../../support/lists';
import { randomVectors } from './vectors';

const [SEQUENCES, SEQUENCE_LENGTH] = [12, 48];

/** A dropped fault that has a test, though the faults that it was dropped for are proved to have none. */
export interface RedundancyRisk {
  readonly dropped: Fault;
  readonly redundant: readonly Fault[];
}

/** A sequence that detects one fault, and not the one that was dropped for it. */
export interface SequenceRisk {
  readonly dropped: Fault;
  readonly detected: Fault;
  readonly steps: readonly Step[];
}

export interface DominanceRisks {
  readonly byRedundancy: readonly RedundancyRisk[];
  /** The faults that were neither detected nor proved redundant, behind which more risks may lie. */
  readonly undecided: number;
  /** The shortest first. These are what some random sequences show, and there may be more. */
  readonly bySequence: readonly SequenceRisk[];
}

async function redundancyRisks(circuit: Circuit): Promise<Omit<DominanceRisks, 'bySequence'>> {
  const { faults, detectedAt, proofs } = await generateTests(fullScan(circuit), { engine: 'auto', seed: 1 });
  const byRedundancy: RedundancyRisk[] = [];
  let undecided = 0;
  faults.forEach((dropped, index) => {
    const redundant = dominatedBy(circuit, dropped).map(({ input }) => input);
    if (detectedAt[index] === UNDETECTED) undecided += Number(!proofs.has(dropped));
    else if (redundant.length > 0 && redundant.every((fault) => proofs.has(fault)))
      byRedundancy.push({ dropped, redundant });
  });
  return { byRedundancy, undecided };
}

function sequenceRisks(design: Design): SequenceRisk[] {
  const faults = collapsedFaults(design.circuit);
  const pairs = [...faults].flatMap((dropped) =>
    dominatedBy(design.circuit, dropped).map(({ input }) => ({ dropped, detected: input })),
  );
  const risks = new Map<Fault, SequenceRisk>();
  for (const seed of range(SEQUENCES)) {
    const steps = randomVectors(design, SEQUENCE_LENGTH, seed);
    const firsts = grade(design, faults, steps);
    const lengths = new Map(
      Array.from(faults, (fault, at) => [fault, firsts[at] === UNDETECTED ? Infinity : firsts[at] + 1]),
    );
    for (const pair of pairs) {
      const [length = Infinity, needed = Infinity] = [lengths.get(pair.detected), lengths.get(pair.dropped)];
      if (length < Math.min(needed, risks.get(pair.dropped)?.steps.length ?? Infinity))
        risks.set(pair.dropped, { ...pair, steps: steps.slice(0, length) });
    }
  }
  return [...risks.values()].sort((a, b) => a.steps.length - b.steps.length);
}

export async function dominanceRisks(design: Design): Promise<DominanceRisks> {
  return {
    ...(await redundancyRisks(design.circuit)),
    bySequence: isCombinational(design) ? [] : sequenceRisks(design),
  };
}
