// Telling faults apart. With one fault at each position of a switch, a vector that separates the two is a test of the
// switch being stuck, and a proof that it has none shows that the faults are equivalent.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { makeStep, valuesToText, type Step } from '../../circuit/steps';
import { differ, LogicSimulator } from '../../sim/logic';
import { unknownSnapshot } from '../../sim/snapshot';
import { Random } from '../../support/random';
import { findTestBySat } from '../sat/search';
import { withSwitchedFaults } from './switched';

const LIMITS = { conflicts: 200_000, frames: 1 };

export interface Separation {
  readonly step: Step;
  /** Of the circuit with each fault. */
  readonly responses: readonly [string, string];
  /** The first place in them at which they differ. */
  readonly place: number;
}

const responseTo = (design: Design, fault: Fault, step: Step): Uint8Array =>
  new LogicSimulator(design, fault).step(step);

/** `equivalent` is a proof. Needs a design in which every flip-flop is scanned. */
export function separate(design: Design, one: Fault, other: Fault): Separation | 'equivalent' | 'limit' {
  const switched = withSwitchedFaults(design, [[one], [other]]);
  const switchNet = switched.circuit.inputCount - 1;
  const found = findTestBySat(switched, 2 * switchNet, unknownSnapshot(switched), LIMITS);
  if (typeof found === 'string') return found === 'none' ? 'equivalent' : found;
  const random = new Random(one, other);
  const values = found[0].inputs.slice(0, switchNet).replaceAll('X', () => String(random.word() & 1));
  const step = makeStep(design, values, undefined);
  const [first, second] = [one, other].map((fault) => responseTo(design, fault, step));
  const place = first.findIndex((value, at) => differ(value, second[at]));
  if (place < 0) throw new Error('the solver’s vector does not separate the two faults');
  return { step, responses: [valuesToText(first), valuesToText(second)], place };
}

export interface Resolution {
  /** No vector tells a group's members from its first. Faults on which the solver gave up stand alone. */
  readonly twins: readonly (readonly Fault[])[];
  /** Together, these tell every group from every other, but for the `undecided` pairs. */
  readonly steps: readonly Step[];
  readonly undecided: number;
}

/** Sorts faults into those that some vector tells apart and those that none does. */
export function resolve(design: Design, faults: readonly Fault[]): Resolution {
  const twins: Fault[][] = [];
  const steps: Step[] = [];
  let undecided = 0;
  const responses = new Map(faults.map((fault) => [fault, [] as Uint8Array[]]));
  const responseAt = (fault: Fault, step: number): Uint8Array =>
    ((responses.get(fault) ?? [])[step] ??= responseTo(design, fault, steps[step]));
  const areTwins = (one: Fault, other: Fault): boolean => {
    const differAt = (step: number): boolean => {
      const [first, second] = [responseAt(one, step), responseAt(other, step)];
      return first.some((value, at) => differ(value, second[at]));
    };
    if (steps.some((_, step) => differAt(step))) return false;
    const found = separate(design, one, other);
    if (found === 'limit') undecided++;
    else if (found !== 'equivalent') steps.push(found.step);
    return found === 'equivalent';
  };
  for (const fault of faults) {
    const own = twins.find(([first]) => areTwins(first, fault));
    if (own) own.push(fault);
    else twins.push([fault]);
  }
  return { twins, steps, undecided };
}
