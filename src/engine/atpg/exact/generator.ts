import { startSnapshot } from '../../sim/snapshot';
import type { Generator } from '../attack';
import { proofAfterExhaustion } from './equivalence';
import { suitsExactSearch } from './limits';
import { searchPairs } from './pair-search';

/** A shortest continuation for each target, or a proof. Effort counts word evaluations of a node. */
export const exactGenerator: Generator = (workbench) => {
  const { design, shouldStop } = workbench;
  const { effort } = workbench.attack;
  if (!suitsExactSearch(design)) return;
  for (const fault of workbench.openTargets()) {
    const result = searchPairs(design, fault, workbench.state([fault]), effort, shouldStop);
    if (result.verdict === 'test') workbench.append(result.steps);
    if (result.verdict !== 'none') continue;
    // A test from all-X would work from here as well. One from a reset state might not.
    if (
      design.start === 'unknown' ||
      searchPairs(design, fault, startSnapshot(design), effort, shouldStop).verdict === 'none'
    ) {
      workbench.prove(fault, proofAfterExhaustion(design, fault, effort, shouldStop));
    }
  }
};
