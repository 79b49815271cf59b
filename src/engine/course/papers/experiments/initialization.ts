// Takase, Hayashi and Shinogi's Tables 2 and 3.

import { suitsExactSearch } from '../../../atpg/exact/limits';
import { findShortest, type Finding } from '../../../atpg/exact/shortest-tests';
import { generateTests } from '../../../atpg/flow';
import { undetectedFaults } from '../../../atpg/test-run';
import { PROOFS, type Proof } from '../../../atpg/verdicts';
import { makeDesign, type Design } from '../../../circuit/design';
import { collapsedFaults } from '../../../circuit/faults';
import { Gate } from '../../../circuit/gates';
import { partitionByInitialization } from '../../../dft/init-partition';
import { initializationComplexity } from '../../../measures/net-measures';
import { range } from '../../../support/lists';
import { counted } from '../../../support/words';
import type { Measured, Measurements } from '../table';
import { detectsFromEveryState } from './every-power-up';

const WIDTH = 4;
const RESTARTS = 40;
/** Beyond this many inputs, trying them all in every pair of states takes minutes. */
const MOST_INPUTS_TRIED = 12;

export function isQuickToExhaust(design: Design): boolean {
  return suitsExactSearch(design) && design.circuit.inputCount <= MOST_INPUTS_TRIED;
}

export function clockGroups({ circuit }: Design): Measurements {
  const complexities = initializationComplexity(makeDesign(circuit));
  const [direct, infinite] = [1, Infinity].map(
    (wanted) => complexities.filter((each) => each === wanted).length,
  );
  return {
    flipFlops: { value: complexities.length },
    direct: { value: direct },
    finite: { value: complexities.length - direct - infinite },
    infinite: { value: infinite },
    groups: { value: partitionByInitialization(circuit, WIDTH).length },
  };
}

/** For each fault without a test, its proof, or null. */
async function proofsOf(design: Design): Promise<(Proof | null)[]> {
  const isNoTest = (finding: Finding): finding is Proof | null => typeof finding !== 'number';
  if (isQuickToExhaust(design))
    return findShortest(design, [...collapsedFaults(design.circuit)]).filter(isNoTest);
  const run = await generateTests(design, { engine: 'auto', seed: 1 });
  const faults = undetectedFaults(run);
  if (design.circuit.types.includes(Gate.Undriven))
    return faults.map((fault) => run.proofs.get(fault) ?? null);
  const fromZeros = await generateTests({ ...design, start: 'reset' }, { engine: 'auto', seed: 1, faults });
  // A test begins by initializing the circuit. Begun again from many states, it exposes faults that hinder that.
  const restarted = range(RESTARTS + 1).flatMap((part) =>
    run.steps.slice(0, Math.ceil((part * run.steps.length) / RESTARTS)),
  );
  return faults.map((fault) => {
    // A faulty circuit that cannot be told from the good one when both start from zeros is undetectable from any start.
    if (fromZeros.proofs.has(fault)) return 'equivalent';
    const proof = run.proofs.get(fault) ?? null;
    const isOpen = proof !== null && PROOFS[proof].logic === 'three-valued';
    return isOpen && detectsFromEveryState(design, fault, restarted) ? 'hidden-by-x' : proof;
  });
}

function within(proved: number, open: number, question: string): Measured {
  if (open === 0) return { value: proved };
  return {
    value: `${proved}–${proved + open}`,
    reason: `Not decided: ${proved} are proved, and for ${counted(open, 'more fault')} our searches cannot tell ${question}.`,
  };
}

async function counts(design: Design): Promise<Measured[]> {
  const logics = (await proofsOf(design)).map((proof) => proof && PROOFS[proof].logic);
  const countOf = (wanted: string | null): number => logics.filter((logic) => logic === wanted).length;
  return [
    within(logics.length - countOf(null), countOf(null), 'whether there is a test'),
    within(
      countOf('any'),
      countOf(null) + countOf('three-valued'),
      'whether only the pessimism of X hides them',
    ),
  ];
}

export async function detectability({ circuit }: Design): Promise<Measurements> {
  const groups = partitionByInitialization(circuit, WIDTH);
  const [untestable, undetectable] = await counts(makeDesign(circuit));
  const [untestableWithGroups, undetectableWithGroups] = await counts(
    makeDesign(circuit, { groups, anySubset: true }),
  );
  const faults = { value: collapsedFaults(circuit).length };
  return {
    faults,
    untestable,
    undetectable,
    untestableWithGroups,
    undetectableWithGroups,
    groups: { value: groups.length },
  };
}
