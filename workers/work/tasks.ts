// Synchronous work on a design. A task cannot be interrupted: to cancel one, its worker is terminated.

import { clashesOf, incompatibleFaults } from '../../src/engine/atpg/packing/lower-bound';
import { explainProof } from '../../src/engine/atpg/pdr/explanation';
import { testFormula } from '../../src/engine/atpg/sat/search';
import { stateFlipFlops, type Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import { LOCAL_SOLVERS } from '../../src/engine/dft/core-search';
import { balance, partitionByFeedbackSet } from '../../src/engine/dft/fvs-partition';
import { preselect } from '../../src/engine/dft/preselection';
import { scanCyclesOf } from '../../src/engine/dft/recipe';
import { anneal, type Annealing } from '../../src/engine/graph/annealing';
import { solvePacking, type Packing } from '../../src/engine/graph/packing';
import { sGraphOf } from '../../src/engine/graph/s-graph';
import { testLengthBound } from '../../src/engine/measures/bound';
import { loopsOf } from '../../src/engine/measures/bound/condensed';
import { initializationComplexity, netMeasures } from '../../src/engine/measures/net-measures';
import { registerTestability } from '../../src/engine/measures/register-testability';
import { datapathOf } from '../../src/engine/rtl/datapath';
import { toDimacs } from '../../src/engine/sat/cnf';
import { recompute } from '../../src/engine/course/papers/recompute';
import { findShortest } from '../../src/engine/atpg/exact/shortest-tests';
import { unattended } from '../../src/engine/support/job';
import { GATED_CLOCK_TASKS } from './gated-clock';
import { PARALLEL_SAT_TASKS } from './parallel-sat/tasks';
import { DIAGNOSIS_TASKS } from './diagnosis';
import { TRANSITION_TASKS } from './transition';
import { LESSON_TASKS } from './lessons';
import { FORMAT_TASKS } from './formats';
import { FIRST_TASKS } from './first-tasks';
import { GENERATION_TASKS } from './generation-tasks';
import { PODEM_TASKS } from './podem';
import { WORKED_TASKS } from './worked';
import { SELF_TEST_TASKS } from './self-test';

export const TASKS = {
  ...DIAGNOSIS_TASKS,
  ...FORMAT_TASKS,
  ...GATED_CLOCK_TASKS,
  ...LESSON_TASKS,
  ...PARALLEL_SAT_TASKS,
  ...FIRST_TASKS,
  ...GENERATION_TASKS,
  ...PODEM_TASKS,
  ...WORKED_TASKS,
  ...TRANSITION_TASKS,
  ...SELF_TEST_TASKS,
  findShortest,
  explainProof,
  incompatibleFaults,
  clashesOf,
  recompute,
  dimacs: (design: Design, fault: Fault, frames: number) => toDimacs(testFormula(design, fault, frames)),
  partition: (design: Design, clocks: number) =>
    partitionByFeedbackSet(sGraphOf(design.circuit), clocks, [...stateFlipFlops(design)]),
  loopsOf,
  /** How many flip-flops the design must scan in all, if its groups stay as they are. */
  scanNeeded: async (design: Design) =>
    (await scanCyclesOf(design.circuit, design, { solvers: LOCAL_SOLVERS, job: unattended, effort: 1 })).plan
      .scan.length,
  analyzeRegisters: ({ circuit }: Design) => {
    const datapath = datapathOf(circuit) ?? [];
    return { registers: registerTestability(datapath), preselection: preselect(datapath) };
  },
  netMeasures,
  initializationComplexity,
  bound: testLengthBound,
  balance: (design: Design) => balance(sGraphOf(design.circuit), design.groups),
  anneal: (_: Design, problem: Annealing) => anneal(problem),
  pack: (_: Design, problem: Packing) => solvePacking(problem),
};

type Tasks = typeof TASKS;
export type TaskName = keyof Tasks;
export type TaskArguments<Name extends TaskName> = Tasks[Name] extends (
  design: Design,
  ...rest: infer Rest
) => unknown
  ? Rest
  : never;
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;
