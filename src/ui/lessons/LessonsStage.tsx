import { useEffect, type ReactElement } from 'react';
import { reportFailure } from '../../state/workspace/activity';
import { useDocument } from '../../state/project/document';
import { listLessons, openListedLesson, resumeLesson } from '../../state/features/lessons';
import { begunLesson, openSaved, refreshProjects, useSaving } from '../../state/project/saving';
import { usePromise } from '../kit/hooks';
import { Prose } from './Prose';
import './lessons.css';

export default function LessonsStage(): ReactElement {
  const lessons = usePromise(listLessons);
  const [open, projects] = [
    useDocument(({ lesson }) => lesson?.title),
    useSaving((saving) => saving.projects),
  ];
  useEffect(() => void refreshProjects(), []);
  return (
    <div className="shelf">
      <header>
        <h2>Lessons</h2>
        <p className="muted">
          Each leads you through the real workspace, asks you to predict, and sets a task that the engines
          check. To take your lecturer’s own lesson, drop its file on the page.
        </p>
      </header>
      <ol className="cards">
        {lessons?.map(({ name, lesson: { title, summary = '', pages } }, index) => {
          const begun = begunLesson(projects, title);
          const resume = (): void => {
            if (title === open) resumeLesson();
            else if (begun)
              openSaved(begun.id).then(
                (isOpen) => isOpen && resumeLesson(),
                reportFailure('Opening the lesson'),
              );
          };
          return (
            <li key={name}>
              <span className="ordinal" aria-hidden>
                {index + 1}
              </span>
              <h3>{title}</h3>
              <p>
                <Prose text={summary} />
              </p>
              <div className="button-row">
                {(begun || title === open) && (
                  <button className="primary" aria-label={`Continue: ${title}`} onClick={resume}>
                    Continue
                  </button>
                )}
                <button
                  aria-label={`${begun || title === open ? 'Start again' : 'Start'}: ${title}`}
                  onClick={() => openListedLesson(name)}
                >
                  {begun || title === open ? 'Start again' : 'Start'}
                </button>
                <span className="muted">
                  {begun
                    ? `${begun.answered} of ${pages.filter(({ question, task }) => question ?? task).length} answered`
                    : `${pages.length} pages`}
                </span>
              </div>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
