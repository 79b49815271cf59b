// Inputs for 32 lanes at once. The lanes differ in how far they stray from a given step, since one circuit gets
// somewhere only with its inputs held, and another only if they change.

import type { Design } from '../../circuit/design';
import { clockModes, isClocked, makeStep, stepValues, type Clocks, type Step } from '../../circuit/steps';
import { range } from '../../support/lists';
import type { Random } from '../../support/random';
import { randomClocks } from '../random/stimulus';

export interface Move {
  /** For each controlled net, the lanes in which it is 1. */
  readonly inputs: readonly number[];
  /** For each group, the lanes in which it is pulsed. */
  readonly pulses: readonly number[];
}

/** The same generator gives the same moves again, so a walk need not store them. */
export type Moves = (random: Random) => Iterable<Move>;

/** Each lane is set with a chance of 2 to the power of minus `halvings`. */
function sparse(random: Random, halvings: number): number {
  let lanes = -1;
  for (let count = 0; count < halvings; count++) lanes &= random.word();
  return lanes;
}

function pulsesOf(design: Design, clocks: Clocks, strayLanes: number, random: Random): number[] {
  const other = strayLanes !== 0 && clockModes(design).length > 1 ? randomClocks(design, random) : clocks;
  return design.groups.map(
    (_, group) => (isClocked(group, clocks) ? ~strayLanes : 0) | (isClocked(group, other) ? strayLanes : 0),
  );
}

const wordsOf = (step: Step, random: Random): number[] =>
  Array.from(stepValues(step), (value) => (value === 'X' ? random.word() : -Number(value)));

const STEPS_BETWEEN_DRAWS = 64;

/** The first lane follows `steps`. The others slip now and then, and the upper half leave some inputs to chance. */
export function along(design: Design, steps: readonly Step[]): Moves {
  return function* (random) {
    let free: number[] = [];
    for (const [index, step] of steps.entries()) {
      const words = wordsOf(step, random);
      if (index % STEPS_BETWEEN_DRAWS === 0) free = words.map(() => sparse(random, 2) & 0xffff0000);
      yield {
        inputs: words.map((word, input) => word ^ (free[input] & random.word()) ^ (sparse(random, 8) & ~1)),
        pulses: pulsesOf(design, step.clocks, sparse(random, 4) & 0xffff0000, random),
      };
    }
  };
}

/** Every lane takes `step`, and then goes on with none, an eighth, a quarter or half of its inputs left to chance. */
export function onwardFrom(design: Design, step: Step): Moves {
  return function* (random) {
    const freeLanes = (): number =>
      (sparse(random, 3) & 0xff00) | (sparse(random, 2) & 0xff0000) | (random.word() & 0xff000000);
    const words = wordsOf(step, random);
    const [free, freeClocks] = [words.map(freeLanes), freeLanes()];
    yield { inputs: words, pulses: pulsesOf(design, step.clocks, 0, random) };
    for (;;) {
      const strays = (lanes: number): number => (lanes & random.word()) ^ (sparse(random, 6) & 0x33333333);
      yield {
        inputs: words.map((word, input) => word ^ strays(free[input])),
        pulses: pulsesOf(design, step.clocks, strays(freeClocks), random),
      };
    }
  };
}

export function stepInLane(design: Design, { inputs, pulses }: Move, lane: number): Step {
  const bit = (word: number): number => (word >> lane) & 1;
  return makeStep(
    design,
    inputs.map(bit).join(''),
    range(pulses.length).filter((group) => bit(pulses[group])),
  );
}
