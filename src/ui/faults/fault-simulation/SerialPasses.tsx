import type { ReactElement } from 'react';
import type { Worksheet } from '../../../engine/course/worked/fault-simulation/worksheet';
import { counted } from '../../../engine/support/words';
import { useShownFaults } from '../../../state/features/worked';
import { plainDesign, useCircuit } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { FaultChips } from '../shared/FaultChips';
import { useExercise } from './methods';

/** The passes are listed a page at a time, so that a click moves no chip. */
const PAGE = 40;

/** A chip for each pass of serial simulation, with what the passes before the present one have found. */
export function SerialPasses({ machines, shown }: NonNullable<Worksheet['passes']>): ReactElement {
  const [circuit, { faults }, exercise] = [useCircuit(), useShownFaults(), useExercise()];
  const comparison = useTask('compareMethods', plainDesign(circuit), faults, exercise).value;
  const detected = new Set(comparison && 'outcomes' in comparison ? comparison.outcomes.serial.detected : []);
  const [done, first] = [new Set(machines.slice(0, shown).flat()), shown - (shown % PAGE)];
  const found = [...done].filter((fault) => detected.has(fault)).length;
  return (
    <div className="scroller serial-passes" role="group" aria-label="Passes">
      <p className="muted">
        A pass for each fault.{' '}
        {comparison && shown > 0 && `Those before this one detect ${counted(found, 'fault')}, in bold.`}
      </p>
      <FaultChips
        faults={machines.slice(first, first + PAGE).flat()}
        classOf={(fault) =>
          machines[shown].includes(fault)
            ? 'in-hand'
            : !done.has(fault)
              ? 'to-come'
              : detected.has(fault) && 'new'
        }
      />
    </div>
  );
}
