// Long work that directs a pool of workers. A job reports progress and, when stopped, returns what it has.

import { generateTests, type FlowProgress, type FlowSettings } from '../../src/engine/atpg/flow';
import { coverageCurve, tally, type Curve, type Tally, type TestRun } from '../../src/engine/atpg/test-run';
import { PROOFS, type Proof } from '../../src/engine/atpg/verdicts';
import type { Design } from '../../src/engine/circuit/design';
import { collapsedFaults, type Fault } from '../../src/engine/circuit/faults';
import type { Step } from '../../src/engine/circuit/steps';
import { choosePlan, scanCyclesOf, type Choice, type Recipe } from '../../src/engine/dft/recipe';
import { tradeOff, type TradeOffPoint } from '../../src/engine/dft/trade-off';
import { readFaultList } from '../../src/engine/formats/tests/fault-list';
import type { SavedTest } from '../../src/engine/formats/documents/project-file';
import { stepProblem } from '../../src/engine/formats/tests/test-file';
import { FaultSimulator, slicesOf, UNDETECTED } from '../../src/engine/sim/fault-simulator';
import type { KernelName } from '../../src/engine/sim/machine';
import { shortestTests, type ShortestTests } from '../../src/engine/atpg/exact/shortest-tests';
import type { Ending } from '../../src/engine/support/job';
import { range } from '../../src/engine/support/lists';
import type { JobContext } from '../runtime/job-context';
import { parallelSatStudy, sharedSearch } from './parallel-sat/jobs';
import { scanSelection } from './datapath';
import { PODEM_JOBS } from './podem-jobs';
import { TRANSITION_JOBS } from './transition-jobs';
import { SELF_TEST_JOBS } from './self-test-jobs';

export interface Coverage {
  readonly tally: Tally;
  readonly curve: Curve;
  readonly seconds: number;
}

export interface TestProgress extends Coverage {
  readonly phase: string;
}

export interface TestResult extends Coverage {
  readonly run: TestRun;
  readonly endedBy: Ending;
}

const SEARCH_SHARE = 0.85;

function coverageOf(run: TestRun, context: JobContext<never>): Coverage {
  return { tally: tally(run), curve: coverageCurve(run), seconds: context.elapsedSeconds() };
}

async function generate(
  design: Design,
  context: JobContext<TestProgress>,
  settings: FlowSettings,
): Promise<TestResult> {
  const job = context.job(({ phase, run }: FlowProgress) => ({ phase, ...coverageOf(run, context) }));
  // With a time limit, the searches end early enough to leave some of it for compaction.
  const searchDeadline = context.momentAt(SEARCH_SHARE);
  let wasLate = false;
  const run = await generateTests(design, settings, job, {
    attack: (generator, attack) => context.pool.run('attack', design, generator, attack, searchDeadline),
    compact: (input) => context.pool.run('compact', design, input, context.momentAt(1)),
    isLate: () => (wasLate ||= Date.now() >= searchDeadline),
  });
  if (wasLate) context.runOutOfTime();
  return { run, ...coverageOf(run, context), endedBy: context.endedBy() };
}

/** Neighbouring faults simulate best together, and dealing out such runs in turn evens the load. */
const FAULTS_DEALT_AT_ONCE = 128;
/** Less work than this (nets × faults × steps) is done before another worker has started. */
const SMALLEST_SHARE = 2e10;

/** The caller's own thread counts as one of the workers: it takes a share, and reports progress from it. */
async function grade(
  design: Design,
  context: JobContext<TestProgress>,
  steps: readonly Step[],
  kernel?: KernelName,
  listed?: readonly Fault[],
): Promise<TestResult> {
  const faults = listed ? Int32Array.from(listed) : collapsedFaults(design.circuit);
  const run = {
    faults,
    steps,
    detectedAt: new Int32Array(faults.length).fill(UNDETECTED),
    proofs: new Map(),
  };
  const job = context.job(() => ({ phase: 'Fault simulation', ...coverageOf(run, context) }));
  const affordable = Math.floor((design.circuit.netCount * faults.length * steps.length) / SMALLEST_SHARE);
  const shares = range(Math.max(1, Math.min(context.pool.size, affordable))).map((): number[] => []);
  faults.forEach((_, index) => shares[Math.floor(index / FAULTS_DEALT_AT_ONCE) % shares.length].push(index));
  const faultsOf = (share: number[]): Int32Array => Int32Array.from(share, (index) => faults[index]);
  const record = (share: number[], detectedAt: Int32Array | null): void =>
    detectedAt?.forEach((step, place) => (run.detectedAt[share[place]] = step));

  // The first share has the faults on the inputs, which tend to be the busiest, so it goes to a thread with no other duty.
  const [own, ...others] = shares.toReversed();
  const elsewhere = others.map(async (share) =>
    record(share, await context.pool.run('grade', design, faultsOf(share), steps, kernel)),
  );
  const here = async (): Promise<void> => {
    const simulator = new FaultSimulator(design, kernel).start(faultsOf(own));
    for (const slice of slicesOf(design, steps)) {
      if (await job.stopped()) break;
      if (simulator.apply(slice) > 0) record(own, simulator.detectedAt);
      job.report(undefined);
    }
  };
  await Promise.all([...elsewhere, here()]);
  return { run, ...coverageOf(run, context), endedBy: context.endedBy() };
}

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
