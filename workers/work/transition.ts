// Transition faults. Their code is loaded when it is first needed.

import type { FlowProgress } from '../../src/engine/atpg/flow';
import { coverageCurve, tally, type Curve, type Tally, type TestRun } from '../../src/engine/atpg/test-run';
import type { TransitionSettings } from '../../src/engine/atpg/transition/flow';
import { transitionRun, type TransitionRun } from '../../src/engine/atpg/transition/run';
import { planOf, type Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import { collapsedTransitions, type Launch, type Pair } from '../../src/engine/circuit/transitions';
import type { KernelName } from '../../src/engine/sim/machine';
import type { Ending } from '../../src/engine/support/job';
import type { JobContext } from '../runtime/job-context';

interface Figures {
  readonly tally: Tally;
  readonly curve: Curve;
  readonly seconds: number;
}

export interface TransitionProgress extends Figures {
  readonly phase: string;
}

export interface TransitionResult extends Figures {
  readonly run: TransitionRun;
  readonly endedBy: Ending;
}

const figuresOf = (run: TestRun, seconds: number): Figures => ({
  tally: tally(run),
  curve: coverageCurve(run),
  seconds,
});

export async function gradeTransitions(
  design: Design,
  launch: Launch,
  pairs: readonly Pair[],
  listed?: readonly Fault[],
  kernel?: KernelName,
): Promise<TransitionResult> {
  const { gradePairs } = await import('../../src/engine/sim/transition-simulator');
  const [startedAt, faults] = [Date.now(), Int32Array.from(listed ?? collapsedTransitions(design.circuit))];
  const run = transitionRun(launch, faults, pairs, gradePairs(design, launch, faults, pairs, kernel));
  return { run, ...figuresOf(run, (Date.now() - startedAt) / 1000), endedBy: 'completion' };
}

export const TRANSITION_JOBS = {
  async generatePairs(
    design: Design,
    context: JobContext<TransitionProgress>,
    settings: TransitionSettings,
  ): Promise<TransitionResult> {
    const { generatePairs } = await import('../../src/engine/atpg/transition/flow');
    const job = context.job(({ phase, run }: FlowProgress) => ({ phase, ...figuresOf(run, context.elapsedSeconds()) }));
    const run = await generatePairs(design, settings, job);
    return { run, ...figuresOf(run, context.elapsedSeconds()), endedBy: context.endedBy() };
  },
};

const files = (): Promise<typeof import('../../src/engine/export/transition-tests')> =>
  import('../../src/engine/export/transition-tests');
const explanation = (): Promise<typeof import('../../src/engine/atpg/transition/explanation')> =>
  import('../../src/engine/atpg/transition/explanation');

export const TRANSITION_TASKS = {
  /** `text` is in a list so that it counts by identity. */
  async gradePairText(design: Design, [text]: readonly [string], launch: Launch, faults?: readonly Fault[]) {
    const { value: test, problems } = (await files()).readTransitionTest(text, design, launch);
    const result = test && (await gradeTransitions(test.design, launch, test.pairs, faults));
    return { problems, result, mismatches: test?.mismatches };
  },
  /** The design and the launch that a dropped file is for. */
  async placePairs(design: Design, text: string) {
    const { value: test } = (await files()).readTransitionTest(text, design);
    return test && { plan: planOf(test.design), launch: test.launch };
  },
  writePairs: async (design: Design, launch: Launch, pairs: readonly Pair[], fileName: string) =>
    (await files()).exportTransitionTest({ design, launch, pairs }, fileName),
  replayPair: async (design: Design, fault: Fault, pair: Pair) => (await explanation()).replayPair(design, fault, pair),
  isStuckAtRedundant: async (design: Design, fault: Fault) => (await explanation()).isStuckAtRedundant(design, fault),
};
