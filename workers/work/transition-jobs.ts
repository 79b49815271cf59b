import type { FlowProgress } from '../../src/engine/atpg/flow';
import type { TransitionSettings } from '../../src/engine/atpg/transition/flow';
import { PROOFS, type Proof } from '../../src/engine/atpg/verdicts';
import type { Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import type { SavedPairs } from '../../src/engine/formats/documents/lab-results';
import { readFaultList } from '../../src/engine/formats/tests/fault-list';
import type { JobContext } from '../runtime/job-context';
import { figuresOf, gradeTransitions, type TransitionProgress, type TransitionResult } from './transition';

async function generatePairs(
  design: Design,
  context: JobContext<TransitionProgress>,
  settings: TransitionSettings,
): Promise<TransitionResult> {
  const flow = await import('../../src/engine/atpg/transition/flow');
  const job = context.job(({ phase, run }: FlowProgress) => ({
    phase,
    ...figuresOf(run, context.elapsedSeconds()),
  }));
  const run = await flow.generatePairs(design, settings, job);
  return { run, ...figuresOf(run, context.elapsedSeconds()), endedBy: context.endedBy() };
}

/** Pairs that were saved with their project. Their detections are simulated again, and their proofs are taken as saved. */
async function regradePairs(
  design: Design,
  _: JobContext<never>,
  saved: SavedPairs,
): Promise<TransitionResult> {
  const { readTransitionTest } = await import('../../src/engine/export/transition-tests');
  const faultsIn = (list: string): Fault[] => readFaultList(list, design.circuit).value ?? [];
  const reading = saved.pairs === '' ? undefined : readTransitionTest(saved.pairs, design, saved.launch);
  if (reading?.value === null) throw new Error(reading.problems[0].message);
  const listed = saved.faultList ? faultsIn(saved.faultList) : undefined;
  const graded = await gradeTransitions(design, saved.launch, reading?.value.pairs ?? [], listed);
  const proofs = saved.untestable.flatMap(({ proof, faults }) =>
    Object.hasOwn(PROOFS, proof) ? faultsIn(faults).map((fault) => [fault, proof as Proof] as const) : [],
  );
  const run = { ...graded.run, proofs: new Map(proofs) };
  return { run, ...figuresOf(run, saved.seconds), endedBy: saved.endedBy };
}

export const TRANSITION_JOBS = { generatePairs, regradePairs };
