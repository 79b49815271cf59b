import type { ReactElement } from 'react';
import {
  FAULT_LIST_KINDS,
  FAULT_LISTS,
  faultListName,
  faultsOfKind,
  kindOfList,
  type FaultListKind,
} from '../../engine/circuit/fault-lists';
import { capitalised, counted } from '../../engine/support/words';
import { change, useCircuit, useDocument } from '../../state/project/document';
import { Field, Select } from '../kit/controls';

/** The faults that tests are generated for and graded on. */
export function FaultListChoice({ onChosen }: { onChosen?: () => void }): ReactElement {
  const [circuit, faultList] = [useCircuit(), useDocument((document) => document.faultList)];
  const kind = kindOfList(circuit, faultList);
  const choose = (chosen: FaultListKind | null): void => {
    if (!chosen) return;
    change({ faultList: chosen === 'collapsed' ? undefined : faultsOfKind(circuit, chosen) });
    onChosen?.();
  };
  return (
    <>
      <Field caption="Fault list">
        <Select<FaultListKind | null>
          label="Fault list"
          value={kind}
          options={[
            ...FAULT_LIST_KINDS.map((each) => [each, capitalised(each)] as const),
            ...(kind ? [] : [[null, 'Your list'] as const]),
          ]}
          onChange={choose}
        />
      </Field>
      {kind && kind !== 'collapsed' && <p className="muted">{FAULT_LISTS[kind].summary}</p>}
      {!kind && (
        <p className="callout">
          Only the {counted(faultList?.length ?? 0, 'fault')} of your list.
          <button onClick={() => choose('collapsed')}>Use all faults</button>
        </p>
      )}
    </>
  );
}

/** Says which list a percentage is of. */
export function CountedFaults({ sample }: { sample?: number }): ReactElement {
  const name = faultListName(
    useCircuit(),
    useDocument((document) => document.faultList),
  );
  return (
    <p className="muted" data-testid="counted-faults">
      Coverage is of {sample === undefined ? '' : 'a sample of '}the {name}.
    </p>
  );
}
