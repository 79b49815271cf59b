import { isCombinational, stateFlipFlops, type Design } from '../../circuit/design';
import { anchorNet, type Fault } from '../../circuit/faults';
import { clockModes, type Step } from '../../circuit/steps';
import { shapeOf } from '../../graph/cycles';
import { sGraphOf } from '../../graph/s-graph';
import { edgesToOutput } from '../../measures/observability';
import { Formula } from '../../sat/cnf';
import { Solver, type Answer } from '../../sat/solver';
import { startSnapshot, type Snapshot } from '../../sim/snapshot';
import { neverStop, type ShouldStop } from '../../support/job';
import { memo } from '../../support/memo';
import { Miter } from './miter';

export interface SatLimits {
  readonly conflicts: number;
  readonly frames: number;
}

/** On a large circuit these two bound the formula and the work before the limit on conflicts does. */
const NODES_PER_CONFLICT = 40;
const PROPAGATIONS_PER_CONFLICT = 1500;

const solver = new Solver();

function solveWithin(assumptions: readonly number[], conflicts: number, shouldStop: ShouldStop): Answer {
  const isSpent = (): boolean => solver.propagations > PROPAGATIONS_PER_CONFLICT * conflicts || shouldStop();
  return isSpent() ? 'unknown' : solver.solve(assumptions, conflicts - solver.conflicts, isSpent);
}

/** The frames within which a testable fault has a test; finite only if no value can circulate or be held. */
const sufficientFrames = memo((design: Design): number => {
  if (isCombinational(design)) return 1;
  const [graph, flipFlops] = [sGraphOf(design.circuit), stateFlipFlops(design)];
  const { tangles, longestChain } = shapeOf(graph, flipFlops);
  const forgets =
    tangles.length === 0 &&
    clockModes(design).length === 1 &&
    flipFlops.every((each) => !graph.hasSelfLoop[each]);
  return forgets && design.start === 'unknown' ? longestChain.length + 1 : Infinity;
});

/** A test from `from`, adding frames to one formula so that what was learnt stays. `none` is a proof. */
export function findTestBySat(
  design: Design,
  fault: Fault,
  from: Snapshot,
  limits: SatLimits,
  shouldStop: ShouldStop = neverStop,
): Step[] | 'none' | 'limit' {
  solver.reset();
  const miter = new Miter(solver, design, fault, from);
  const affordable = Math.max(2, Math.floor((NODES_PER_CONFLICT * limits.conflicts) / miter.nodeCount));
  const mostFrames = Math.min(sufficientFrames(design), limits.frames, affordable);
  const fewestEdges = from.differences.has(fault)
    ? 0
    : edgesToOutput(design, anchorNet(design.circuit, fault));
  for (let frames = fewestEdges + 1; ; frames = Math.ceil(1.5 * frames)) {
    while (miter.frameCount < Math.min(frames, mostFrames)) miter.addFrame();
    const answer = solveWithin(miter.goal(), limits.conflicts, shouldStop);
    if (answer === 'satisfiable') return miter.steps((literal) => solver.isTrue(literal));
    if (answer === 'unknown') return 'limit';
    if (frames >= mostFrames) return mostFrames === sufficientFrames(design) ? 'none' : 'limit';
  }
}

/**
 * Whether the fault provably changes neither an output nor the next state, in any state that `leadIn` steps
 * can lead to. With no lead-in that is redundancy under full scan. A lead-in needs an unknown start: a reset
 * state need not be one that anything leads to.
 */
export function isNeverExposed(
  design: Design,
  fault: Fault,
  leadIn: number,
  conflicts: number,
  shouldStop: ShouldStop = neverStop,
): boolean {
  solver.reset();
  const miter = new Miter(solver, design, fault, 'any', leadIn);
  miter.addFrame();
  return solveWithin(miter.goal(), conflicts, shouldStop) === 'unsatisfiable';
}

/** The formula "a test of at most `frames` steps from the start state", for any other solver. */
export function testFormula(design: Design, fault: Fault, frames: number): Formula {
  const formula = new Formula();
  const miter = new Miter(formula, design, fault, startSnapshot(design));
  while (miter.frameCount < frames) miter.addFrame();
  for (const literal of miter.goal()) formula.addClause([literal]);
  return formula;
}
