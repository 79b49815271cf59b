import { useEffect, type ReactElement } from 'react';
import { reportFailure } from '../../state/activity';
import { useDocument } from '../../state/document';
import { listLessons, openListedLesson, turnTo } from '../../state/lessons';
import { openSaved, refreshProjects, useSaving } from '../../state/saving';
import { useView } from '../../state/view';
import { usePromise } from '../shared/hooks';
import { Prose } from './Prose';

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
          const begun = projects.find((project) => project.title === title);
          const resume = (): void => {
            if (title === open) turnTo(useView.getState().lessonPage);
            else if (begun)
              void openSaved(begun.id).then(
                () => turnTo(useView.getState().lessonPage),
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
                <button aria-label={`Start: ${title}`} onClick={() => openListedLesson(name)}>
                  {begun || title === open ? 'Start again' : 'Start'}
                </button>
                <span className="muted">{pages.length} pages</span>
              </div>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
