// Long, cheap stretches of steps, which reach the deep states that a search of a few frames cannot.

import { makeStep, stepValues, type Step } from '../../circuit/steps';
import type { Workbench } from '../attack';
import type { Moves } from './moves';

const LENGTHS = [64, 256, 1024];

/** Steps of the sequence so far, each perturbed and held for a while. They already keep the resets quiet. */
function heldPicks({ design, random, attack: { history } }: Workbench, moves: Moves, length: number): Step[] {
  const longestHold = random.pick([2, 8, 32, 128]);
  const steps: Step[] = [];
  while (steps.length < length) {
    const picked = random.pick(history);
    // A reset that is held would keep the circuit where it starts.
    let step = picked.reset ? makeStep(design, stepValues(picked), picked.clocks) : picked;
    for (let changes = random.below(3); changes > 0; changes--) step = moves.perturbed(step);
    for (let hold = 1 + random.below(longestHold); hold > 0; hold--) steps.push(step);
  }
  return steps;
}

/** A stretch of the sequence so far, with a few changes. */
function perturbedStretch({ random, attack: { history } }: Workbench, moves: Moves, length: number): Step[] {
  const start = random.below(history.length);
  const rate = random.pick([0.01, 0.1, 0.5]);
  return history
    .slice(start, start + length)
    .map((step) => (random.chance(rate) ? moves.perturbed(step) : step));
}

/** Fresh steps in which each input is as often 1 as in a stretch of the sequence so far. */
function likeStretch({ random, attack: { history } }: Workbench, moves: Moves, length: number): Step[] {
  const start = random.below(history.length);
  const stretch = history.slice(start, start + random.pick([8, 32, 128])).map(stepValues);
  const stimulus = moves.stimulus('biased');
  const ones = stimulus.ones.map((own, input) => {
    const share = stretch.filter((values) => values[input] === '1').length / stretch.length;
    return random.chance(0.1) ? own : Math.min(0.998, Math.max(0.002, share));
  });
  return moves.randomSteps(length, { ...stimulus, ones });
}

function biased(_: Workbench, moves: Moves, length: number): Step[] {
  return moves.randomSteps(length, moves.stimulus('biased'));
}

export function burst(workbench: Workbench, moves: Moves): void {
  const { random, attack } = workbench;
  const kind =
    attack.history.length > 0
      ? random.pick([heldPicks, heldPicks, perturbedStretch, likeStretch, biased])
      : biased;
  const steps = kind(workbench, moves, Math.min(attack.effort, random.pick(LENGTHS)));
  workbench.append(
    attack.normalModeOnly
      ? steps.map((step) => makeStep(workbench.design, stepValues(step), undefined, step.reset))
      : steps,
  );
}
