import type { ReactElement } from 'react';
import { faultsOfKind } from '../../../engine/circuit/fault-lists';
import { classOf, dominatedBy } from '../../../engine/circuit/fault-relations';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { listed } from '../../../engine/support/words';
import { useCircuit } from '../../../state/project/document';
import { isSmall } from '../../pictures/schematic/laid-out';
import { Part, Picture, Rows } from '../../report/parts';
import { FlaggedSchematic } from '../collapsing/FlaggedSchematic';
import { LEVELS, useLevel, type Level } from '../collapsing/levels';
import { LIST_LABELS, listName } from '../shared/ListChoice';
import { NameRows } from './pieces';

export function CollapsingPart(): ReactElement {
  const [circuit, level] = [useCircuit(), useLevel()];
  const names = (faults: readonly Fault[]): string =>
    listed(
      faults.map((fault) => faultName(circuit, fault)),
      12,
    );
  const counts = (Object.keys(LEVELS) as Level[]).map((name) => {
    const count = faultsOfKind(circuit, name).length;
    return [
      LIST_LABELS[name].replaceAll(' ', '\u00a0'),
      count,
      (count / faultsOfKind(circuit, 'all').length).toFixed(2),
      LEVELS[name],
    ];
  });
  return (
    <Part title="Fault collapsing">
      <Rows headings={['List', 'Count', 'Ratio', 'Rule']} rows={counts} />
      {isSmall(circuit) && (
        <Picture caption={`Each line stuck at 0 and at 1. The ${listName(level)} are filled.`}>
          <FlaggedSchematic level={level} fault={null} />
        </Picture>
      )}
      <NameRows
        headings={['Class', 'Its other faults', 'Dropped, as it dominates']}
        items={faultsOfKind(circuit, 'collapsed')}
        cells={(fault) => [
          names([fault]),
          names(classOf(circuit, fault).slice(1)),
          names(dominatedBy(circuit, fault).map(({ input }) => input)),
        ]}
      />
    </Part>
  );
}
