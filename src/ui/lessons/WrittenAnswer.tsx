import type { ReactElement } from 'react';
import { firstGate } from '../../engine/circuit/circuit';
import type { LessonPage } from '../../engine/formats/documents/lesson-file';
import { wordsIn, type WrittenTask } from '../../engine/formats/documents/worked-tasks';
import { listed } from '../../engine/support/words';
import { givenCircuit } from '../../state/features/lesson-pages';
import { writeAnswer } from '../../state/features/lesson-work';
import { answerTo, useDocument } from '../../state/project/document';
import { selectedFaultName } from '../../state/workspace/place';
import { useSelectedFault } from '../../state/workspace/selection';

const LISTS_FAULTS: readonly WrittenTask['check'][] = ['collapse', 'class', 'detected'];

/** The box for a task whose answer is a text, with what is given and how to write it. */
export function WrittenAnswer({ page, task }: { page: LessonPage; task: WrittenTask }): ReactElement {
  const [circuit, hasFault] = [useDocument(givenCircuit), useSelectedFault() !== null];
  const text = useDocument((document) => answerTo(document, page)?.draft?.written ?? '');
  const { names } = circuit;
  const inputs = listed(
    names.slice(0, task.check === 'responses' ? circuit.inputCount : firstGate(circuit)),
    12,
  );
  const outputs = listed(
    Array.from(circuit.outputs, (net) => names[net]),
    12,
  );
  const given = 'vectors' in task ? task.vectors : 'vector' in task && task.vector;
  const listsFaults = LISTS_FAULTS.includes(task.check);
  const form = listsFaults
    ? 'Such as a/0, a->b/1\nor “none”'
    : task.check === 'responses'
      ? `Write a response for each, as 0, 1 or X for ${outputs}.`
      : task.check === 'cover'
        ? 'Write the vectors that you keep.'
        : `Write cubes of 0, 1 and X for ${inputs}, or “none”.`;
  const addSelected = (): void => writeAnswer([text.trim(), selectedFaultName()].filter(Boolean).join(', '));
  return (
    <>
      {given && (
        <p>
          <span className="muted">For {inputs}:</span>{' '}
          <span className="name">{wordsIn(given).join(', ')}</span>
        </p>
      )}
      <textarea
        aria-label="Your answer"
        rows={3}
        spellCheck={false}
        placeholder={form}
        value={text}
        onChange={({ target }) => writeAnswer(target.value)}
      />
      {listsFaults && (
        <button disabled={!hasFault} onClick={addSelected}>
          Add the selected fault
        </button>
      )}
    </>
  );
}
