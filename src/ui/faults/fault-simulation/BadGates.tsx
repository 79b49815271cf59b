import { useState, type ReactElement } from 'react';
import { faultName } from '../../../engine/circuit/faults';
import type { GateCopy } from '../../../engine/course/worked/fault-simulation/concurrent';
import type { Entry } from '../../../engine/course/worked/fault-simulation/worksheet';
import { useCircuit } from '../../../state/project/document';
import { selectFault, useSelectedFault } from '../../../state/workspace/selection';
import { classes } from '../../kit/text';
import { GateSymbol } from '../../pictures/schematic/symbols';
import { FaultChips } from '../shared/FaultChips';
import { folded } from '../shared/folding';

const [WIDTH, PITCH] = [28, 11];

type Props = NonNullable<Entry['gates']> & { readonly type: number; readonly limit: number };

/** A good gate and its list. The visible come first, and those that no event has touched are pale. */
export function BadGates({ good, bad, converged, type, limit }: Props): ReactElement {
  const [circuit, selected] = [useCircuit(), useSelectedFault()];
  const [isUnfolded, setUnfolded] = useState(false);
  const sorted = bad.toSorted((a, b) => Number(a.output === good.output) - Number(b.output === good.output));
  const shown = isUnfolded ? sorted : folded(sorted, limit, ({ fault }) => fault === selected);
  return (
    <div className="bad-gates">
      <span className={classes('copy good', good.isKept && 'kept')}>
        <Copy {...{ type, good }} copy={good} />
        good
      </span>
      {shown.map((copy) => (
        <button
          key={copy.fault}
          className={classes('copy', copy.output !== good.output && 'visible', copy.isKept && 'kept')}
          aria-pressed={copy.fault === selected}
          onClick={() => selectFault(copy.fault)}
        >
          <Copy {...{ type, good, copy }} />
          {faultName(circuit, copy.fault)}
        </button>
      ))}
      {shown.length < sorted.length && (
        <button className="fault-chip more" onClick={() => setUnfolded(true)}>
          {sorted.length - shown.length} more
        </button>
      )}
      {converged.length > 0 && (
        <p className="converged">
          converged: <FaultChips faults={converged} limit={limit} />
        </p>
      )}
    </div>
  );
}

function Copy({ type, copy, good }: { type: number; copy: GateCopy; good: GateCopy }): ReactElement {
  const height = Math.max(2, copy.inputs.length) * PITCH;
  const pinYs = [...copy.inputs].map((_, at) => height / 2 + (at - (copy.inputs.length - 1) / 2) * PITCH);
  return (
    <svg
      className="part gate"
      role="img"
      aria-label={`${copy.inputs} gives ${copy.output}`}
      viewBox={`-11 -1 ${WIDTH + 22} ${height + 2}`}
      style={{ width: `${(WIDTH + 22) / 10}rem` }}
    >
      <GateSymbol {...{ type, height, pinYs }} width={WIDTH} />
      {pinYs.map((y, at) => (
        <text key={at} x={-9} y={y} className={classes(copy.inputs[at] !== good.inputs[at] && 'differs')}>
          {copy.inputs[at]}
        </text>
      ))}
      <text x={WIDTH + 3} y={height / 2} className={classes(copy.output !== good.output && 'differs')}>
        {copy.output}
      </text>
    </svg>
  );
}
