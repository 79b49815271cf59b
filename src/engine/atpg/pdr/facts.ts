// What the model checker says about states. A fact is "this flip-flop is 0 (or 1) in the good (or faulty) circuit",
// and X is the absence of both. Three-valued simulation only gains from more facts, so a set of states that lead to
// a test is a cube of facts that hold, and what must be proved of such a cube is that it never holds.

import type { Fault } from '../../circuit/faults';
import { faultyState, type Snapshot } from '../../sim/snapshot';

/** 4 × flip-flop + 2 × value + 1 if in the faulty circuit. */
export type Fact = number;

/** Facts that hold together, in rising order. */
export type Cube = readonly Fact[];

/** Cubes of which none ever holds. */
export type Invariant = readonly Cube[];

/** @cheap */
export const factOf = (flipFlop: number, value: number, isFaulty: boolean): Fact =>
  4 * flipFlop + 2 * value + Number(isFaulty);
/** @cheap */
export const flipFlopOf = (fact: Fact): number => fact >> 2;
/** @cheap */
export const valueOf = (fact: Fact): number => (fact >> 1) & 1;
/** @cheap */
export const isFaulty = (fact: Fact): boolean => (fact & 1) === 1;
/**
 * The other value in the other circuit: together the two facts are a D or a D̄.
 * @cheap
 */
export const partnerOf = (fact: Fact): Fact => fact ^ 3;

export function holdsIn(snapshot: Snapshot, fault: Fault): (fact: Fact) => boolean {
  const states = [snapshot.good, faultyState(snapshot, fault)];
  return (fact) => states[fact & 1][flipFlopOf(fact)] === valueOf(fact);
}

/** The facts that an invariant rules out by themselves. */
export function singleFacts(invariant: Invariant): Fact[] {
  return invariant.flatMap((cube) => (cube.length === 1 ? cube : []));
}

export function isPartOf(part: Cube, whole: Cube): boolean {
  if (part.length > whole.length) return false;
  let at = 0;
  for (const fact of part) {
    while (at < whole.length && whole[at] < fact) at++;
    if (whole[at] !== fact) return false;
  }
  return true;
}

/** What the model checker is asked of a fault. */
export interface Question {
  readonly fault: Fault;
  readonly from: Snapshot;
  /**
   * `shows`: can it be seen at an output? `acts`: can it change an output or the next state at all? Until it does,
   * both circuits are in one state, so this is a question about the good circuit alone. It needs a start without X.
   */
  readonly asks: 'shows' | 'acts';
}
