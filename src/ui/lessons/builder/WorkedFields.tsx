import type { ReactElement } from 'react';
import { FAULT_LIST_KINDS } from '../../../engine/circuit/fault-lists';
import { ALGORITHM_LABELS } from '../../../engine/course/worked/generation/narration';
import { ALGORITHM_NAMES } from '../../../engine/formats/documents/worked-place';
import { COLLAPSED_LISTS, type WorkedTask } from '../../../engine/formats/documents/worked-tasks';
import { LIST_LABELS } from '../../faults/shared/ListChoice';
import { Field, Select } from '../../kit/controls';
import { TextField } from './fields';

interface Props {
  readonly task: WorkedTask;
  readonly set: (changes: object, gesture?: string) => void;
}

/** The keys that only the tasks of the Faults stage have. */
export function WorkedFields({ task, set }: Props): ReactElement {
  const lists = task.check === 'collapse' ? COLLAPSED_LISTS : FAULT_LIST_KINDS;
  const setVector = (vector: string): string | void =>
    /^[01]*$/.test(vector) ? set({ vector }, 'vector') : 'Use only 0 and 1.';
  return (
    <>
      {'vectors' in task && (
        <TextField
          label="The given vectors"
          rows={3}
          value={task.vectors}
          onChange={(vectors) => set({ vectors }, 'vectors')}
        />
      )}
      {task.check === 'responses' && (
        <TextField
          label="Fault"
          placeholder="none"
          value={task.fault ?? ''}
          onChange={(fault) => set({ fault: fault || undefined }, 'fault')}
        />
      )}
      {task.check === 'detected' && (
        <>
          <TextField label="Vector" value={task.vector} onChange={setVector} />
          <TextField
            label="The list at net"
            placeholder="the outputs"
            value={task.net ?? ''}
            onChange={(net) => set({ net: net || undefined }, 'net')}
          />
        </>
      )}
      {'list' in task && (
        <Field caption="Faults">
          <Select<string>
            label="The task’s fault list"
            value={task.list}
            options={lists.map((name) => [name, LIST_LABELS[name]])}
            onChange={(list) => set({ list })}
          />
        </Field>
      )}
      {task.check === 'moves' && (
        <Field caption="Algorithm">
          <Select
            label="The task’s algorithm"
            value={task.algorithm}
            options={ALGORITHM_NAMES.map((name) => [name, ALGORITHM_LABELS[name]])}
            onChange={(algorithm) => set({ algorithm })}
          />
        </Field>
      )}
    </>
  );
}
