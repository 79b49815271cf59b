// The tasks on transition faults. Their code is loaded when it is first needed.

import { coverageCurve, tally, type Curve, type Tally, type TestRun } from '../../src/engine/atpg/test-run';
import { transitionRun, type TransitionRun } from '../../src/engine/atpg/transition/run';
import { planOf, type Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import { refusal, type Problem } from '../../src/engine/circuit/problems';
import type { Step } from '../../src/engine/circuit/steps';
import { collapsedTransitions, type Launch, type Pair } from '../../src/engine/circuit/transitions';
import type { Mismatches } from '../../src/engine/export/mismatches';
import type { KernelName } from '../../src/engine/sim/machine';
import type { Ending } from '../../src/engine/support/job';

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

interface PairGrading {
  readonly problems: readonly Problem[];
  readonly result?: TransitionResult | null;
  readonly mismatches?: Mismatches;
}

export const figuresOf = (run: TestRun, seconds: number): Figures => ({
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

const files = (): Promise<typeof import('../../src/engine/export/transition-tests')> =>
  import('../../src/engine/export/transition-tests');
const explanation = (): Promise<typeof import('../../src/engine/atpg/transition/explanation')> =>
  import('../../src/engine/atpg/transition/explanation');

export const TRANSITION_TASKS = {
  /** `text` is in a list so that it counts by identity. */
  async gradePairText(
    design: Design,
    [text]: readonly [string],
    launch: Launch,
    faults?: readonly Fault[],
  ): Promise<PairGrading> {
    const { value: test, problems } = (await files()).readTransitionTest(text, design, launch);
    if (test && String(test.design.scan) !== String(design.scan))
      return refusal(
        1,
        'these pairs are for another scan chain than the design’s; drop their file to take on both',
      );
    const result = test && (await gradeTransitions(test.design, launch, test.pairs, faults));
    return { problems, result, mismatches: test?.mismatches };
  },
  /** The design and the launch that a dropped file is for. */
  async placePairs(design: Design, text: string) {
    const { value: test } = (await files()).readTransitionTest(text, design);
    return test && { plan: planOf(test.design), launch: test.launch };
  },
  /** Each step begins a pair, whose free values are those of the next. */
  async yieldOfSteps(design: Design, launch: Launch, steps: readonly Step[], faults?: readonly Fault[]) {
    const pairs = steps.map((step, at): Pair => [step, steps[(at + 1) % steps.length]]);
    return (await gradeTransitions(design, launch, pairs, faults)).tally;
  },
  /** One fault by itself, under both launches. */
  async settleTransition(design: Design, fault: Fault, seed: number): Promise<Record<Launch, TransitionRun>> {
    const { generatePairs } = await import('../../src/engine/atpg/transition/flow');
    const under = (launch: Launch): Promise<TransitionRun> =>
      generatePairs(design, { launch, seed, faults: [fault] });
    return { capture: await under('capture'), shift: await under('shift') };
  },
  clashOf: async (design: Design, launch: Launch, fault: Fault) =>
    (await import('../../src/engine/atpg/transition/clash')).clashOf(design, launch, fault),
  writePairs: async (design: Design, launch: Launch, pairs: readonly Pair[], fileName: string) =>
    (await files()).exportTransitionTest({ design, launch, pairs }, fileName),
  replayPair: async (design: Design, fault: Fault, pair: Pair) =>
    (await explanation()).replayPair(design, fault, pair),
  isStuckAtRedundant: async (design: Design, fault: Fault) =>
    (await explanation()).isStuckAtRedundant(design, fault),
};
