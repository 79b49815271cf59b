import { useMemo, type ReactElement } from 'react';
import { detectedFaults, type TestRun } from '../../engine/atpg/test-run';
import { isCombinational, type Design } from '../../engine/circuit/design';
import { faultName, type Fault } from '../../engine/circuit/faults';
import { counted } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { selectFault, useSelectedFault } from '../../state/workspace/selection';

const NO_STEPS: TestRun['steps'] = [];

/** Two or more detected faults that need a step each, once they are known. Only independent steps have such. */
export function useIncompatibleFaults(design: Design, run?: TestRun): readonly Fault[] | undefined {
  const detected = useMemo(() => (run ? detectedFaults(run) : []), [run]);
  const asked = run && isCombinational(design) ? design : null;
  const faults = useTask('incompatibleFaults', asked, detected, run?.steps ?? NO_STEPS).value;
  return faults && faults.length >= 2 ? faults : undefined;
}

interface Props {
  readonly design: Design;
  readonly faults: readonly Fault[];
  readonly length: number;
}

/** How far a test of independent steps can be from the shortest, with the faults that prove it. */
export function LengthBound({ design, faults, length }: Props): ReactElement {
  return (
    <details
      data-testid="length-bound"
      onToggle={({ currentTarget }) => currentTarget.open && currentTarget.scrollIntoView({ block: 'start' })}
    >
      <summary>
        {faults.length === length
          ? 'No shorter test detects as much.'
          : `No test that detects as much has fewer than ${counted(faults.length, 'vector')}.`}
      </summary>
      <Clashes {...{ design, faults, length }} />
    </details>
  );
}

function Clashes({ design, faults, length }: Props): ReactElement {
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
        No two of these {faults.length} faults can share a vector, since each pair needs opposite values on
        some net.{faults.length < length && ` So the shortest test has from ${faults.length} to ${length}.`}{' '}
        Here each is set against {link(fault)}; pick another for its own pairs.
      </p>
      <table className="clashes">
        <thead>
          <tr>
            <th>Fault</th>
            <th>Needs</th>
            <th>Against</th>
          </tr>
        </thead>
        <tbody>
          {clashes.map(({ other, net, value }) => (
            <tr key={other}>
              <td>{link(other)}</td>
              <td className="name">
                {circuit.names[net]} = {1 - value}
              </td>
              <td className="name">
                {circuit.names[net]} = {value}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
