import type { ReactElement } from 'react';
import type { Mismatches as Found } from '../../engine/export/mismatches';
import { counted } from '../../engine/support/words';

const MOST_SHOWN = 3;

/** How the responses that came with the vectors compare with the circuit's. */
export function Mismatches({
  mismatches: { count, compared, first },
  onDiagnose,
}: {
  mismatches: Found;
  onDiagnose?: () => void;
}): ReactElement {
  if (count === 0)
    return (
      <p data-testid="mismatches">
        No mismatch: the circuit gives all {counted(compared, 'response')} of the file.
      </p>
    );
  return (
    <div data-testid="mismatches" role="alert">
      <p className="error">
        {counted(count, 'mismatch', 'mismatches')} among the file’s {counted(compared, 'response')}.
      </p>
      {first.slice(0, MOST_SHOWN).map(({ line, message }, index) => (
        <p key={index} className="muted">
          Line {line}: {message}.
        </p>
      ))}
      {onDiagnose && <button onClick={onDiagnose}>Diagnose them as a chip’s</button>}
    </div>
  );
}
