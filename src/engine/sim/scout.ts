// Looks a word of steps ahead. A fault whose machine is in the good state matters only in a step in which it acts:
// where it changes an output or the next state. With a step to a lane, one pass finds all those steps.

import type { Step } from '../circuit/steps';
import type { Machine } from './machine';

/** Each fault keeps its differences until the next load, so this bounds the memory. */
const FAULTS_AT_ONCE = 4096;

const ignore = (): boolean => true;

/**
 * A word for each fault, with a bit for each of `steps` in which it acts on the good state, which begins as `good`.
 * The machine must be loaded again afterwards.
 */
export function actingSteps(
  machine: Machine,
  faults: Int32Array,
  good: Uint8Array,
  steps: readonly Step[],
): Int32Array {
  const from = { good, differences: new Map() };
  const states = machine.emptyStates();
  machine.load([], from, 'lane');
  steps.forEach((step, lane) => {
    machine.setStep(step);
    machine.saveLane(lane, states);
    machine.advance(ignore);
  });
  machine.setSteps(steps);
  const acts = new Int32Array(faults.length * machine.width);
  for (let first = 0; first < faults.length; first += FAULTS_AT_ONCE) {
    machine.load(faults.subarray(first, first + FAULTS_AT_ONCE), from, 'group');
    machine.setStates(states);
    machine.advance(ignore);
    machine.lanesAffected(acts, first * machine.width);
  }
  return acts;
}
