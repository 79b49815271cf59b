import type { ReactElement } from 'react';
import { DEFAULT_THRESHOLD, ENGINES, type EngineName } from '../../engine/atpg/engines';
import { useCircuit } from '../../state/project/document';
import { changeSettings, useGeneration } from '../../state/features/generation';
import { Field, NumberInput, Select } from '../kit/controls';
import { Term } from '../kit/Tip';
import { FaultListChoice } from './FaultListChoice';

const SAMPLES = [50, 200, 1000];
const TIME_LIMITS = [
  [5, '5 seconds'],
  [20, '20 seconds'],
  [60, '1 minute'],
  [300, '5 minutes'],
  [3600, '1 hour'],
] as const;

/** The settings of test generation, which the Test and Compare stages share. */
export function GenerationSettings(): ReactElement {
  const { settings, timeLimitSeconds } = useGeneration();
  const { flipFlopCount } = useCircuit();
  const engines = Object.entries(ENGINES).map(([name, { label }]) => [name as EngineName, label] as const);
  return (
    <>
      <Field caption="Engine">
        <Select
          label="Engine"
          value={settings.engine}
          options={engines}
          onChange={(engine) => changeSettings({ engine })}
        />
      </Field>
      <p className="muted">{ENGINES[settings.engine].summary}</p>
      <FaultListChoice />
      <Field caption={<Term name="sample">Faults</Term>}>
        <Select<number | undefined>
          label="Faults"
          value={settings.sample}
          options={[
            [undefined, 'The whole list'],
            ...SAMPLES.map((size) => [size, `Sample of ${size}`] as const),
          ]}
          onChange={(sample) => changeSettings({ sample })}
        />
      </Field>
      <Field caption={<Term name="seed">Seed</Term>}>
        <NumberInput
          label="Seed"
          value={settings.seed}
          min={0}
          max={2 ** 32 - 1}
          onChange={(seed) => changeSettings({ seed })}
        />
      </Field>
      {flipFlopCount > 0 && (settings.engine === 'auto' || settings.engine === 'directed') && (
        <Field caption={<Term name="threshold">Clock threshold</Term>}>
          <NumberInput
            label="Clock threshold"
            value={settings.threshold ?? DEFAULT_THRESHOLD}
            min={0}
            max={1_000_000}
            onChange={(threshold) => changeSettings({ threshold })}
          />
        </Field>
      )}
      <Field caption={<Term name="effort">Effort</Term>}>
        <NumberInput
          label="Effort"
          value={settings.effort ?? 1}
          min={1}
          max={1000}
          onChange={(effort) => changeSettings({ effort })}
        />
      </Field>
      <Field caption="Time limit">
        <Select<number>
          label="Time limit"
          value={timeLimitSeconds}
          options={TIME_LIMITS}
          onChange={(value) => useGeneration.setState({ timeLimitSeconds: value })}
        />
      </Field>
    </>
  );
}
