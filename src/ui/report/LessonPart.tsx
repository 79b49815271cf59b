import type { ReactElement } from 'react';
import { aidsText } from '../../engine/course/lessons/mark-sheet';
import type { Lesson } from '../../engine/formats/documents/lesson-file';
import { isWorked } from '../../engine/formats/documents/worked-tasks';
import { useDocument } from '../../state/project/document';
import { useMarks } from '../lessons/checking';
import { Prose } from '../lessons/Prose';
import { Part } from './parts';

export function LessonPart({ lesson }: { lesson: Lesson }): ReactElement {
  const [answers, marks] = [useDocument((document) => document.answers), useMarks(lesson).value];
  return (
    <Part title={`Lesson: ${lesson.title}`}>
      {lesson.pages.map(({ title, question, task }) => {
        const chosen = question?.choices[(answers.find(({ page }) => page === title)?.choice ?? 0) - 1];
        const result = marks?.questions.find(({ page }) => page === title)?.result;
        const verdict = marks?.tasks.find(({ page }) => page === title);
        const answer = answers.find(({ page }) => page === title);
        const work = task && isWorked(task) && (answer?.work ?? answer?.draft);
        return (
          (question ?? task) && (
            <div key={title}>
              <h3>{title}</h3>
              {question && (
                <p>
                  <Prose text={`${question.ask} ${chosen ?? ''}`} />
                  <b>
                    {chosen === undefined
                      ? 'Not answered.'
                      : result && result !== 'unmarked' && `: ${result}.`}
                  </b>
                </p>
              )}
              {task && (
                <p>
                  <Prose text={task.ask} />
                </p>
              )}
              {work && <p className="name">{work.written ?? work.moves}</p>}
              {verdict && (
                <p>
                  <b>{verdict.passed ? 'Passed.' : 'Not passed.'}</b> {verdict.found} Aids used:{' '}
                  {aidsText(verdict)}.
                </p>
              )}
            </div>
          )
        );
      })}
    </Part>
  );
}
