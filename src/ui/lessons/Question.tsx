import type { ReactElement } from 'react';
import type { LessonPage, Question as Asked } from '../../engine/formats/documents/lesson-file';
import { predict } from '../../state/features/lesson-pages';
import { answerTo, useDocument } from '../../state/project/document';
import { Prose } from './Prose';

export function Question({ page, question }: { page: LessonPage; question: Asked }): ReactElement {
  const { ask, choices, answer, why = '' } = question;
  const choice = useDocument((document) => answerTo(document, page)?.choice);
  const isMarking = useDocument(({ home }) => home.visit?.purpose === 'marking');
  const isMarked = choice !== undefined && answer !== undefined;
  const signOf = (own: number): string =>
    isMarked && own === answer ? '✓' : own !== choice ? String.fromCharCode(64 + own) : isMarked ? '✕' : '●';
  return (
    <section className="exercise" aria-label="Question">
      <h3>Predict</h3>
      <p>
        <Prose text={ask} />
      </p>
      {choices.map((text, index) => (
        <button
          key={index}
          className="choice"
          aria-pressed={choice === index + 1}
          aria-disabled={isMarked || isMarking}
          onClick={() => isMarking || predict(page, index + 1)}
        >
          <b aria-hidden>{signOf(index + 1)}</b>
          <span>
            <Prose text={text} />
          </span>
        </button>
      ))}
      <p role="status">
        {isMarked ? (
          <>
            <b>{choice === answer ? 'Right.' : 'Not quite.'}</b> <Prose text={why} />
          </>
        ) : (
          choice && (
            <span className="muted">Noted. Your lecturer has the answer, and you may change yours.</span>
          )
        )}
      </p>
    </section>
  );
}
