import { generateTests } from '../../src/engine/atpg/flow';
import { fullScan, type Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import type { SelfTestSetup } from '../../src/engine/formats/documents/self-test-setup';
import type { Aliasing } from '../../src/engine/labs/self-test/aliasing';
import type { FoundPoints } from '../../src/engine/labs/self-test/point-search';
import type { Listed } from '../../src/engine/labs/self-test/running';
import type { SelfTestStudy } from '../../src/engine/labs/self-test/study';
import { UNDETECTED } from '../../src/engine/sim/fault-simulator';
import type { JobContext } from '../runtime/job-context';
import { selfTestLab } from './self-test';

/** Less work than this (nets × faults × patterns) is done before another worker has started. */
const SMALLEST_SHARED = 1e10;

async function selfTest(
  { circuit }: Design,
  context: JobContext<never>,
  setup: SelfTestSetup,
  listed: Listed,
): Promise<SelfTestStudy & { readonly seconds: number }> {
  const { studySelfTest, wire } = await selfTestLab();
  return { ...studySelfTest(wire(circuit, setup), listed), seconds: context.elapsedSeconds() };
}

async function aliasing(
  design: Design,
  context: JobContext<Aliasing>,
  setup: SelfTestSetup,
  listed: Listed,
  withLadder: boolean,
): Promise<Aliasing> {
  const { errorsWithLadder, faultsOf, findAliasing, wire } = await selfTestLab();
  const [wiring, { pool }] = [wire(design.circuit, setup), context];
  const isShared =
    design.circuit.netCount * faultsOf(wiring, listed).own.length * setup.patterns >= SMALLEST_SHARED;
  const errors = (faults: Int32Array): Promise<bigint[][] | null> =>
    isShared
      ? pool.run('signatureErrors', design, setup, faults, withLadder)
      : Promise.resolve(errorsWithLadder(wiring, faults, withLadder));
  const job = context.job((soFar: Aliasing) => soFar);
  return findAliasing(wiring, listed, { size: isShared ? pool.size : 1, errors }, job);
}

/** Of the faults that the patterns miss without test points, those that are proved to have no test. */
async function untestableMisses(
  { circuit }: Design,
  context: JobContext<never>,
  setup: SelfTestSetup,
  listed: Listed,
): Promise<Fault[]> {
  const { faultsOf, firstDetections, wire } = await selfTestLab();
  const [wiring, design] = [wire(circuit, setup, []), fullScan(circuit)];
  const detectedAt = firstDetections(wiring, listed);
  const faults = [...faultsOf(wiring, listed).own.filter((_, place) => detectedAt[place] === UNDETECTED)];
  if (faults.length === 0) return [];
  const job = { ...context.job((nothing: never) => nothing), report: () => undefined };
  const { proofs } = await generateTests(design, { engine: 'auto', seed: 1, faults }, job, {
    attack: (generator, attack) => context.pool.run('attack', design, generator, attack, context.momentAt(1)),
    compact: () => Promise.resolve(null),
    isLate: () => false,
  });
  return [...proofs.keys()];
}

async function testPoints(
  design: Design,
  context: JobContext<FoundPoints>,
  setup: SelfTestSetup,
  listed: Listed,
  most: number,
): Promise<FoundPoints & { readonly untestable: readonly Fault[] }> {
  const untestable = await untestableMisses(design, context as JobContext<never>, setup, listed);
  const problem = { circuit: design.circuit, setup, listed, untestable: new Set(untestable) };
  const job = context.job((found: FoundPoints) => found);
  return { ...(await (await selfTestLab()).findTestPoints(problem, most, job)), untestable };
}

export const SELF_TEST_JOBS = { selfTest, aliasing, untestableMisses, testPoints };
