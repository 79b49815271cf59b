import type { ReactElement } from 'react';
import type { Marks, QuestionMark } from '../../engine/course/lessons/marking';
import { aidLabels } from '../../engine/formats/documents/aids';
import type { Lesson } from '../../engine/formats/documents/lesson-file';
import { counted, listed } from '../../engine/support/words';
import { turnTo } from '../../state/features/lesson-pages';
import { amend, useDocument } from '../../state/project/document';
import { downloadProject } from '../../state/project/project';
import { useLastKnown } from '../kit/hooks';
import { Awaiting } from '../kit/panels';
import { useMarks } from './checking';
import { Mark } from './Verdict';

const RESULTS: Readonly<Record<QuestionMark['result'], readonly [string, boolean?]>> = {
  right: ['Prediction right', true],
  wrong: ['Prediction wrong', false],
  unanswered: ['Question not answered'],
  unmarked: ['Question answered', true],
};

/** The marks as the lecturer will work them out, and the file to give her. */
export function HandIn({ lesson }: { lesson: Lesson }): ReactElement {
  const author = useDocument((document) => document.author ?? '');
  const computed = useMarks(lesson);
  const marks = useLastKnown(computed.value, lesson);
  return (
    <section className="exercise" aria-label="Hand in">
      <h3>To hand it in</h3>
      {marks ? <Progress {...{ lesson, marks }} /> : <Awaiting computed={computed} doing="Checking" />}
      <input
        type="text"
        aria-label="Your name"
        placeholder="Your name"
        autoComplete="name"
        value={author}
        onChange={({ target }) => amend(() => ({ author: target.value }))}
      />
      <button onClick={downloadProject}>Download the project</button>
    </section>
  );
}

function Progress({ lesson, marks: { questions, tasks } }: { lesson: Lesson; marks: Marks }): ReactElement {
  return (
    <>
      {tasks.length > 0 && (
        <p data-testid="passed">
          {tasks.filter(({ passed }) => passed).length} of {counted(tasks.length, 'task')} passed.
        </p>
      )}
      <ul className="progress">
        {lesson.pages.map(({ title }, index) => {
          const question = questions.find(({ page }) => page === title);
          const task = tasks.find(({ page }) => page === title);
          return (
            (question ?? task) && (
              <li key={title}>
                <button onClick={() => turnTo(index)}>
                  <b>{title}</b>
                  {question && (
                    <Mark isGood={RESULTS[question.result][1]}>{RESULTS[question.result][0]}</Mark>
                  )}
                  {task && (
                    <Mark isGood={task.passed}>{task.passed ? 'Task passed' : 'Task not passed'}</Mark>
                  )}
                  {task && !task.passed && <span className="muted">{task.found}</span>}
                  {task?.aids && task.aids.length > 0 && (
                    <span className="muted">Aids used: {listed(aidLabels(task.aids))}.</span>
                  )}
                </button>
              </li>
            )
          );
        })}
      </ul>
    </>
  );
}
