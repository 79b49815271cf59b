// The parallel SAT lab's tasks. All need a design under full scan.

import { literalName } from '../../../src/engine/atpg/sat/larrabee';
import type { Design } from '../../../src/engine/circuit/design';
import type { Fault } from '../../../src/engine/circuit/faults';
import {
  attemptVirtually,
  hardAmong,
  prepare,
  studyVirtually,
} from '../../../src/engine/labs/parallel-sat/study';
import { toDimacs } from '../../../src/engine/sat/cnf';
import type { OrderingName } from '../../../src/engine/sat/parallel/implications';
import { runPeer } from './peer-host';

/** Comments at its head name the variables. */
function larrabeeDimacs(design: Design, fault: Fault): string {
  const { formula } = prepare(design, fault);
  const names = formula.variables.map(
    (_, variable) => `c ${variable + 1} ${literalName(design.circuit, formula, 2 * variable)}\n`,
  );
  return names.join('') + toDimacs(formula);
}

export const PARALLEL_SAT_TASKS = {
  hardAmong,
  larrabeeFormula: (design: Design, fault: Fault) => prepare(design, fault).formula,
  larrabeeDimacs,
  prepareFormula: (design: Design, fault: Fault, ordering: OrderingName) =>
    void prepare(design, fault).orderFor(ordering),
  runPeer,
  attemptVirtually,
  studyVirtually,
};
