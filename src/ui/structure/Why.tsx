import { useState, type ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import { explain, valueOf, type Reading } from '../../engine/measures/explanation';
import type { NetMeasures } from '../../engine/measures/net-measures';
import { roughly } from '../../engine/support/words';
import { selectLine } from '../../state/workspace/selection';

/** Deeper than this, the trace goes on by selecting a net: the inspector is too narrow for more. */
const DEEPEST = 7;
const MOST_PARTS = 12;

interface Props {
  readonly design: Design;
  readonly measures: NetMeasures;
  readonly reading: Reading;
  readonly depth?: number;
}

/** A number, its rule and its arithmetic. Each part opens in the same way. */
export function Why({ design, measures, reading, depth = 0 }: Props): ReactElement {
  const [open, setOpen] = useState(depth === 0);
  const { rule, parts, combine, plus } = explain(design, measures, reading);
  const shown = parts.slice(0, MOST_PARTS);
  const values = [
    ...shown.map((part) => roughly(valueOf(measures, part))),
    ...(parts.length > MOST_PARTS ? ['…'] : []),
  ];
  const joined = combine === 'max' && parts.length > 1 ? `max(${values.join(', ')})` : values.join(' + ');
  const arithmetic =
    parts.length > 1 || (parts.length === 1 && plus > 0) ? `${joined}${plus > 0 ? ` + ${plus}` : ''} = ` : '';
  return (
    <div className="why">
      <details open={open} onToggle={(event) => (event.stopPropagation(), setOpen(event.currentTarget.open))}>
        <summary className="name">
          {reading.measure}({design.circuit.names[reading.net]}) = {open && arithmetic}
          <b>{roughly(valueOf(measures, reading))}</b>
        </summary>
        {open && <p className="muted">{rule}</p>}
        {open &&
          depth < DEEPEST &&
          shown.map((part, index) => (
            <Why key={index} {...{ design, measures }} reading={part} depth={depth + 1} />
          ))}
        {open && depth === DEEPEST && parts.length > 0 && (
          <p>
            <button onClick={() => selectLine(reading.net)}>Go on from this net</button>
          </p>
        )}
      </details>
    </div>
  );
}
