import type { ReactElement } from 'react';
import type { LabSettings } from '../../engine/labs/parallel-sat/study';
import { changeSatLab, mostProcessors, useSatLab } from '../../state/features/parallel-sat';
import { Checkbox, Field, NumberInput, Segmented, Select } from '../kit/controls';
import type { TermName } from '../kit/glossary';
import { Section } from '../kit/panels';
import { Term } from '../kit/Tip';

const SPLITTINGS = [
  ['oldest', 'Oldest choice'],
  ['newest', 'Newest choice'],
  ['static', 'Static'],
] as const;
const LIMITS: readonly [
  key: 'stepsBetweenSplits' | 'fewestVariables' | 'timeOut' | 'backtracks',
  label: string,
  term: TermName,
][] = [
  ['stepsBetweenSplits', 'Steps between splits', 'stepsBetweenSplits'],
  ['fewestVariables', 'Fewest variables', 'fewestVariables'],
  ['timeOut', 'Time-out, in steps', 'timeOut'],
  ['backtracks', 'PODEM’s backtracks', 'hardFaults'],
];

export function LabSettingsSection(): ReactElement {
  const settings = useSatLab();
  return (
    <Section title="Processors">
      <Field caption={<Term name="simulated">Kind</Term>}>
        <Segmented
          label="Kind of processor"
          value={settings.simulated}
          options={[
            [true, 'Simulated'],
            [false, 'Real workers'],
          ]}
          onChange={(simulated) => changeSatLab({ simulated })}
        />
      </Field>
      <Field caption="How many">
        <NumberInput
          label="Processors"
          value={settings.processors}
          min={1}
          max={mostProcessors(settings)}
          onChange={(processors) => changeSatLab({ processors })}
        />
      </Field>
      <Field caption={<Term name="splitting">Hand over</Term>}>
        <Select<LabSettings['splitting']>
          label="Splitting"
          value={settings.splitting}
          options={SPLITTINGS}
          onChange={(splitting) => changeSatLab({ splitting })}
        />
      </Field>
      {LIMITS.map(([key, label, term]) => (
        <Field key={key} caption={<Term name={term}>{label}</Term>}>
          <NumberInput
            label={label}
            value={settings[key]}
            min={0}
            max={1e9}
            onChange={(value) => changeSatLab({ [key]: value })}
          />
        </Field>
      ))}
      <Checkbox
        checked={settings.dropsDetected}
        onChange={(dropsDetected) => changeSatLab({ dropsDetected })}
      >
        <Term name="dropsDetected">Drop what PODEM’s tests detect</Term>
      </Checkbox>
    </Section>
  );
}
