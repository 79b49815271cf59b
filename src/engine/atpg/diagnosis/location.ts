import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import { counted } from '../../support/words';
import { chipResponses } from './chip';
import { diagnose } from './ranking';
import { separate } from './separation';

/** Whether the steps make a chip with this fault fail, and leave no suspect that a further vector could clear. */
export function locates(
  design: Design,
  fault: Fault,
  steps: readonly Step[],
): { passed: boolean; found: string } {
  const { candidates } = diagnose(design, { steps, responses: chipResponses(design, [fault], steps) }, 0);
  if (candidates.length === 0) return { passed: false, found: 'The chip has not failed yet.' };
  const isOpen = candidates.some(
    ({ faults }) => !faults.includes(fault) && separate(design, fault, faults[0]) !== 'equivalent',
  );
  return isOpen
    ? {
        passed: false,
        found: `${counted(candidates.length, 'candidate')} are left, and a vector could still clear some.`,
      }
    : { passed: true, found: `After ${counted(steps.length, 'vector')}, only equivalent faults are left.` };
}
