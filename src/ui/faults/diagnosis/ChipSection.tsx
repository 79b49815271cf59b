import { useState, type ReactElement } from 'react';
import type { Design } from '../../../engine/circuit/design';
import { faultName } from '../../../engine/circuit/faults';
import type { Problem } from '../../../engine/circuit/problems';
import { controlledNames, type Step } from '../../../engine/circuit/steps';
import { listed } from '../../../engine/support/words';
import { takeAid, useAidOff } from '../../../state/features/aids';
import {
  extendLog,
  hideFaults,
  randomSteps,
  saveLog,
  type Chip,
  type Findings,
} from '../../../state/features/diagnosis';
import { generate, useGenerated } from '../../../state/features/generation';
import { change, useDocument } from '../../../state/project/document';
import { selectFault } from '../../../state/workspace/selection';
import { Section } from '../../kit/panels';
import { TextBox } from '../../kit/TextBox';

const RANDOM_STEPS = 8;

interface Props {
  readonly design: Design;
  readonly chip: Chip;
  readonly found?: Findings;
  readonly problems?: readonly Problem[];
}

export function ChipSection({ design, chip, found, problems }: Props): ReactElement {
  const [text, names, { hidden }] = [useDocument(({ vectors }) => vectors), controlledNames(design), chip];
  const [generated, isGenerateOff] = [useGenerated(design), useAidOff('generate')];
  const [revealed, reveal] = useState<Chip>();
  const apply = (steps: readonly Step[]): void => extendLog(found, { steps, responses: [] });
  const applyGenerated = async (): Promise<void> => {
    const result = generated?.result ? takeAid('generate') && generated.result : await generate(design);
    if (result) apply(result.run.steps);
  };
  const response = '0'.repeat(design.circuit.outputs.length + design.scan.length);
  return (
    <Section
      title={
        hidden
          ? `A chip with ${hidden.length > 1 ? 'two hidden faults' : 'a hidden fault'}`
          : 'A failing chip'
      }
    >
      {!chip.isSet && (
        <div className="button-row">
          <button className={hidden ? undefined : 'primary'} onClick={() => void hideFaults(1)}>
            {hidden ? 'Hide another' : 'Hide a fault'}
          </button>
          <button onClick={() => void hideFaults(2)}>Hide two</button>
          {hidden && revealed !== chip && (
            <button onClick={() => (reveal(chip), selectFault(hidden[0]))}>Reveal</button>
          )}
        </div>
      )}
      {hidden && revealed === chip && (
        <p className="callout" data-testid="revealed">
          <span>
            The chip has{' '}
            {hidden.map((fault) => (
              <button key={fault} className="link spaced" onClick={() => selectFault(fault)}>
                {faultName(design.circuit, fault)}
              </button>
            ))}
          </span>
          <span className="button-row">
            {found && <button onClick={() => saveLog(design, found)}>Save its log</button>}
            <button onClick={() => change({ hiddenFaults: undefined })}>Remove it</button>
          </span>
        </p>
      )}
      <p className="muted">
        {hidden ? 'Vectors of ' : 'Or drop a file, or type a vector of '}
        <span className="name">{listed(names, names.length > 6 ? 4 : 6)}</span>
        {hidden
          ? ':'
          : `, a space, and the outputs that the chip gave${design.scan.length > 0 ? ', then its scan chain' : ''}:`}
      </p>
      <TextBox
        label="Vectors"
        rows={3}
        {...{ text, problems }}
        placeholder={`${'0'.repeat(names.length)}${hidden ? '' : ` ${response}`}`}
        onChange={(vectors) => change({ vectors }, 'vectors')}
      />
      {hidden && (
        <div className="button-row">
          <button
            aria-label={`Apply ${RANDOM_STEPS} random vectors`}
            onClick={() => apply(randomSteps(design, RANDOM_STEPS))}
          >
            + {RANDOM_STEPS} random
          </button>
          <button
            aria-label="Apply a full test"
            disabled={isGenerateOff || (generated && !generated.result)}
            onClick={() => void applyGenerated()}
          >
            + Full test
          </button>
          <button disabled={text === ''} onClick={() => change({ vectors: '' })}>
            Clear
          </button>
        </div>
      )}
    </Section>
  );
}
