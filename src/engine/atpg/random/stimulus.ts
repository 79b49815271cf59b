import { canReset, type Design } from '../../circuit/design';
import {
  clockModes,
  controlledNets,
  makeStep,
  valuesToText,
  type Clocks,
  type Step,
} from '../../circuit/steps';
import { range } from '../../support/lists';
import type { Random } from '../../support/random';

/** The statistics of a random sequence. */
export interface Stimulus {
  /** For each controlled net, the chance of a 1 when it takes a new value. */
  readonly ones: readonly number[];
  /** For each controlled net, the chance that it takes a new value at a step. */
  readonly changes: readonly number[];
  /** The chance that a step picks new clocks. */
  readonly clockChanges: number;
  /** The chance that new clocks are picked at random, and are not simply normal mode. */
  readonly testModes: number;
  /** The chance that a step begins with a reset, where the design has one. */
  readonly resets: number;
}

export function uniformStimulus(design: Design): Stimulus {
  const each = (chance: number): number[] => Array.from(controlledNets(design), () => chance);
  return { ones: each(0.5), changes: each(1), clockChanges: 0.5, testModes: 0.75, resets: 1 / 64 };
}

/** Some inputs nearly fixed, as a reset or an enable must be for a machine to get anywhere. */
export function biasedStimulus(design: Design, random: Random): Stimulus {
  const biasedShare = random.pick([0.1, 0.3, 0.6, 1]);
  const bias = (): number => (random.chance(biasedShare) ? random.pick([0.01, 0.1, 0.9, 0.99]) : 0.5);
  const change = random.pick([1, 1, 0.3, 0.1, 0.03]);
  const nets = [...controlledNets(design)];
  const clockChanges = random.pick([1, 0.3, 0.1]);
  return {
    ones: nets.map(bias),
    changes: nets.map(() => change),
    clockChanges,
    testModes: random.pick([0.1, 0.5, 1]),
    resets: canReset(design) ? random.pick([0, 0, 0, 1 / 256, 1 / 16]) : 0,
  };
}

export function randomClocks(design: Design, random: Random): Clocks {
  return design.anySubset
    ? range(design.groups.length).filter(() => random.chance(0.5))
    : random.pick(clockModes(design));
}

export function randomSteps(design: Design, stimulus: Stimulus, length: number, random: Random): Step[] {
  const values = new Uint8Array(stimulus.ones.length);
  let clocks: Clocks;
  return range(length).map((step) => {
    for (let index = 0; index < values.length; index++) {
      const change = stimulus.changes[index];
      if (step === 0 || change === 1 || random.chance(change))
        values[index] = Number(random.chance(stimulus.ones[index]));
    }
    if (step === 0 || random.chance(stimulus.clockChanges)) {
      clocks = random.chance(stimulus.testModes) ? randomClocks(design, random) : undefined;
    }
    return makeStep(design, valuesToText(values), clocks, canReset(design) && random.chance(stimulus.resets));
  });
}
