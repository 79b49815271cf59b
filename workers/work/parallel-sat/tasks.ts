// The parallel SAT lab's tasks. All need a design under full scan.

import { literalName } from '../../../src/engine/atpg/sat/larrabee';
import type { Design } from '../../../src/engine/circuit/design';
import type { Fault } from '../../../src/engine/circuit/faults';
import {
  attemptVirtually,
  hardAmong,
  leftByPodem,
  prepare,
  studyVirtually,
} from '../../../src/engine/labs/parallel-sat/study';
import { toDimacs } from '../../../src/engine/sat/cnf';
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
  leftByPodem,
  larrabeeFormula: (design: Design, fault: Fault) => prepare(design, fault).formula,
  larrabeeDimacs,
  runPeer,
  attemptVirtually,
  studyVirtually,
};
