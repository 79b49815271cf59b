// Exact sequential redundancy removal, from the reset state, for any circuit whose states can be enumerated.

import type { Circuit } from '../../circuit/circuit';
import { faultName, faultNamed, type Fault } from '../../circuit/faults';
import { withLineTied } from '../../circuit/simplify';
import { whyNoHardware, type Machine } from './machine';
import { searchFor, testMachine, type Sequence, type TestSet } from './testing';

export interface Removal {
  /** The circuit in which `fault` was proved untestable. */
  readonly circuit: Circuit;
  readonly fault: Fault;
}

export interface Irredundant {
  readonly machine: Machine;
  readonly removals: readonly Removal[];
  readonly tests: TestSet;
}

/**
 * Removes one untestable fault at a time. Each removal can make the others testable, so each is proved again on
 * the circuit as it then is; and it can make new ones, so the rounds go on until one finds none.
 */
export function removeRedundancy(
  start: Machine,
  mayRemove: (circuit: Circuit, fault: Fault) => boolean = () => true,
  given: readonly Sequence[] = [],
): Irredundant {
  const removals: Removal[] = [];
  let machine = start;
  for (let known = given; ;) {
    const tests = testMachine(machine, known);
    const { circuit: tested } = machine;
    const suspects = tests.untestable
      .filter((fault) => mayRemove(tested, fault))
      .map((fault) => faultName(tested, fault));
    // The earlier rounds' tests only save time; the last word is a test set made for this circuit.
    if (suspects.length === 0)
      return { machine, removals, tests: known === given ? tests : testMachine(machine, given) };
    // From the outputs backwards, so that one removal takes a whole cone with it.
    for (const name of suspects.toReversed()) {
      const { circuit } = machine;
      const fault = faultNamed(circuit, name);
      if (fault === null || whyNoHardware(circuit, fault) || searchFor(machine, fault) !== 'untestable')
        continue;
      removals.push({ circuit, fault });
      machine = { ...machine, circuit: withLineTied(circuit, fault) };
    }
    if (machine.circuit === tested) return { machine, removals, tests };
    known = tests.sequences;
  }
}
