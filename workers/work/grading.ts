// Fault simulation of one sequence, with the faults shared among workers.

import type { Design } from '../../src/engine/circuit/design';
import { collapsedFaults, type Fault } from '../../src/engine/circuit/faults';
import type { Step } from '../../src/engine/circuit/steps';
import { FaultSimulator, UNDETECTED } from '../../src/engine/sim/fault-simulator';
import type { KernelName } from '../../src/engine/sim/machine';
import { range } from '../../src/engine/support/lists';
import type { JobContext } from '../runtime/job-context';
import { coverageOf, type TestProgress, type TestResult } from './coverage';

/** Neighbouring faults simulate best together, and dealing out such runs in turn evens the load. */
const FAULTS_DEALT_AT_ONCE = 128;
/** Less work than this (nets × faults × steps) is done before another worker has started. */
const SMALLEST_SHARE = 2e10;

/** The caller's own thread counts as one of the workers: it takes a share, and reports progress from it. */
export async function grade(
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
  const affordable = Math.floor((design.circuit.netCount * faults.length * steps.length) / SMALLEST_SHARE);
  const shares = range(Math.max(1, Math.min(context.pool.size, affordable))).map((): number[] => []);
  for (let index = 0; index < faults.length; index++)
    shares[Math.floor(index / FAULTS_DEALT_AT_ONCE) % shares.length].push(index);
  const faultsOf = (share: number[]): Int32Array => Int32Array.from(share.map((index) => faults[index]));
  const record = (share: number[], detectedAt: Int32Array | null): void => {
    for (let place = 0; detectedAt && place < share.length; place++)
      run.detectedAt[share[place]] = detectedAt[place];
  };

  // The first share has the faults on the inputs, which tend to be the busiest. It stays here, where no start is awaited.
  const [own, ...others] = shares;
  const elsewhere = others.map(async (share) =>
    record(share, await context.pool.run('grade', design, faultsOf(share), steps, kernel)),
  );
  const here = async (): Promise<void> => {
    const simulator = new FaultSimulator(design, kernel).start(faultsOf(own));
    const job = context.job(() => {
      record(own, simulator.detectedAt);
      return { phase: 'Fault simulation', ...coverageOf(run, context) };
    });
    for (const slices = simulator.applyInSlices(steps); !(await job.stopped()) && !slices.next().done;)
      job.report(undefined);
    record(own, simulator.detectedAt);
  };
  await Promise.all([...elsewhere, here()]);
  return { run, ...coverageOf(run, context), endedBy: context.endedBy() };
}
