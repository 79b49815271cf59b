// Long work that directs a pool of workers. A job reports progress and, when stopped, returns what it has.

import { generateTests, type FlowProgress, type FlowSettings } from '../src/engine/atpg/flow';
import { coverageCurve, tally, type Curve, type Tally, type TestRun } from '../src/engine/atpg/test-run';
import type { Design } from '../src/engine/circuit/design';
import { collapsedFaults } from '../src/engine/circuit/faults';
import type { Step } from '../src/engine/circuit/steps';
import type { SearchContext } from '../src/engine/dft/optimal';
import { choosePlan, scanCyclesOf, type Choice, type Recipe } from '../src/engine/dft/recipe';
import { tradeOff, type TradeOffPoint } from '../src/engine/dft/trade-off';
import { UNDETECTED } from '../src/engine/sim/fault-simulator';
import type { KernelName } from '../src/engine/sim/machine';
import { range } from '../src/engine/support/lists';
import type { JobContext } from './job-context';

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
  readonly endedBy: 'completion' | 'time limit' | 'cancellation';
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
/** A share beyond this much work (nets × faults × steps) is split, so that progress shows. */
const LARGEST_SHARE = 1e12;

async function grade(
  design: Design,
  context: JobContext<TestProgress>,
  steps: readonly Step[],
  kernel?: KernelName,
): Promise<TestResult> {
  const faults = collapsedFaults(design.circuit);
  const run = {
    faults,
    steps,
    detectedAt: new Int32Array(faults.length).fill(UNDETECTED),
    proofs: new Map(),
  };
  const job = context.job(() => ({ phase: 'Fault simulation', ...coverageOf(run, context) }));
  const { size } = context.pool;
  const shareCount =
    size * Math.ceil((design.circuit.netCount * faults.length * steps.length) / (size * LARGEST_SHARE));
  const shares = range(shareCount).map((): number[] => []);
  faults.forEach((_, index) => shares[Math.floor(index / FAULTS_DEALT_AT_ONCE) % shareCount]?.push(index));
  const simulate = async (share: number[]): Promise<void> => {
    const detectedAt = await context.pool.run(
      'grade',
      design,
      Int32Array.from(share, (index) => faults[index]),
      steps,
      kernel,
    );
    detectedAt?.forEach((step, place) => (run.detectedAt[share[place]] = step));
    job.report(undefined);
  };
  await Promise.all(shares.filter((share) => share.length > 0).map(simulate));
  return { run, ...coverageOf(run, context), endedBy: context.endedBy() };
}

function searchContext<Progress>(
  design: Design,
  context: JobContext<Progress>,
  effort: number,
): SearchContext<Progress> {
  const { pool } = context;
  return {
    solvers: {
      anneal: (problem) => pool.run('anneal', design, problem),
      pack: (problem) => pool.run('pack', design, problem),
    },
    job: context.job((progress: Progress) => progress),
    effort,
  };
}

export const JOBS = {
  generate,
  grade,
  choose: (design: Design, context: JobContext<Choice>, recipe: Recipe, effort: number) =>
    choosePlan(design.circuit, recipe, searchContext(design, context, effort)),
  scanCycles: (design: Design, context: JobContext<Choice>) =>
    scanCyclesOf(design.circuit, design, searchContext(design, context, 1)),
  tradeOff: (design: Design, context: JobContext<readonly TradeOffPoint[]>) =>
    tradeOff(design.circuit, searchContext(design, context, 1)),
};

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;
export type JobArguments<Name extends JobName> =
  Parameters<Jobs[Name]> extends [unknown, unknown, ...infer Rest] ? Rest : never;
export type JobProgress<Name extends JobName> =
  Parameters<Jobs[Name]>[1] extends JobContext<infer Progress> ? Progress : never;
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
