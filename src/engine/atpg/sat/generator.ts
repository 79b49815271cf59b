import { isCombinational } from '../../circuit/design';
import type { Generator } from '../attack';
import { initialize } from '../directed/contest';
import { Moves } from '../directed/moves';
import { findTestBySat, isNeverExposed } from './search';

/** A formula for each target in turn. Effort counts conflicts. */
export const satGenerator: Generator = (workbench) => {
  const { design, shouldStop } = workbench;
  const conflicts = workbench.attack.effort;
  const limits = { conflicts, frames: 4 + Math.ceil(Math.sqrt(conflicts)) };
  // Known values need one literal where an X needs two, and leave the solver far less to work out.
  if (!isCombinational(design)) initialize(workbench, new Moves(workbench));
  for (const fault of workbench.openTargets()) {
    workbench.appendFound(fault, (from) => {
      const result = findTestBySat(design, fault, from, limits, shouldStop);
      if (result === 'none') {
        const isRedundant = isNeverExposed(design, fault, 0, conflicts, shouldStop);
        workbench.prove(fault, isRedundant ? 'redundant' : 'frames-exhausted');
      }
      return typeof result === 'string' ? null : result;
    });
  }
};
