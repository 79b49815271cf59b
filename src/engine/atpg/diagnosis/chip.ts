// A chip with hidden faults, for playing the tester.

import type { Design } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { representative, type Fault } from '../../circuit/faults';
import { stepValues, valuesToText, type Step } from '../../circuit/steps';
import { LogicSimulator } from '../../sim/logic';
import { unknownSnapshot } from '../../sim/snapshot';
import { Random } from '../../support/random';
import { findTestBySat } from '../sat/search';
import { withSwitchedFaults } from './switched';

const LIMITS = { conflicts: 2000, frames: 1 };
const MOST_DRAWS = 200;

/** Up to `count` faults that have a test, on different lines and of different classes. */
export function drawFaults(design: Design, count: number, seed: number): Fault[] {
  const { circuit } = design;
  const drawn: Fault[] = [];
  for (const fault of new Random(seed).shuffled(faultsOfKind(circuit, 'all')).slice(0, MOST_DRAWS)) {
    if (drawn.length === count) break;
    const isLike = (other: Fault): boolean =>
      other >> 1 === fault >> 1 || representative(circuit, other) === representative(circuit, fault);
    if (!drawn.some(isLike) && Array.isArray(findTestBySat(design, fault, unknownSnapshot(design), LIMITS)))
      drawn.push(fault);
  }
  return drawn;
}

/** What a chip with all these faults at once answers to each step. */
export function chipResponses(design: Design, faults: readonly Fault[], steps: readonly Step[]): string[] {
  const simulator = new LogicSimulator(withSwitchedFaults(design, [[], faults]));
  return steps.map((step) => valuesToText(simulator.step({ inputs: `${stepValues(step)}1` })));
}
