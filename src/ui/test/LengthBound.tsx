import { useMemo, type ReactElement } from 'react';
import { detectedFaults, type TestRun } from '../../engine/atpg/test-run';
import type { Design } from '../../engine/circuit/design';
import { faultName, type Fault } from '../../engine/circuit/faults';
import { counted } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { selectFault, useSelectedFault } from '../../state/workspace/selection';

/** How far a test of independent steps can be from the shortest, with the faults that prove it. */
export function LengthBound({ design, run }: { design: Design; run: TestRun }): ReactElement | null {
  const detected = useMemo(() => detectedFaults(run), [run]);
  const faults = useTask('incompatibleFaults', design, detected, run.steps).value;
  if (!faults || faults.length < 2) return null;
  return (
    <details
      data-testid="length-bound"
      onToggle={({ currentTarget }) => currentTarget.open && currentTarget.scrollIntoView({ block: 'start' })}
    >
      <summary>
        {faults.length === run.steps.length
          ? 'No shorter test detects as much.'
          : `No test that detects as much has fewer than ${counted(faults.length, 'vector')}.`}
      </summary>
      <Clashes {...{ design, faults }} />
    </details>
  );
}

function Clashes({ design, faults }: { design: Design; faults: readonly Fault[] }): ReactElement {
  const { circuit } = design;
  const selected = useSelectedFault();
  const fault = selected !== null && faults.includes(selected) ? selected : faults[0];
  const clashes = useTask('clashesOf', design, fault, faults).value ?? [];
  const link = (each: Fault): ReactElement => (
    <button className="link" onClick={() => selectFault(each)}>
      {faultName(circuit, each)}
    </button>
  );
  return (
    <>
      <p className="muted">
        No two of these {faults.length} faults can share a vector. Each one below needs a value that no test
        of {link(fault)} gives. Pick one for its own list.
      </p>
      <table className="clashes">
        <thead>
          <tr>
            <th>Fault</th>
            <th>Needs</th>
          </tr>
        </thead>
        <tbody>
          {clashes.map(({ other, net, value }) => (
            <tr key={other}>
              <td>{link(other)}</td>
              <td className="name">
                {circuit.names[net]} = {1 - value}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
