import { useMemo, type ReactElement } from 'react';
import { faultsOfKind } from '../../../engine/circuit/fault-lists';
import { classOf } from '../../../engine/circuit/fault-relations';
import { faultName, representative, type Fault } from '../../../engine/circuit/faults';
import { counted } from '../../../engine/support/words';
import { useCircuit } from '../../../state/project/document';
import { selectFault, useSelectedFault } from '../../../state/workspace/selection';
import { Pane } from '../../kit/panels';
import { Table, type Column } from '../../kit/Table';
import { listName } from '../shared/ListChoice';
import type { Level } from './levels';

export function ClassTable({ level }: { level: Level }): ReactElement {
  const [circuit, selected] = [useCircuit(), useSelectedFault()];
  const rows = faultsOfKind(circuit, level);
  const columns = useMemo((): Column<Fault>[] => {
    const othersOf = (fault: Fault): string =>
      classOf(circuit, fault)
        .flatMap((each) => (each === fault ? [] : faultName(circuit, each)))
        .join(', ');
    return [
      {
        title: 'Fault',
        width: 'minmax(9rem, 2fr)',
        cell: (fault) => <span className="name">{faultName(circuit, fault)}</span>,
      },
      {
        title: 'Equivalent to',
        width: 'minmax(9rem, 4fr)',
        cell: (fault) => <span className="name">{othersOf(fault)}</span>,
      },
    ];
  }, [circuit]);
  const isOfClasses = level === 'collapsed' || level === 'dominance';
  const marked = selected !== null && isOfClasses ? representative(circuit, selected) : selected;
  return (
    <Pane
      label="The faults of the list"
      title={<h2>{counted(rows.length, listName(level).replace(/s$/, ''))}</h2>}
    >
      <Table
        label="Fault classes"
        {...{ rows, columns }}
        isSelected={(fault) => fault === marked}
        onSelect={selectFault}
      />
    </Pane>
  );
}
