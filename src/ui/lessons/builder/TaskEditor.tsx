import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { LAUNCH_NAMES } from '../../../engine/circuit/transitions';
import type { LessonPage, Task } from '../../../engine/formats/documents/lesson-file';
import { isWorked } from '../../../engine/formats/documents/worked-tasks';
import { VARIANTS, type VariantName } from '../../../engine/labs/gated-clock/words';
import { changePage } from '../../../state/features/lesson-builder';
import { useCircuit } from '../../../state/project/document';
import { selectedFaultName } from '../../../state/workspace/place';
import { useSelection } from '../../../state/workspace/selection';
import { Checkbox, Field, IconButton, NumberInput, Segmented, Select } from '../../kit/controls';
import { OwnWork } from '../TaskSection';
import { AidsField, DecimalInput, TextField, toggled } from './fields';
import { newTask, TASK_KINDS, type Check } from './task-kinds';
import { WorkedFields } from './WorkedFields';

const KINDS = Object.entries(TASK_KINDS).map(([check, { label }]) => [check as Check, label] as const);
const VARIANT_NAMES = Object.keys(VARIANTS) as VariantName[];
const LARGEST = 999_999_999;

const WHOLE_NUMBERS = [
  ['leastDetected', 'Faults, at least', 1, LARGEST],
  ['most', 'Bound, at most', 0, LARGEST],
  ['mostVectors', 'Vectors, at most', 1, LARGEST],
  ['mostPairs', 'Pairs, at most', 1, LARGEST],
  ['mostUntestable', 'Untestable, at most', 0, LARGEST],
  ['mostProcessors', 'Processors, at most', 1, 64],
  ['mostPatterns', 'Patterns, at most', 1, LARGEST],
  ['mostPoints', 'Test points, at most', 0, LARGEST],
  ['mostStages', 'MISR stages, at most', 1, 64],
  ['mostClocks', 'Clocks, at most', 1, LARGEST],
  ['mostScan', 'Scanned, at most', 0, LARGEST],
] as const;

const DECIMALS = [
  ['leastStoppedPercent', 'Stopped %, at least'],
  ['least', 'Speed-up, at least'],
] as const;

type NumberKey = (typeof WHOLE_NUMBERS | typeof DECIMALS)[number][0];

export function TaskEditor({ page, task }: { page: LessonPage; task: Task }): ReactElement {
  const [{ names }, { net, stuck }] = [useCircuit(), useSelection()];
  const set = (changes: object, gesture?: string): void =>
    changePage({ task: { ...task, ...changes } }, gesture);
  const isOfDesign =
    !isWorked(task) && !['gating', 'speed-up', 'transition', 'self-test'].includes(task.check);
  const numbers: Partial<Record<NumberKey, number>> = {
    ...(isOfDesign && { mostClocks: 1, mostScan: 0 }),
    ...task,
  };
  return (
    <section className="exercise" aria-label="Task">
      <header>
        <h3>Task</h3>
        <Select
          label="Kind of task"
          value={task.check}
          options={KINDS}
          onChange={(check) => changePage({ task: newTask(check, task.ask) })}
        />
        <IconButton icon={X} label="Remove the task" onClick={() => changePage({ task: undefined })} />
      </header>
      <TextField label="What you set" rows={2} value={task.ask} onChange={(ask) => set({ ask }, 'task')} />
      {isWorked(task) && <WorkedFields {...{ task, set }} />}
      {'fault' in task && task.check !== 'responses' && (
        <div className="with-button">
          <TextField label="Fault" value={task.fault} onChange={(fault) => set({ fault }, 'fault')} />
          <button disabled={stuck === null} onClick={() => set({ fault: selectedFaultName() })}>
            Take the selected
          </button>
        </div>
      )}
      {task.check === 'reach' && (
        <>
          <div className="with-button">
            <TextField label="Net" value={task.net} onChange={(name) => set({ net: name }, 'net')} />
            <button disabled={net < 0} onClick={() => set({ net: names[net] })}>
              Take the selected
            </button>
          </div>
          <Field caption="Value">
            <Segmented
              label="Value"
              value={task.value}
              options={([0, 1] as const).map((value) => [value, String(value)])}
              onChange={(value) => set({ value })}
            />
          </Field>
        </>
      )}
      {task.check === 'transition' && (
        <Field caption="Launch on">
          <Segmented
            label="Launch on"
            value={task.launch}
            options={LAUNCH_NAMES.map((name) => [name, name])}
            onChange={(launch) => set({ launch })}
          />
        </Field>
      )}
      {DECIMALS.map(([key, label]) => {
        const value = numbers[key];
        return (
          value !== undefined && (
            <Field key={key} caption={label}>
              <DecimalInput {...{ label, value }} onChange={(number) => set({ [key]: number }, key)} />
            </Field>
          )
        );
      })}
      {WHOLE_NUMBERS.map(([key, label, min, max]) => {
        const value = numbers[key];
        return (
          value !== undefined && (
            <Field key={key} caption={label}>
              <NumberInput
                {...{ label, value, min, max }}
                onChange={(number) => set({ [key]: number }, key)}
              />
            </Field>
          )
        );
      })}
      {task.check === 'gating' && (
        <fieldset>
          <legend className="muted">Variants allowed</legend>
          {VARIANT_NAMES.map((variant) => (
            <Checkbox
              key={variant}
              checked={task.variants?.includes(variant) ?? true}
              onChange={(isIn) =>
                set({ variants: toggled(VARIANT_NAMES, task.variants ?? VARIANT_NAMES, variant, isIn) })
              }
            >
              {VARIANTS[variant].label}
            </Checkbox>
          ))}
        </fieldset>
      )}
      <AidsField without={task.without} onChange={(without) => set({ without })} />
      <h3>Your solution</h3>
      <p className="muted">Solve the task in the workspace. Students do not get your solution.</p>
      <OwnWork {...{ page, task }} />
    </section>
  );
}
