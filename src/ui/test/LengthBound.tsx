import { useMemo, type ReactElement } from 'react';
import { detectedFaults, type TestRun } from '../../engine/atpg/test-run';
import type { Design } from '../../engine/circuit/design';
import { faultName } from '../../engine/circuit/faults';
import { counted } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { selectFault } from '../../state/workspace/selection';

/** How far a test of independent steps can be from the shortest, with the faults that prove it. */
export function LengthBound({ design, run }: { design: Design; run: TestRun }): ReactElement | null {
  const detected = useMemo(() => detectedFaults(run), [run]);
  const faults = useTask('incompatibleFaults', design, detected, run.steps).value;
  if (!faults || faults.length < 2) return null;
  return (
    <details data-testid="length-bound">
      <summary>
        {faults.length === run.steps.length
          ? 'No test of these faults is shorter.'
          : `No test of these faults has fewer than ${counted(faults.length, 'vector')}.`}
      </summary>
      <p className="muted">
        Any two of the faults below need opposite values on some line, so each takes a vector of its own.
      </p>
      <p>
        {faults.map((fault) => (
          <button key={fault} className="link spaced" onClick={() => selectFault(fault)}>
            {faultName(design.circuit, fault)}
          </button>
        ))}
      </p>
    </details>
  );
}
