// The inspector's controls for the two registers and the length of the test.

import { useId, useState, type ReactElement } from 'react';
import {
  DEGREES,
  MOST_PATTERNS,
  usualSeed,
  type RegisterSetup,
} from '../../engine/formats/documents/self-test-setup';
import {
  polynomialText,
  primitiveExponents,
  readPolynomial,
  readSeed,
  stateText,
  superscript,
  type Parsed,
} from '../../engine/labs/self-test/notation';
import { range } from '../../engine/support/lists';
import { changeSelfTest, scanned, useSelfTestSetup } from '../../state/features/self-test';
import { useCircuit } from '../../state/project/document';
import { useTask } from '../../state/workspace/computed';
import { Field, NumberInput, Segmented, Select } from '../kit/controls';
import { useLastKnown } from '../kit/hooks';
import { Figures, Section } from '../kit/panels';
import { Term } from '../kit/Tip';

const PRIMITIVES = range(DEGREES.highest).map((place) => [place + 1, String(place + 1)] as const);

interface ParsedProps<Value> {
  readonly label: string;
  readonly text: string;
  readonly read: (text: string) => Parsed<Value>;
  readonly onChange: (value: Value) => void;
}

/** Takes its text on Enter or when it is left. A text that cannot be read stays, with the cause below it. */
function ParsedInput<Value>({ label, text, read, onChange }: ParsedProps<Value>): ReactElement {
  const [typed, setTyped] = useState<{ over: string; text: string; flaw?: string } | null>(null);
  const [draft, id] = [typed?.over === text ? typed : null, useId()];
  const commit = (): void => {
    if (!draft) return;
    const parsed = read(draft.text);
    if (parsed.flaw !== undefined) return setTyped({ ...draft, flaw: parsed.flaw });
    setTyped(null);
    onChange(parsed.value);
  };
  return (
    <>
      <Field caption={label.replace(/ of the .*/, '')}>
        <input
          type="text"
          className="parsed"
          spellCheck={false}
          aria-label={label}
          aria-invalid={draft?.flaw !== undefined}
          aria-describedby={draft?.flaw && id}
          value={draft?.text ?? text}
          onChange={({ target }) => setTyped({ over: text, text: target.value })}
          onBlur={commit}
          onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setTyped(null))}
        />
      </Field>
      {draft?.flaw && (
        <p className="error" role="alert" id={id}>
          Not taken: {draft.flaw}.
        </p>
      )}
    </>
  );
}

function periodText(period: bigint, degree: number): string {
  const isLongest = period === 2n ** BigInt(degree) - 1n;
  if (period > 1e12 && isLongest) return `2${superscript(degree)} − 1`;
  return `${period.toLocaleString('en')}${isLongest && degree > 1 && degree <= 20 ? ` = 2${superscript(degree)} − 1` : ''}`;
}

const KINDS = { primitive: 'yes', irreducible: 'no, but irreducible', reducible: 'no, it has factors' };

export function RegisterSection({ which }: { which: 'lfsr' | 'misr' }): ReactElement {
  const setup = useSelfTestSetup();
  const [register, name, isLfsr] = [setup[which], which.toUpperCase(), which === 'lfsr'];
  const [degree] = register.exponents;
  const computed = useTask('registerFacts', scanned(useCircuit()), register, isLfsr ? setup.seed : '0x1');
  const facts = useLastKnown(computed.value, degree);
  const set = (changes: Partial<RegisterSetup>): void => {
    const [changed] = changes.exponents ?? [degree];
    const seed = isLfsr && changed !== degree ? usualSeed(changed) : setup.seed;
    changeSelfTest({ [which]: { ...register, ...changes }, seed });
  };
  return (
    <Section title={<Term name={which}>{name}</Term>}>
      <div className="register-choice">
        <Field caption="Stages">
          <Select
            label={`Stages of the ${name}`}
            value={degree}
            options={PRIMITIVES}
            onChange={(chosen) => set({ exponents: primitiveExponents(chosen) })}
          />
          <Segmented<RegisterSetup['feedback']>
            label={`XOR gates of the ${name}`}
            value={register.feedback}
            options={[
              ['internal', 'Internal'],
              ['external', 'External'],
            ]}
            onChange={(feedback) => set({ feedback })}
          />
        </Field>
      </div>
      <ParsedInput
        label={`Polynomial of the ${name}`}
        text={polynomialText(register.exponents)}
        read={readPolynomial}
        onChange={(exponents) => set({ exponents })}
      />
      {isLfsr && (
        <ParsedInput
          label="Seed"
          text={stateText(BigInt(setup.seed), degree)}
          read={(text) => readSeed(text, degree)}
          onChange={(seed) => changeSelfTest({ seed })}
        />
      )}
      <div className="dims-while-busy" aria-busy={!computed.value && !computed.error}>
        <Figures
          figures={[
            ['Primitive', facts && KINDS[facts.kind], 'primitive'],
            ...(isLfsr ? [['Period', facts && periodText(facts.period, degree), 'period'] as const] : []),
          ]}
        />
      </div>
      {facts && facts.kind !== 'primitive' && (
        <button onClick={() => set({ exponents: primitiveExponents(degree) })}>Take a primitive one</button>
      )}
      {isLfsr && BigInt(setup.seed) === 0n && <p className="error">From all zeros an LFSR never moves.</p>}
    </Section>
  );
}

export function PatternsField(): ReactElement {
  return (
    <Field caption="Patterns">
      <NumberInput
        label="Patterns"
        value={useSelfTestSetup().patterns}
        min={1}
        max={MOST_PATTERNS}
        onChange={(patterns) => changeSelfTest({ patterns }, 'patterns')}
      />
    </Field>
  );
}
