import type { ReactElement } from 'react';
import { FAULT_LISTS } from '../../../engine/circuit/fault-lists';
import { LIST_NAMES, type ListName } from '../../../engine/formats/documents/worked-place';
import { setWorked, useShownFaults } from '../../../state/features/worked';
import { useDocument } from '../../../state/project/document';
import { Field, Select } from '../../kit/controls';

export const LIST_LABELS: Readonly<Record<ListName, string>> = {
  all: 'All faults',
  collapsed: 'By equivalence',
  dominance: 'By dominance',
  checkpoints: 'Checkpoints',
  stems: 'Stems only',
  own: 'The project’s list',
};

/** As in "12 of the 34 uncollapsed faults". */
export const listName = (list: ListName): string =>
  list === 'own' ? 'faults of the project’s list' : FAULT_LISTS[list].name;

export function ListChoice(): ReactElement {
  const [{ list }, hasOwn] = [useShownFaults(), useDocument(({ faultList }) => faultList !== undefined)];
  return (
    <Field caption="Faults">
      <Select
        label="Fault list"
        value={list}
        options={LIST_NAMES.filter((name) => name !== 'own' || hasOwn).map((name) => [
          name,
          LIST_LABELS[name],
        ])}
        onChange={(chosen) => setWorked({ list: chosen })}
      />
    </Field>
  );
}
