import { useState, type ReactElement } from 'react';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { useCircuit } from '../../../state/project/document';
import { selectFault, useSelectedFault } from '../../../state/workspace/selection';
import { classes } from '../../kit/text';
import { folded } from './folding';
import './shared.css';

/** More than these are for the CSV. */
const MOST_UNFOLDED = 2000;

interface Props {
  readonly faults: readonly Fault[];
  /** How many show before the rest is asked for. */
  readonly limit?: number;
  readonly classOf?: (fault: Fault) => string | false;
}

/** Faults by name. A click selects one. */
export function FaultChips({ faults, limit = 40, classOf }: Props): ReactElement {
  const [circuit, selected] = [useCircuit(), useSelectedFault()];
  const [isUnfolded, setUnfolded] = useState(false);
  const shown = folded(faults, isUnfolded ? MOST_UNFOLDED : limit, (fault) => fault === selected);
  return (
    <span className="fault-chips">
      {shown.map((fault) => (
        <button
          key={fault}
          className={classes('fault-chip', classOf?.(fault))}
          aria-pressed={fault === selected}
          onClick={(event) => (event.stopPropagation(), selectFault(fault))}
        >
          {faultName(circuit, fault)}
        </button>
      ))}
      {shown.length < faults.length && (
        <button className="fault-chip more" disabled={isUnfolded} onClick={() => setUnfolded(true)}>
          {(faults.length - shown.length).toLocaleString('en')} more
        </button>
      )}
    </span>
  );
}
