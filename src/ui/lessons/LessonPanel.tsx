import { ChevronLeft, ChevronRight, PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Lesson, LessonPage, Task } from '../../engine/formats/documents/lesson-file';
import type { Work } from '../../engine/formats/documents/project-file';
import { reportFailure } from '../../state/workspace/activity';
import { answerTo, change, useDocument } from '../../state/project/document';
import { handIn, predict, turnTo } from '../../state/features/lessons';
import { downloadProject } from '../../state/project/project';
import { useView } from '../../state/workspace/view';
import { IconButton } from '../kit/controls';
import { useShortcuts } from '../kit/hooks';
import { Awaiting } from '../kit/panels';
import { Prose } from './Prose';
import { useVerdict } from './verdict';
import './lessons.css';

/** The button that started the lesson is gone, and took the focus with it. */
function takeLostFocus(page: HTMLElement | null): void {
  if (document.activeElement === document.body) page?.focus({ preventScroll: true });
}

/** The open lesson, beside whichever stage it has led to. */
export default function LessonPanel({ lesson }: { lesson: Lesson }): ReactElement {
  const { pages } = lesson;
  const index = useView(({ lessonPage }) => Math.min(lessonPage, pages.length - 1));
  const page = pages[index];
  const answer = useDocument((document) => answerTo(document, page));
  const isEdited = useDocument(({ source }) => source.text !== lesson.circuit?.text);
  const [isFolded, setFolded] = useState(false);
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
  return (
    <aside className="lesson" aria-label="Lesson">
      <header>
        <span className="muted">{lesson.title}</span>
        {fold}
      </header>
      <div className="lesson-page" key={index} tabIndex={0} ref={takeLostFocus}>
        <h2>{page.title}</h2>
        {page.text.map((text, paragraph) => (
          <p key={paragraph}>
            <Prose text={text} />
          </p>
        ))}
        {page.question && <Question {...{ page }} question={page.question} choice={answer?.choice} />}
        {page.task && (
          <section className="exercise" aria-label="Task">
            <h3>Your task</h3>
            <p>
              <Prose text={page.task.ask} />
            </p>
            {isEdited && (
              <p className="muted">You have edited the circuit, but the check uses the lesson’s own.</p>
            )}
            <button className="primary" onClick={() => void handIn(page).catch(reportFailure('Checking'))}>
              Check my work
            </button>
            <div role="status">
              {answer?.work && <Verdict {...{ lesson }} task={page.task} work={answer.work} />}
            </div>
          </section>
        )}
        {index === pages.length - 1 && <HandIn />}
      </div>
      <footer>
        <button disabled={index === 0} onClick={() => turnTo(index - 1)}>
          <ChevronLeft size={14} /> Back
        </button>
        <button className="link" title="Set the workspace for this page again" onClick={() => turnTo(index)}>
          {index + 1} of {pages.length}
        </button>
        <button disabled={index === pages.length - 1} onClick={() => turnTo(index + 1)}>
          Next <ChevronRight size={14} />
        </button>
      </footer>
    </aside>
  );
}

interface QuestionProps {
  readonly page: LessonPage;
  readonly question: NonNullable<LessonPage['question']>;
  readonly choice?: number;
}

function Question({
  page,
  question: { ask, choices, answer, why = '' },
  choice,
}: QuestionProps): ReactElement {
  const isAnswered = choice !== undefined;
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
          aria-disabled={isAnswered}
          onClick={() => isAnswered || predict(page, index + 1)}
        >
          <b aria-hidden>
            {isAnswered && index + 1 === answer
              ? '✓'
              : choice === index + 1
                ? '✕'
                : String.fromCharCode(65 + index)}
          </b>
          <span>
            <Prose text={text} />
          </span>
        </button>
      ))}
      <p role="status">
        {isAnswered && (
          <>
            <b>{choice === answer ? 'Right.' : 'Not quite.'}</b> <Prose text={why} />
          </>
        )}
      </p>
    </section>
  );
}

export function Verdict({ lesson, task, work }: { lesson: Lesson; task: Task; work: Work }): ReactElement {
  const computed = useVerdict(lesson, task, work);
  const { value } = computed;
  if (!value) return <Awaiting computed={computed} doing="Checking" />;
  return (
    <p className={value.passed ? 'success' : 'callout'} data-testid="verdict">
      {value.passed ? '✓ Done.' : 'Not yet.'} {value.found}
    </p>
  );
}

function HandIn(): ReactElement {
  const author = useDocument((document) => document.author ?? '');
  return (
    <section className="exercise" aria-label="Hand in">
      <h3>To hand it in</h3>
      <input
        type="text"
        aria-label="Your name"
        placeholder="Your name"
        autoComplete="name"
        value={author}
        onChange={({ target }) => change({ author: target.value }, 'author')}
      />
      <button onClick={downloadProject}>Download the project</button>
    </section>
  );
}
