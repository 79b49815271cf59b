import { ChevronLeft, ChevronRight, PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import type { Lesson } from '../../engine/formats/documents/lesson-file';
import { turnTo } from '../../state/features/lesson-pages';
import { useDocument } from '../../state/project/document';
import { identityOf } from '../../state/workspace/keys';
import { IconButton, Segmented } from '../kit/controls';
import { useShortcuts } from '../kit/hooks';
import { classes } from '../kit/text';
import { HandIn } from './HandIn';
import { Prose } from './Prose';
import { Question } from './Question';
import { TaskSection } from './TaskSection';
import './lesson-panel.css';

const Builder = lazy(() => import('./builder/Builder'));

const SIDES = [
  [false, 'Text'],
  [true, 'Workspace'],
] as const;

/** The button that started the lesson is gone, and took the focus with it. */
function takeLostFocus(page: HTMLElement | null): void {
  if (document.activeElement === document.body) page?.focus({ preventScroll: true });
}

/** The open lesson, beside whichever stage it has led to. A phone shows one of the two at a time. */
export default function LessonPanel({ lesson }: { lesson: Lesson }): ReactElement {
  const { pages } = lesson;
  const [index, authoring] = [useDocument(({ page }) => page), useDocument((document) => document.authoring)];
  const here = `${identityOf(useDocument(({ home }) => home))} ${index}`;
  const [isFolded, setFolded] = useState(false);
  const [workingOn, setWorkingOn] = useState<string | null>(null);
  const isWorking = workingOn === here;
  useShortcuts({
    n: () => turnTo(index + 1),
    'Shift+n': () => turnTo(index - 1),
    l: () => setFolded(!isFolded),
  });
  const fold = (
    <IconButton
      icon={isFolded ? PanelLeftOpen : PanelLeftClose}
      label={isFolded ? 'Show the lesson' : 'Fold the lesson away'}
      shortcut="L"
      onClick={() => setFolded(!isFolded)}
    />
  );
  if (isFolded) {
    return (
      <aside className="lesson folded" aria-label="Lesson">
        {fold}
      </aside>
    );
  }
  const turn = (by: number): void => (setWorkingOn(null), turnTo(index + by));
  return (
    <aside
      className={classes('lesson', authoring && 'authoring', isWorking && 'working')}
      aria-label="Lesson"
    >
      <header>
        <span className="muted">{lesson.title}</span>
        {fold}
      </header>
      {authoring ? (
        <Suspense fallback={<div className="lesson-page" />}>
          <Builder lesson={lesson} />
        </Suspense>
      ) : (
        <Page key={here} {...{ lesson, index }} />
      )}
      <footer>
        <div className="lesson-sides">
          <Segmented
            label="What is shown"
            value={isWorking}
            options={SIDES}
            onChange={(wanted) => setWorkingOn(wanted ? here : null)}
          />
        </div>
        <button disabled={index === 0} onClick={() => turn(-1)}>
          <ChevronLeft size={14} /> <span>Back</span>
        </button>
        <button
          className="link"
          title="Set the workspace for this page again"
          onClick={() => turnTo(index, true)}
        >
          {index + 1} of {pages.length}
        </button>
        <button disabled={index === pages.length - 1} onClick={() => turn(1)}>
          <span>Next</span> <ChevronRight size={14} />
        </button>
      </footer>
    </aside>
  );
}

function Page({ lesson, index }: { lesson: Lesson; index: number }): ReactElement {
  const page = lesson.pages[index];
  const isMarking = useDocument(({ home }) => home.visit?.purpose === 'marking');
  return (
    <div className="lesson-page" tabIndex={0} ref={takeLostFocus}>
      <h2>{page.title}</h2>
      {page.text.map((text, paragraph) => (
        <p key={paragraph}>
          <Prose text={text} />
        </p>
      ))}
      {page.question && <Question page={page} question={page.question} />}
      {page.task && <TaskSection page={page} task={page.task} />}
      {index === lesson.pages.length - 1 && !isMarking && <HandIn lesson={lesson} />}
    </div>
  );
}
