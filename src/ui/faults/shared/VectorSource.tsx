import type { ReactElement } from 'react';
import { controlledNames } from '../../../engine/circuit/steps';
import type { SourceName } from '../../../engine/formats/documents/worked-place';
import { counted, listed } from '../../../engine/support/words';
import { useAidOff } from '../../../state/features/aids';
import { generate, useGenerated } from '../../../state/features/generation';
import { setWorked } from '../../../state/features/worked';
import { RANDOM_COUNT, type Vectors } from '../../../state/features/worked-vectors';
import { change, useDesign, useDocument } from '../../../state/project/document';
import { Field, Select } from '../../kit/controls';
import { Empty, Section } from '../../kit/panels';
import { TextBox } from '../../kit/TextBox';
import { ListChoice } from './ListChoice';

const SOURCE_LABELS: Readonly<Record<SourceName, string>> = {
  typed: 'Typed',
  generated: 'The generated test',
  every: 'Every vector',
  random: `${RANDOM_COUNT} at random`,
};

/** The box holds the vectors that Grade has too. Typing into it makes them the source. */
export function VectorSource({ vectors }: { vectors: Vectors }): ReactElement {
  const { source, offered, design, steps = [], count, problems } = vectors;
  const typed = useDocument((document) => document.vectors);
  const names = controlledNames(design);
  const type = (value: string): void => {
    change({ vectors: value }, 'vectors');
    setWorked({ source: 'typed' });
  };
  return (
    <Section title="Vectors">
      <Field caption="From">
        <Select
          label="Source of the vectors"
          value={source}
          options={offered.map((name) => [name, SOURCE_LABELS[name]])}
          onChange={(name) => setWorked({ source: name, step: 0 })}
        />
      </Field>
      {!offered.includes('generated') && <GenerateButton />}
      <TextBox
        label="Vectors"
        text={typed}
        rows={source === 'typed' ? 4 : 1}
        placeholder={source === 'typed' ? '0'.repeat(names.length) : 'Or type your own'}
        problems={problems}
        onChange={type}
      />
      <p className="muted">
        One to a line, with 0, 1 or X for each of the inputs <span className="name">{listed(names, 6)}</span>.
      </p>
      {steps.length < count && (
        <p className="callout">
          The first {steps.length.toLocaleString('en')} of {counted(count, 'vector')} are shown. The command
          line takes all.
        </p>
      )}
      <ListChoice />
    </Section>
  );
}

function GenerateButton(): ReactElement | null {
  const [design, isOff] = [useDesign(), useAidOff('generate')];
  const job = useGenerated(design);
  const isRunning = job && job.status !== 'done';
  const start = (): void => {
    setWorked({ source: 'generated', step: 0 });
    void generate(design);
  };
  if (isOff) return null;
  return (
    <button className="small" onClick={isRunning ? job.cancel : start}>
      {isRunning ? 'Stop, and keep the test so far' : 'Generate a test'}
    </button>
  );
}

export function NoVectors({ vectors }: { vectors: Vectors }): ReactElement {
  if (!vectors.steps && vectors.problems.length === 0) return <div className="empty" aria-busy />;
  return (
    <Empty>
      {vectors.steps ? 'Type some vectors on the right.' : 'The vectors on the right have an error.'}
    </Empty>
  );
}
