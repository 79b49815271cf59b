// Long work that directs a pool of workers. A job reports progress and, when stopped, returns what it has.

import { PROOFS, type Proof } from '../../src/engine/atpg/verdicts';
import type { Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import { choosePlan, scanCyclesOf, type Choice, type Recipe } from '../../src/engine/dft/recipe';
import { tradeOff, type TradeOffPoint } from '../../src/engine/dft/trade-off';
import { readFaultList } from '../../src/engine/formats/tests/fault-list';
import type { SavedTest } from '../../src/engine/formats/documents/project-file';
import { stepProblem } from '../../src/engine/formats/tests/test-file';
import { shortestTests, type ShortestTests } from '../../src/engine/atpg/exact/shortest-tests';
import type { JobContext } from '../runtime/job-context';
import { coverageOf, type Coverage, type TestProgress, type TestResult } from './coverage';
import { generate } from './generation';
import { grade } from './grading';
import { parallelSatStudy, sharedSearch } from './parallel-sat/jobs';
import { scanSelection } from './datapath';
import { PODEM_JOBS } from './podem-jobs';
import { TRANSITION_JOBS } from './transition-jobs';
import { SELF_TEST_JOBS } from './self-test-jobs';

export type { Coverage, TestProgress, TestResult };

/** A test that was saved with its project. Its detections are simulated again, and its proofs are taken as saved. */
async function regrade(
  design: Design,
  context: JobContext<TestProgress>,
  saved: SavedTest,
): Promise<TestResult> {
  const faultsIn = (list: string): Fault[] => readFaultList(list, design.circuit).value ?? [];
  const flaw = saved.steps.map((step) => stepProblem(step, design)).find(Boolean);
  if (flaw) throw new Error(`a step ${flaw}`);
  const listed = saved.sampled ?? saved.faultList;
  const graded = await grade(design, context, saved.steps, undefined, listed ? faultsIn(listed) : undefined);
  const proofs = saved.untestable.flatMap(({ proof, faults }) =>
    Object.hasOwn(PROOFS, proof) ? faultsIn(faults).map((fault) => [fault, proof as Proof] as const) : [],
  );
  const run = { ...graded.run, proofs: new Map(proofs) };
  const endedBy = graded.endedBy === 'completion' ? saved.endedBy : graded.endedBy;
  return { run, ...coverageOf(run, context), seconds: saved.seconds, endedBy };
}

export const JOBS = {
  ...PODEM_JOBS,
  ...TRANSITION_JOBS,
  ...SELF_TEST_JOBS,
  generate,
  /** The same, for a view that needs a test beside its own result and does not keep it. */
  yardstick: generate,
  grade,
  regrade,
  parallelSatStudy,
  sharedSearch,
  scanSelection,
  choose: (design: Design, context: JobContext<Choice>, recipe: Recipe, effort: number) =>
    choosePlan(design.circuit, recipe, context.searchContext(design, effort)),
  scanCycles: (design: Design, context: JobContext<Choice>) =>
    scanCyclesOf(design.circuit, design, context.searchContext(design, 1)),
  shortestTests: (design: Design, context: JobContext<ShortestTests>) =>
    shortestTests(
      design,
      context.job((found: ShortestTests) => found),
      (faults) => context.pool.run('findShortest', design, faults),
    ),
  tradeOff: (design: Design, context: JobContext<readonly TradeOffPoint[]>) =>
    tradeOff(design.circuit, context.searchContext(design, 1)),
};

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;
export type JobArguments<Name extends JobName> =
  Parameters<Jobs[Name]> extends [unknown, unknown, ...infer Rest] ? Rest : never;
export type JobProgress<Name extends JobName> =
  Parameters<Jobs[Name]>[1] extends JobContext<infer Progress> ? Progress : never;
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
