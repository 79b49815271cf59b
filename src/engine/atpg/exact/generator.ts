import type { Fault } from '../../circuit/faults';
import { listsEveryClockMode } from '../../circuit/steps';
import { startSnapshot } from '../../sim/snapshot';
import type { Generator, Workbench } from '../attack';
import { Purse } from '../purse';
import { proofAfterExhaustion } from './equivalence';
import { suitsExactSearch } from './limits';
import { searchPairs, type PairResult } from './pair-search';

/** A shortest continuation, or a proof. */
function settle(workbench: Workbench, fault: Fault, work: number): PairResult {
  const { design, shouldStop } = workbench;
  const result = searchPairs(design, fault, workbench.state([fault]), work, shouldStop);
  if (result.verdict === 'test') workbench.append(result.steps);
  if (result.verdict !== 'none' || !listsEveryClockMode(design)) return result;
  // A test from all-X would work from here as well. One from a state that is left for good might not.
  if (
    design.start !== 'reset' ||
    searchPairs(design, fault, startSnapshot(design), work, shouldStop).verdict === 'none'
  ) {
    workbench.prove(fault, proofAfterExhaustion(design, fault, work, shouldStop));
  }
  return result;
}

/** Each target in turn. Effort counts word evaluations of a node. */
export const exactGenerator: Generator = (workbench) => {
  if (!suitsExactSearch(workbench.design)) return;
  for (const fault of workbench.openTargets()) settle(workbench, fault, workbench.attack.effort);
};

/** The same, for as long as it settles faults about as cheaply as the model checker would. */
export const quickExactGenerator: Generator = (workbench) => {
  if (!suitsExactSearch(workbench.design)) return;
  const purse = new Purse(workbench.attack.effort, workbench.attack.effort / 2);
  for (const fault of workbench.openTargets()) {
    purse.pay(settle(workbench, fault, workbench.attack.effort).spent, !workbench.isOpen(fault));
    if (purse.isEmpty) return;
  }
};

/** The share of the effort that one fault gets, sweep by sweep. */
const SWEEPS = [1 / 512, 1 / 32, 1];
/** In evaluations of the circuit for each step of depth. A search that is wider will never get deep. */
const WIDEST = 100;
/** After so many such searches in a row, the circuit is taken to be of that kind. */
const MOST_WIDE_IN_A_ROW = 16;

/**
 * The same search, for tests of thousands of steps, as of a counter's high bits. The limit grows with each sweep, so
 * that the nearest faults come first and one long walk serves many.
 */
export const longTestGenerator: Generator = (workbench) => {
  const { design, attack } = workbench;
  const tooWide = new Set<Fault>();
  let wideInARow = 0;
  for (const share of SWEEPS) {
    const work = share * attack.effort;
    const purse = new Purse(work);
    for (const fault of workbench.openTargets()) {
      if (tooWide.has(fault)) continue;
      const result = settle(workbench, fault, work);
      const isWide = result.verdict === 'limit' && result.depth * WIDEST * design.circuit.netCount < work;
      wideInARow = isWide ? wideInARow + 1 : 0;
      if (wideInARow >= MOST_WIDE_IN_A_ROW) return;
      if (isWide) tooWide.add(fault);
      else purse.pay(result.spent, !workbench.isOpen(fault));
      if (purse.isEmpty) break;
    }
  }
};
