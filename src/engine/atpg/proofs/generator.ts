import { isCombinational } from '../../circuit/design';
import type { Generator } from '../attack';
import { isNeverExposed } from '../sat/search';
import { structuralProof } from './structural';

const LEAD_INS = [1, 3];

export const structuralProver: Generator = (workbench) => {
  for (const fault of workbench.openTargets()) {
    const proof = structuralProof(workbench.design, fault);
    if (proof) workbench.prove(fault, proof);
  }
};

/** Effort counts conflicts. */
export const redundancyProver: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  for (const fault of workbench.openTargets()) {
    if (isNeverExposed(design, fault, 0, attack.effort, shouldStop)) workbench.prove(fault, 'redundant');
  }
};

/** Effort counts conflicts. */
export const illegalStateProver: Generator = (workbench) => {
  const { design, attack, shouldStop } = workbench;
  if (design.start !== 'unknown' || isCombinational(design)) return;
  for (const fault of workbench.openTargets()) {
    if (LEAD_INS.some((leadIn) => isNeverExposed(design, fault, leadIn, attack.effort, shouldStop)))
      workbench.prove(fault, 'illegal-state');
  }
};
