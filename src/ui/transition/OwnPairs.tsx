// The pairs that the user types or drops, graded as they change.

import { useDeferredValue, useMemo, type ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import { controlledNames } from '../../engine/circuit/steps';
import type { Launch } from '../../engine/circuit/transitions';
import { listed } from '../../engine/support/words';
import { change, useDocument } from '../../state/project/document';
import { useTask, type TaskResult } from '../../state/workspace/computed';
import { designKey } from '../../state/workspace/keys';
import { useView } from '../../state/workspace/view';
import { useLastKnown } from '../kit/hooks';
import { Figures, Section } from '../kit/panels';
import { TextBox } from '../kit/TextBox';
import { Mismatches } from '../test/Mismatches';
import { PAIR_FIGURES } from './figures';

interface OwnGrading {
  /** The last that was made, while the next is on its way. */
  readonly graded?: TaskResult<'gradePairText'>;
  readonly error?: string;
}

export function useOwnGrading(isWanted: boolean): OwnGrading {
  const { design, faultList, pairs = '' } = useDocument((document) => document);
  const [launch, text] = [useView((view) => view.launch), useDeferredValue(pairs)];
  const given = useMemo(() => [text] as const, [text]);
  const isActive = isWanted && text.trim() !== '';
  const { value, error } = useTask('gradePairText', isActive ? design : null, given, launch, faultList);
  const graded = useLastKnown(value, `${launch} ${designKey(design)}`);
  return isActive ? { graded, error } : {};
}

export function OwnPairs({
  design,
  launch,
  graded,
  error,
}: OwnGrading & { design: Design; launch: Launch }): ReactElement {
  const text = useDocument(({ pairs = '' }) => pairs);
  const [names, { inputCount, flipFlopCount }] = [controlledNames(design), design.circuit];
  const isShifted = launch === 'shift';
  const second =
    flipFlopCount > 0
      ? '1'.repeat(inputCount + Number(isShifted))
      : isShifted
        ? '1'.padEnd(inputCount, '0')
        : '1'.repeat(inputCount);
  const advice =
    flipFlopCount > 0
      ? `The second needs only the inputs${isShifted ? ' and the bit that is shifted in' : ''}.`
      : isShifted && 'The second is a new bit, then the first without its last.';
  const result = graded?.result;
  return (
    <>
      <Section title="Your pairs">
        <p className="muted">
          One to a line, with <span className="name">-&gt;</span> between two vectors of{' '}
          <span className="name">{listed(names, 8)}</span>. {advice}
        </p>
        <TextBox
          label="Pairs"
          rows={5}
          {...{ text }}
          placeholder={`${'0'.repeat(names.length)} -> ${second}`}
          problems={graded?.problems}
          onChange={(pairs) => change({ pairs }, 'pairs')}
        />
        {error && <p className="error">{error}</p>}
      </Section>
      {result && (
        <Section title="Result">
          {graded.mismatches && <Mismatches mismatches={graded.mismatches} />}
          <Figures
            figures={PAIR_FIGURES.filter(([, term]) => !['untestable', 'aborted', 'time'].includes(term)).map(
              ([label, term, figure]) => [label, figure(result, design), term],
            )}
          />
        </Section>
      )}
    </>
  );
}
