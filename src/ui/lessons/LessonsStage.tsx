import { lazy, useEffect, type ReactElement } from 'react';
import { counted } from '../../engine/support/words';
import { useClassFiles } from '../../state/features/class-files';
import { editOpenLesson, writeNewLesson } from '../../state/features/lesson-builder';
import { showPage } from '../../state/features/lesson-pages';
import { listLessons, startListedLesson, type ListedLesson } from '../../state/features/lessons';
import { currentDocument, useCircuit, useDocument } from '../../state/project/document';
import { begunLessons, hasProgress, openSaved, refreshProjects, useSaving } from '../../state/project/saving';
import { reportFailure } from '../../state/workspace/activity';
import { usePromise } from '../kit/hooks';
import { Prose } from './Prose';
import './shelf.css';

const MarkingView = lazy(() => import('./marking/MarkingView'));

function resume(id: string): void {
  if (id === currentDocument().home.id) showPage();
  else openSaved(id, showPage).catch(reportFailure('Opening the lesson'));
}

export default function LessonsStage(): ReactElement {
  return useClassFiles(({ isShown }) => isShown) ? <MarkingView /> : <Shelf />;
}

function Shelf(): ReactElement {
  const lessons = usePromise(listLessons);
  const [projects, open] = [useSaving((saving) => saving.projects), useDocument(({ lesson }) => lesson)];
  const [isEditable, circuit] = [
    useDocument(({ authoring, home }) => !authoring && !home.visit),
    useCircuit(),
  ];
  useEffect(() => void refreshProjects(), []);
  const otherTitles = new Set(projects.flatMap(({ lesson }) => lesson ?? []));
  for (const { lesson } of lessons ?? []) otherTitles.delete(lesson.title);
  const others = [
    ...projects.filter(({ authoring }) => authoring),
    ...(lessons ? [...otherTitles].flatMap((title) => begunLessons(projects, title).slice(0, 1)) : []),
  ];
  return (
    <div className="shelf">
      <header>
        <div>
          <h2>Lessons</h2>
          <p className="muted">
            Each leads you through the real workspace, asks you to predict, and sets a task that the engines
            check. To take your lecturer’s own lesson, open its link or drop its file on the page.
          </p>
        </div>
        <div className="button-row" role="group" aria-label="For lecturers">
          <button
            title={`On the open circuit, ${circuit.name}`}
            onClick={() => void writeNewLesson().catch(reportFailure('Starting a lesson'))}
          >
            Write a lesson
          </button>
          {open && isEditable && (
            <button
              title={`Makes your own copy of “${open.title}”`}
              onClick={() => void editOpenLesson().catch(reportFailure('Copying the lesson'))}
            >
              Edit the open lesson
            </button>
          )}
          <button onClick={() => useClassFiles.setState({ isShown: true })}>Mark a class</button>
        </div>
      </header>
      {others.length > 0 && (
        <ul className="cards own" aria-label="Your other lessons">
          {others.map(({ id, title, detail, authoring }) => (
            <li key={id}>
              <h3>{title}</h3>
              <div className="button-row">
                <button
                  aria-label={`${authoring ? 'Edit' : 'Continue'}: ${title}`}
                  onClick={() => resume(id)}
                >
                  {authoring ? 'Edit' : 'Continue'}
                </button>
                <span className="muted">{detail}</span>
              </div>
            </li>
          ))}
        </ul>
      )}
      <ol className="cards">
        {lessons?.map((listed, index) => (
          <Card key={listed.name} {...listed} ordinal={index + 1} />
        ))}
      </ol>
    </div>
  );
}

function Card({ name, lesson, ordinal }: ListedLesson & { ordinal: number }): ReactElement {
  const { title, summary = '', pages } = lesson;
  const openId = useDocument((open) =>
    open.lesson?.title === title && !open.authoring && !open.home.visit ? open.home.id : undefined,
  );
  const saved = begunLessons(
    useSaving(({ projects }) => projects),
    title,
  ).find((project) => (openId ? project.id === openId : hasProgress(project)));
  const begunId = openId ?? saved?.id;
  const start = begunId ? 'Start again' : 'Start';
  return (
    <li>
      <span className="ordinal" aria-hidden>
        {ordinal}
      </span>
      <h3>{title}</h3>
      <p>
        <Prose text={summary} />
      </p>
      <div className="button-row">
        {begunId && (
          <button className="primary" aria-label={`Continue: ${title}`} onClick={() => resume(begunId)}>
            Continue
          </button>
        )}
        <button aria-label={`${start}: ${title}`} onClick={() => startListedLesson(name)}>
          {start}
        </button>
        <span className="muted">
          {saved
            ? `${saved.answered} of ${pages.filter(({ question, task }) => question ?? task).length} answered`
            : counted(pages.length, 'page')}
        </span>
      </div>
    </li>
  );
}
