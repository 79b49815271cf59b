// Synchronous work on a design. A task cannot be interrupted: to cancel one, its worker is terminated.

import type { Attack } from '../../src/engine/atpg/attack';
import { compact, type Compaction } from '../../src/engine/atpg/compaction';
import { runAttack, type GeneratorName } from '../../src/engine/atpg/generators';
import { hint } from '../../src/engine/atpg/podem/hint';
import { replay } from '../../src/engine/atpg/podem/replay';
import { Trace, type SearchLimits } from '../../src/engine/atpg/podem/trace';
import { testFormula } from '../../src/engine/atpg/sat/search';
import { planOf, stateFlipFlops, type Design } from '../../src/engine/circuit/design';
import { collapsedFaults, type Fault } from '../../src/engine/circuit/faults';
import type { Step } from '../../src/engine/circuit/steps';
import { LOCAL_SOLVERS } from '../../src/engine/dft/core-search';
import { balance, partitionByFeedbackSet } from '../../src/engine/dft/fvs-partition';
import { preselect } from '../../src/engine/dft/preselection';
import { scanCyclesOf } from '../../src/engine/dft/recipe';
import { readTest, writeCircuit } from '../../src/engine/formats';
import { readFaultList, writeFaultList } from '../../src/engine/formats/tests/fault-list';
import { anneal, type Annealing } from '../../src/engine/graph/annealing';
import { strongComponents } from '../../src/engine/graph/digraph';
import { solvePacking, type Packing } from '../../src/engine/graph/packing';
import { sGraphOf } from '../../src/engine/graph/s-graph';
import { testLengthBound } from '../../src/engine/measures/bound';
import { loopsOf } from '../../src/engine/measures/bound/condensed';
import { initializationComplexity, netMeasures } from '../../src/engine/measures/net-measures';
import { registerTestability } from '../../src/engine/measures/register-testability';
import { groupShapes, summarize } from '../../src/engine/measures/structure';
import { datapathOf } from '../../src/engine/rtl/datapath';
import { toDimacs } from '../../src/engine/sat/cnf';
import type { OrderingName } from '../../src/engine/sat/parallel/implications';
import { grade } from '../../src/engine/sim/fault-simulator';
import type { KernelName } from '../../src/engine/sim/machine';
import { writeTestableCircuit, writeTestBench } from '../../src/engine/export/hardware';
import {
  attemptVirtually,
  hardAmong,
  prepare,
  studyVirtually,
} from '../../src/engine/labs/parallel-sat/study';
import { recompute } from '../../src/engine/course/papers/recompute';
import { findShortest } from '../../src/engine/atpg/exact/shortest-tests';
import { exportTest } from '../../src/engine/export/responses';
import { unattended } from '../../src/engine/support/job';
import { GATING_TASKS } from './gated-clock';
import { runPeer } from './parallel-sat/peer-host';
import { LESSON_TASKS } from './lessons';

/** The last search recorded, since stepping through one asks for it again and again. */
let recorded: { design: Design; key: string; trace: Trace } | null = null;

function traceOf(design: Design, fault: Fault, limits: SearchLimits): Trace {
  const key = JSON.stringify([fault, limits]);
  if (recorded?.design !== design || recorded.key !== key)
    recorded = { design, key, trace: new Trace(design, fault, limits) };
  return recorded.trace;
}

export const TASKS = {
  ...GATING_TASKS,
  ...LESSON_TASKS,
  traceSummary: (design: Design, fault: Fault, limits: SearchLimits) =>
    traceOf(design, fault, limits).summary,
  traceStep: (design: Design, fault: Fault, limits: SearchLimits, index: number) =>
    traceOf(design, fault, limits).step(index),
  /** The frames of steps `from` … `to` − 1, numbered from 1. */
  replay: (design: Design, fault: Fault, steps: readonly Step[], from: number, to: number) =>
    replay(design, fault, steps.slice(0, to), 1, from).frames,
  traceEnding: (design: Design, fault: Fault, limits: SearchLimits) => {
    const trace = traceOf(design, fault, limits);
    return { summary: trace.summary, step: trace.step(Infinity) };
  },
  hint,
  findShortest,
  hardAmong,
  larrabeeFormula: (design: Design, fault: Fault) => prepare(design, fault).formula,
  prepareFormula: (design: Design, fault: Fault, ordering: OrderingName) =>
    void prepare(design, fault).orderFor(ordering),
  runPeer,
  attemptVirtually,
  studyVirtually,
  recompute,
  dimacs: (design: Design, fault: Fault, frames: number) => toDimacs(testFormula(design, fault, frames)),
  writeTest: (design: Design, steps: readonly Step[], fileName: string) =>
    exportTest({ design, steps }, fileName),
  readFaultList: ({ circuit }: Design, text: string) => readFaultList(text, circuit),
  writeFaultList: ({ circuit }: Design, faults?: readonly Fault[]) =>
    writeFaultList(faults ?? collapsedFaults(circuit), circuit),
  partition: (design: Design, clocks: number) =>
    partitionByFeedbackSet(sGraphOf(design.circuit), clocks, [...stateFlipFlops(design)]),
  readTest: (design: Design, text: string) => {
    const { value, problems } = readTest(text, design);
    return { problems, value: value && { plan: planOf(value.design), steps: value.steps } };
  },
  sGraph: (design: Design) => {
    const graph = sGraphOf(design.circuit);
    return { ...graph, submachines: strongComponents(graph).members };
  },
  summarize: (design: Design) => summarize(design.circuit),
  groupShapes,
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
  writeCircuit: (design: Design, fileName: string) => writeCircuit(design.circuit, fileName),
  writeTestableCircuit,
  writeTestBench,
  attack: (design: Design, generator: GeneratorName, attack: Attack, deadline: number) =>
    runAttack(design, generator, attack, () => Date.now() >= deadline),
  compact: (design: Design, input: Compaction, deadline: number) =>
    compact(design, input, () => Date.now() >= deadline),
  grade: (design: Design, faults: Int32Array, steps: readonly Step[], kernel?: KernelName) =>
    grade(design, faults, steps, kernel),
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
