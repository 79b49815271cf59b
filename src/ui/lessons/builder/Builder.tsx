import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { designName } from '../../../engine/circuit/design';
import type { Lesson, LessonPage } from '../../../engine/formats/documents/lesson-file';
import { namedDesign } from '../../../engine/formats/documents/named-design';
import {
  addPage,
  captureScene,
  changeLesson,
  changePage,
  downloadLesson,
  movePage,
  previewLesson,
  removePage,
  retitlePage,
} from '../../../state/features/lesson-builder';
import { designOnScreen, turnTo } from '../../../state/features/lesson-pages';
import { currentDocument, useDesign, useDocument } from '../../../state/project/document';
import { reportFailure } from '../../../state/workspace/activity';
import { setView } from '../../../state/workspace/view';
import { Checkbox, IconButton, Segmented } from '../../kit/controls';
import { useLastKnown } from '../../kit/hooks';
import { Mark } from '../Verdict';
import { AidsField, TextField } from './fields';
import { useFlaws } from './flaws';
import { NEW_QUESTION, QuestionEditor } from './QuestionEditor';
import { newTask } from './task-kinds';
import { TaskEditor } from './TaskEditor';
import './builder.css';

const PARTS = [
  [false, 'This page'],
  [true, 'Whole lesson'],
] as const;

export default function Builder({ lesson }: { lesson: Lesson }): ReactElement {
  const index = useDocument(({ page }) => page);
  const [isWhole, setWhole] = useState(false);
  return (
    <>
      <div className="builder-bar">
        <Segmented label="What you edit" value={isWhole} options={PARTS} onChange={setWhole} />
        <button onClick={() => void previewLesson(lesson).catch(reportFailure('The preview'))}>
          Preview
        </button>
      </div>
      <div className="lesson-page" key={isWhole ? -1 : index}>
        {isWhole ? (
          <WholeLesson lesson={lesson} onOpen={(page) => (turnTo(page), setWhole(false))} />
        ) : (
          <PageEditor {...{ lesson, index }} />
        )}
      </div>
      <div className="builder-bar">
        <button className="primary" onClick={() => (addPage(), setWhole(false))}>
          Add this view as a page
        </button>
      </div>
    </>
  );
}

function sceneText({ show }: LessonPage): string {
  if (!show) return 'whatever is on screen';
  const { stage = 'circuit', mode, part, fault, net, step } = show;
  const view = [stage, mode, part].filter(Boolean).join(' › ').replaceAll('-', ' ');
  return [view[0].toUpperCase() + view.slice(1), fault ?? net, step && `step ${step}`]
    .filter(Boolean)
    .join(', ');
}

function PageEditor({ lesson, index }: { lesson: Lesson; index: number }): ReactElement {
  const [page, design] = [lesson.pages[index], useDesign()];
  const flaws = useLastKnown(useFlaws(lesson, index)?.join('\n'), index);
  return (
    <>
      <TextField
        label="Page title"
        value={page.title}
        onChange={(title) =>
          !title.trim()
            ? 'A page needs a title.'
            : retitlePage(title)
              ? undefined
              : 'Another page has this title.'
        }
      />
      <TextField
        label="Text"
        rows={4}
        placeholder="An empty line starts a paragraph. Write `a` for a name and **a** for stress."
        value={page.text.join('\n\n')}
        onChange={(text) => changePage({ text: text === '' ? [] : text.split('\n\n') }, 'text')}
      />
      <div className="with-button">
        <p data-testid="scene">
          <span className="muted">Opens on</span> {sceneText(page)}
        </p>
        <button onClick={captureScene}>Use this view</button>
      </div>
      {design.circuit.flipFlopCount > 0 && (
        <Checkbox
          checked={page.design !== undefined}
          onChange={(sets) =>
            changePage({ design: sets ? { ...namedDesign(design), start: undefined } : undefined })
          }
        >
          Sets the design{page.design && `: ${designName(designOnScreen(currentDocument(), page.design))}`}
        </Checkbox>
      )}
      {(!page.task || Boolean(page.without?.length)) && (
        <AidsField without={page.without} onChange={(without) => changePage({ without })} />
      )}
      {!(page.question && page.task) && (
        <div className="button-row">
          {!page.question && (
            <button onClick={() => changePage({ question: NEW_QUESTION })}>Add a question</button>
          )}
          {!page.task && (
            <button
              onClick={() =>
                changePage({ task: newTask(page.show?.stage === 'partition' ? 'acyclic' : 'detect') })
              }
            >
              Add a task
            </button>
          )}
        </div>
      )}
      {page.question && <QuestionEditor question={page.question} />}
      {page.task && <TaskEditor page={page} task={page.task} />}
      {flaws && (
        <p className="callout flaws" data-testid="flaws">
          {flaws}
        </p>
      )}
    </>
  );
}

function WholeLesson({ lesson, onOpen }: { lesson: Lesson; onOpen: (page: number) => void }): ReactElement {
  const [{ title, summary = '', pages }, open] = [lesson, useDocument(({ page }) => page)];
  return (
    <>
      <TextField
        label="Lesson title"
        value={title}
        onChange={(text) =>
          text.trim() ? changeLesson({ title: text }, 'lesson title') : 'A lesson needs a title.'
        }
      />
      <TextField
        label="Summary"
        value={summary}
        onChange={(text) => changeLesson({ summary: text }, 'summary')}
      />
      <section className="exercise" aria-label="Pages">
        <header>
          <h3>Pages</h3>
          <IconButton
            icon={ArrowUp}
            label="Move the open page up"
            disabled={open === 0}
            onClick={() => movePage(-1)}
          />
          <IconButton
            icon={ArrowDown}
            label="Move the open page down"
            disabled={open === pages.length - 1}
            onClick={() => movePage(1)}
          />
          <IconButton
            icon={Trash2}
            label="Delete the open page"
            disabled={pages.length === 1}
            onClick={removePage}
          />
        </header>
        <ol className="progress">
          {pages.map((page, index) => (
            <li key={page.title}>
              <button aria-current={index === open} onClick={() => (index === open ? onOpen : turnTo)(index)}>
                <b>
                  {index + 1}. {page.title}
                </b>
                <Readiness {...{ lesson, index }} />
              </button>
            </li>
          ))}
        </ol>
      </section>
      <section className="exercise" aria-label="Giving it out">
        <h3>Give it out</h3>
        <p className="muted">Your copy has the answers. Keep it, to mark by.</p>
        <div className="button-row">
          <button onClick={() => setView({ dialog: 'share' })}>Share with students</button>
          <button onClick={() => downloadLesson(lesson)}>Download my copy</button>
        </div>
      </section>
    </>
  );
}

function Readiness({ lesson, index }: { lesson: Lesson; index: number }): ReactElement {
  const flaws = useFlaws(lesson, index);
  if (!flaws) return <Mark>Checking…</Mark>;
  if (flaws.length > 0) return <Mark isGood={false}>{flaws.join(' ')}</Mark>;
  return <Mark isGood>{lesson.pages[index].task ? 'Ready, and your solution passes' : 'Ready'}</Mark>;
}
