import { useMemo, useState, type ReactElement } from 'react';
import { firstGate } from '../../../engine/circuit/circuit';
import { endName, endsOf } from '../../../engine/course/worked/logic';
import { METHOD_NAMES, WORD_WIDTHS } from '../../../engine/formats/documents/worked-place';
import { largest } from '../../../engine/support/lists';
import { counted, listed } from '../../../engine/support/words';
import { fittingVector, setWorked, useShownFaults, useWorked } from '../../../state/features/worked';
import { plainDesign, useCircuit } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { Field, Segmented, Select } from '../../kit/controls';
import { useLastKnown } from '../../kit/hooks';
import { Section } from '../../kit/panels';
import { Term } from '../../kit/Tip';
import { Bars } from '../shared/Bars';
import { CutOpen } from '../shared/CutOpen';
import { ListChoice } from '../shared/ListChoice';
import { METHODS, useExercise } from './methods';
import './fault-simulation.css';

export function Settings(): ReactElement {
  const [circuit, { faults }, exercise] = [useCircuit(), useShownFaults(), useExercise()];
  const method = useWorked((worked) => worked.method);
  const computed = useTask('compareMethods', plainDesign(circuit), faults, exercise);
  const known = useLastKnown(computed.value, faults);
  const comparison = known && 'outcomes' in known ? known : undefined;
  const most = largest(METHOD_NAMES.map((name) => comparison?.outcomes[name].work ?? 0));
  const bars = METHOD_NAMES.map((name) => {
    const work = comparison?.outcomes[name].work;
    return {
      name,
      label: METHODS[name].label,
      share: (work ?? 0) / (most || 1),
      figure: work?.toLocaleString('en') ?? '',
    };
  });
  const outputs = useMemo(
    () => endsOf(circuit).map((end) => [endName(circuit, end), endName(circuit, end)] as const),
    [circuit],
  );
  return (
    <>
      <Section
        title={
          <>
            Method{' '}
            <span className="muted">
              and its <Term name="simulationWork">work</Term>
            </span>
          </>
        }
      >
        <div className="dims-while-busy" aria-busy={!computed.value && !computed.error}>
          <Bars
            label="Method"
            bars={bars}
            chosen={method}
            onChoose={(name) => setWorked({ method: name, step: 0 })}
          />
        </div>
        <p className="muted">{METHODS[method].idea}</p>
      </Section>
      <Section title="What is simulated">
        <VectorField
          label="Vector"
          value={exercise.vector}
          onChange={(vector) => vector && setWorked({ vector })}
        />
        {method === 'concurrent' && (
          <VectorField
            label="After"
            value={exercise.before}
            placeholder="no vector"
            onChange={(before) => setWorked({ before })}
          />
        )}
        {method === 'parallel' && (
          <Field caption="Word">
            <Segmented<number>
              label="Bits in a word"
              value={exercise.word}
              options={WORD_WIDTHS.map((bits) => [bits, String(bits)])}
              onChange={(word) => setWorked({ word })}
            />
          </Field>
        )}
        <ListChoice />
        {outputs.length > 1 && (
          <Field caption="Cone of">
            <Select<string | undefined>
              label="Output"
              value={exercise.output}
              options={[[undefined, 'All outputs'], ...outputs]}
              onChange={(output) => setWorked({ output, step: 0 })}
            />
          </Field>
        )}
        {comparison && (
          <p data-testid="methods-agree">
            {comparison.output !== undefined &&
              exercise.output === undefined &&
              `The circuit is too large, so this is the cone of ${comparison.output}. `}
            On {counted(comparison.gateCount, 'gate')}, the vector detects{' '}
            <b>{comparison.outcomes[method].detected.length.toLocaleString('en')}</b> of{' '}
            {counted(comparison.faultCount, 'fault')}.
          </p>
        )}
        <CutOpen />
      </Section>
    </>
  );
}

interface VectorProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly placeholder?: string;
  /** Gets only whole vectors, and undefined for an empty box. */
  readonly onChange: (vector: string | undefined) => void;
}

function VectorField({ label, value, placeholder, onChange }: VectorProps): ReactElement {
  const circuit = useCircuit();
  const [draft, setDraft] = useState<string | null>(null);
  const isWrong = Boolean(draft) && !fittingVector(circuit, draft ?? '');
  const type = (text: string): void => {
    const bits = text.replace(/[\s,]/g, '');
    setDraft(bits);
    if (bits === '' || fittingVector(circuit, bits)) onChange(bits || undefined);
  };
  return (
    <>
      <Field caption={label}>
        <input
          type="text"
          className="name vector-box"
          aria-label={label}
          aria-invalid={isWrong}
          spellCheck={false}
          placeholder={placeholder}
          value={draft ?? value ?? ''}
          onChange={({ target }) => type(target.value)}
          onBlur={() => setDraft(null)}
        />
      </Field>
      {isWrong && (
        <p className="error" role="alert">
          Give {counted(firstGate(circuit), 'value')}, each 0 or 1, for{' '}
          {listed(circuit.names.slice(0, firstGate(circuit)))}.
        </p>
      )}
    </>
  );
}
