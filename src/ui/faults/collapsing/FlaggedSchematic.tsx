import { useMemo, type ReactElement } from 'react';
import type { Circuit } from '../../../engine/circuit/circuit';
import { faultsOfKind } from '../../../engine/circuit/fault-lists';
import { classOf, dominatedBy, linkFrom } from '../../../engine/circuit/fault-relations';
import { anchorNet, representative, type Fault } from '../../../engine/circuit/faults';
import { sum } from '../../../engine/support/lists';
import { useCircuit } from '../../../state/project/document';
import { selectFaultOnLine } from '../../../state/workspace/selection';
import { classes } from '../../kit/text';
import type { Decor } from '../../pictures/schematic/decor';
import { SchematicPane } from '../../pictures/schematic/Schematic';
import { faultFlags } from '../shared/fault-flags';
import type { Level } from './levels';
import './collapsing.css';

const RELATIONS = { equivalent: 'its class', dominated: 'it dominates', dominating: 'dominates it' } as const;

function relationsOf(circuit: Circuit, fault: Fault): Map<Fault, keyof typeof RELATIONS> {
  const above = linkFrom(circuit, representative(circuit, fault));
  const members = {
    equivalent: classOf(circuit, fault),
    dominated: dominatedBy(circuit, fault).flatMap(({ input }) => classOf(circuit, input)),
    dominating: above ? classOf(circuit, above.output) : [],
  };
  return new Map(
    Object.entries(members).flatMap(([name, faults]) =>
      faults.map((each) => [each, name as keyof typeof RELATIONS]),
    ),
  );
}

function flaggedDecor(circuit: Circuit, level: Level, fault: Fault | null): Decor {
  const kept = new Set(faultsOfKind(circuit, level));
  const relations = fault === null ? null : relationsOf(circuit, fault);
  const [keptAt, allAt] = [kept, faultsOfKind(circuit, 'all')].map((faults) => {
    const counts = new Int32Array(circuit.netCount);
    for (const each of faults) counts[anchorNet(circuit, each)]++;
    return counts;
  });
  return {
    onPick: selectFaultOnLine,
    overlay: faultFlags(circuit, (each) =>
      classes(
        !kept.has(each) && 'dropped',
        relations && (relations.get(each) ?? 'unrelated'),
        each === fault && 'chosen',
      ),
    ),
    summary(nets) {
      const [part, whole] = [keptAt, allAt].map((counts) => sum(Array.from(nets, (net) => counts[net])));
      return { remark: part === whole ? `${whole} faults` : `${part} of ${whole} stay` };
    },
  };
}

interface Props {
  readonly level: Level;
  readonly fault: Fault | null;
}

/** Every fault as a flag on its line: filled if the list has it, and coloured by how it stands to the selected one. */
export function FlaggedSchematic({ level, fault }: Props): ReactElement {
  const circuit = useCircuit();
  const decor = useMemo(() => flaggedDecor(circuit, level, fault), [circuit, level, fault]);
  return (
    <SchematicPane decor={decor} title={<h2>Each line stuck at 0 and at 1</h2>}>
      <div className="picture-note legend flag-legend">
        <span>
          <i className={classes('flag-key', fault !== null && 'unrelated')} />
          in the list
        </span>
        <span>
          <i className="flag-key dropped" />
          dropped
        </span>
        {fault !== null &&
          Object.entries(RELATIONS).map(([name, text]) => (
            <span key={name}>
              <i className={`flag-key ${name}`} />
              {text}
            </span>
          ))}
      </div>
    </SchematicPane>
  );
}
