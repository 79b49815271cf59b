import { useState, type ReactElement } from 'react';
import { aidLabels } from '../../engine/formats/documents/aids';
import type { LessonPage, Task } from '../../engine/formats/documents/lesson-file';
import type { Draft, Work } from '../../engine/formats/documents/project-file';
import { isWritten } from '../../engine/formats/documents/worked-tasks';
import { listed } from '../../engine/support/words';
import { givenCircuit } from '../../state/features/lesson-pages';
import { checkShownWork, showWork } from '../../state/features/lesson-work';
import { answerTo, currentDocument, useDocument } from '../../state/project/document';
import { Awaiting } from '../kit/panels';
import { useVerdict } from './checking';
import { Prose } from './Prose';
import { Verdict } from './Verdict';
import { WrittenAnswer } from './WrittenAnswer';

interface Props {
  readonly page: LessonPage;
  readonly task: Task;
}

export function TaskSection({ page, task }: Props): ReactElement {
  const isEdited = useDocument((document) => document.design.circuit !== givenCircuit(document));
  const isMarking = useDocument(({ home }) => home.visit?.purpose === 'marking');
  return (
    <section className="exercise task" aria-label="Task">
      <h3>{isMarking ? 'The task' : 'Your task'}</h3>
      <p>
        <Prose text={task.ask} />
      </p>
      {task.without && task.without.length > 0 && (
        <p className="muted">Switched off: {listed(aidLabels(task.without))}.</p>
      )}
      {isEdited && <p className="muted">The circuit has been edited, but the check uses the lesson’s own.</p>}
      {isMarking ? <MarkedWork {...{ page, task }} /> : <OwnWork {...{ page, task }} />}
    </section>
  );
}

/** A solution shows as soon as it is kept. What is wrong shows on request, until the work changes. */
export function OwnWork({ page, task }: Props): ReactElement {
  const { work: kept, draft } = useDocument((document) => answerTo(document, page)) ?? {};
  const [asked, setAsked] = useState<{ work?: Work; draft?: Draft }>({});
  const shown = asked.draft === draft ? asked.work : undefined;
  const [solution, attempt] = [useVerdict(task, kept), useVerdict(task, shown)];
  const solved = solution.value?.passed ? solution.value : undefined;
  const check = (): void =>
    setAsked({ work: checkShownWork(), draft: answerTo(currentDocument(), page)?.draft });
  const verdict = solved ?? attempt.value;
  return (
    <>
      {isWritten(task) && <WrittenAnswer {...{ page, task }} />}
      <div className="button-row">
        <button className={solved ? undefined : 'primary'} onClick={check}>
          Check my work
        </button>
        {solved && kept && <button onClick={() => showWork(kept, 'your solution')}>Show my solution</button>}
      </div>
      <div role="status" className="findings-of-task">
        {verdict && <Verdict verdict={verdict} />}
        {solved && attempt.value?.passed === false && (
          <p className="callout">Not this time: {attempt.value.found} Your earlier work is kept.</p>
        )}
        {shown && !attempt.value && <Awaiting computed={attempt} doing="Checking" />}
      </div>
    </>
  );
}

function MarkedWork({ page, task }: Props): ReactElement {
  const { work, aids = [] } = useDocument((document) => answerTo(document, page)) ?? {};
  const [computed, unwatched] = [useVerdict(task, work), useDocument((document) => document.unwatched)];
  if (!work) return <p className="callout">It was not attempted.</p>;
  const used = listed(aidLabels(work.aids ?? aids)) || (unwatched ? 'not recorded' : 'none');
  return (
    <>
      {computed.value ? (
        <Verdict verdict={computed.value} />
      ) : (
        <Awaiting computed={computed} doing="Checking" />
      )}
      {work.written && <p className="name">{work.written}</p>}
      <p>Aids used: {used}.</p>
      <button onClick={() => showWork(work, 'the test that was marked')}>Show this work</button>
    </>
  );
}
