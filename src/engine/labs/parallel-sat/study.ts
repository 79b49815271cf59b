// The experiment of the parallel SAT paper: each hard fault on one processor, on N, and by clause learning.
// All functions here need a design under full scan.

import { larrabeeFormula, type LarrabeeFormula } from '../../atpg/sat/larrabee';
import type { Status } from '../../atpg/test-run';
import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { X } from '../../circuit/gates';
import { controlledIndexes, controlledNets, makeStep, valuesToText } from '../../circuit/steps';
import { decidingPeer, handOversIn, loadOf, messagesIn, type Attempt } from '../../sat/parallel/attempt';
import {
  implicationGraph,
  ordered,
  ORDERINGS,
  type ImplicationGraph,
  type OrderingName,
} from '../../sat/parallel/implications';
import type { Sharing } from '../../sat/parallel/peer';
import { runVirtually } from '../../sat/parallel/virtual';
import { Solver } from '../../sat/solver';
import { FaultSimulator } from '../../sim/fault-simulator';
import { sum } from '../../support/lists';
import { memo } from '../../support/memo';
import type { LabSettings } from './settings';

export { hardAmong, leftByPodem } from './hard-faults';
export { DEFAULT_LAB, MOST_PROCESSORS, PAPER_LAB, type LabSettings } from './settings';

const LEARNING_CONFLICTS = 200_000;

interface Prepared {
  readonly formula: LarrabeeFormula;
  readonly graph: ImplicationGraph;
  orderFor(ordering: OrderingName): Int32Array;
}

let last: { design: Design; fault: Fault; prepared: Prepared } | null = null;

/** A fault's formula, kept while it is worked on. As in the paper, making it is not timed. */
export function prepare(design: Design, fault: Fault): Prepared {
  if (last?.design !== design || last.fault !== fault) {
    const formula = larrabeeFormula(design.circuit, fault);
    const graph = implicationGraph(formula);
    const orders: Partial<Record<OrderingName, Int32Array>> = {};
    last = {
      design,
      fault,
      prepared: { formula, graph, orderFor: (name) => (orders[name] ??= ordered(graph, name)) },
    };
  }
  return last.prepared;
}

export function attemptVirtually(
  design: Design,
  fault: Fault,
  ordering: OrderingName,
  sharing: Sharing,
  mostDeadEnds = 0,
): Attempt {
  const { graph, orderFor } = prepare(design, fault);
  return runVirtually(graph, orderFor(ordering), ordering, sharing, mostDeadEnds);
}

/** Tries each ordering until one does not time out. */
export async function tryOrderings(
  attempt: (ordering: OrderingName) => Promise<Attempt>,
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  for (const ordering of ORDERINGS) {
    attempts.push(await attempt(ordering));
    if (attempts[attempts.length - 1].verdict !== 'timed out') break;
  }
  return attempts;
}

const simulatorOf = memo((design: Design) => new FaultSimulator(design));

/** A model counts as a detection only if the fault simulator agrees: it may rely on an undriven net. */
function statusOfModel(design: Design, fault: Fault, valueOf: (variable: number) => number): Status {
  const values = new Uint8Array(controlledNets(design).length).fill(X);
  prepare(design, fault).formula.variables.forEach(({ part, net, helper }, variable) => {
    if (part === 'good' && !helper && net < values.length)
      values[controlledIndexes(design)[net]] = valueOf(variable);
  });
  return simulatorOf(design)
    .start([fault])
    .apply([makeStep(design, valuesToText(values), undefined)]) > 0
    ? 'detected'
    : 'aborted';
}

export interface SolverResult {
  readonly status: Status;
  readonly time: number;
}

export interface PaperResult extends SolverResult {
  /** The ordering that settled the fault. */
  readonly ordering: OrderingName | null;
  readonly handOvers: number;
  readonly messages: number;
  readonly busy: number;
  readonly available: number;
}

export function resultOf(design: Design, fault: Fault, attempts: readonly Attempt[]): PaperResult {
  const { verdict, ordering, peers } = attempts[attempts.length - 1];
  const model = verdict === 'solved' ? decidingPeer(peers)?.model : undefined;
  const status = model
    ? statusOfModel(design, fault, (variable) => model[variable])
    : verdict === 'unsatisfiable'
      ? 'untestable'
      : 'aborted';
  const total = (measure: (attempt: Attempt) => number): number => sum(attempts.map(measure));
  return {
    status,
    ordering: status === 'aborted' ? null : ordering,
    time: total(({ time }) => time),
    handOvers: total(handOversIn),
    messages: total(messagesIn),
    busy: total((attempt) => loadOf(attempt).busy),
    available: total((attempt) => loadOf(attempt).available),
  };
}

const solver = new Solver();

/** The clause-learning solver on the same formula. Its steps are literals propagated. */
export function solveByLearning(design: Design, fault: Fault, simulated: boolean): SolverResult {
  const { variableCount, clauses } = prepare(design, fault).formula;
  solver.reset();
  const literals = Array.from({ length: variableCount }, () => solver.newLiteral());
  for (const clause of clauses)
    solver.addClause(clause.map((literal) => literals[literal >> 1] ^ (literal & 1)));
  const start = performance.now();
  const answer = solver.solve([], LEARNING_CONFLICTS);
  const time = simulated ? solver.propagations : performance.now() - start;
  if (answer !== 'satisfiable')
    return { time, status: answer === 'unsatisfiable' ? 'untestable' : 'aborted' };
  return {
    time,
    status: statusOfModel(design, fault, (variable) => Number(solver.isTrue(literals[variable]))),
  };
}

export interface FaultResult {
  readonly fault: Fault;
  readonly single: PaperResult;
  readonly parallel: PaperResult;
  /** One processor with N times the time-out, and so with the work of all N. Older projects lack it. */
  readonly patient?: PaperResult;
  readonly learning: SolverResult;
}

/** `attempt` runs one ordering, on real processors or on virtual ones. */
export async function studyFault(
  design: Design,
  fault: Fault,
  settings: LabSettings,
  attempt: (ordering: OrderingName, sharing: Sharing) => Promise<Attempt>,
): Promise<FaultResult> {
  const { processors, timeOut, simulated } = settings;
  const resultWith = async (changes: Partial<Sharing>): Promise<PaperResult> =>
    resultOf(design, fault, await tryOrderings((ordering) => attempt(ordering, { ...settings, ...changes })));
  const single = await resultWith({ processors: 1 });
  const parallel = processors > 1 ? await resultWith({}) : single;
  // More time changes nothing for a search that met no time-out.
  const patient =
    processors > 1 && single.ordering !== ORDERINGS[0]
      ? await resultWith({ processors: 1, timeOut: processors * timeOut })
      : single;
  return { fault, single, parallel, patient, learning: solveByLearning(design, fault, simulated) };
}

export function studyVirtually(design: Design, fault: Fault, settings: LabSettings): Promise<FaultResult> {
  return studyFault(design, fault, settings, (ordering, sharing) =>
    Promise.resolve(attemptVirtually(design, fault, ordering, sharing)),
  );
}
