import { classOf, dominatedBy } from '../../../engine/circuit/fault-relations';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { counted, listed } from '../../../engine/support/words';
import type { FaultTable } from './table';

const MOST_NUMBERS = 10;

/** A list that is cut ends in "…", since "and 13 more" would read as one more number. */
function numbers(indexes: readonly number[]): string {
  const all = indexes.map((index) => String(index + 1));
  return all.length > MOST_NUMBERS
    ? `${all.slice(0, MOST_NUMBERS).join(', ')}, …`
    : `${listed(all, MOST_NUMBERS)}.`;
}

export function coverText({ cover }: Pick<FaultTable, 'cover'>): string {
  if (!cover)
    return 'These vectors are one sequence: each sets the state for the next, so none can be left out on its own.';
  const { chosen, lowerBound } = cover;
  if (chosen.length === 0) return 'No vector detects any fault.';
  const proof = lowerBound === chosen.length ? 'No fewer do.' : `No cover has fewer than ${lowerBound}.`;
  return `${counted(chosen.length, 'vector detects', 'vectors detect')} all of these: ${numbers(chosen)} ${proof}`;
}

/** The vectors that detect a fault. One that the list has dropped is told by what stands for it. */
export function detectorsText(
  { circuit, faults, detectors }: Pick<FaultTable, 'circuit' | 'faults' | 'detectors'>,
  fault: Fault,
): string {
  const equal = [fault, ...classOf(circuit, fault)].find((each) => faults.includes(each));
  if (equal === undefined) {
    const below = dominatedBy(circuit, fault).map(({ input }) => faultName(circuit, input));
    return `It is not in this list${below.length > 0 ? `. It dominates ${listed(below, 4)}` : ''}.`;
  }
  const own = detectors[faults.indexOf(equal)];
  const standIn =
    equal === fault ? '' : `In this list its equivalent ${faultName(circuit, equal)} stands for it. `;
  return own.length === 0
    ? `${standIn}No vector here detects it.`
    : `${standIn}${counted(own.length, 'vector detects', 'vectors detect')} it: ${numbers(own)}`;
}
