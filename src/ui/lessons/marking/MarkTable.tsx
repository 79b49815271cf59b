import type { ReactElement } from 'react';
import { aidsText } from '../../../engine/course/lessons/mark-sheet';
import type { QuestionMark } from '../../../engine/course/lessons/marking';
import type { Lesson } from '../../../engine/formats/documents/lesson-file';
import { counted } from '../../../engine/support/words';
import { visitWork, type Row } from '../../../state/features/marking';
import { reportFailure } from '../../../state/workspace/activity';
import { Mark } from '../Verdict';

const IS_GOOD: Partial<Record<QuestionMark['result'], boolean>> = { right: true, wrong: false };

function open(row: Row, task?: number): void {
  visitWork(row, task).catch(reportFailure('Opening the work'));
}

/** How much of the class got one column right. */
function Share({ part, whole }: { part: number; whole: number }): ReactElement {
  return (
    <span className="share">
      <span className="share-bar" aria-hidden>
        <span style={{ width: `${(100 * part) / Math.max(1, whole)}%` }} />
      </span>
      {part} of {whole}
    </span>
  );
}

export function MarkTable({ lesson, rows }: { lesson: Lesson; rows: readonly Row[] }): ReactElement {
  const [set, asked] = (['task', 'question'] as const).map((key) => lesson.pages.filter((page) => page[key]));
  const marked = rows.filter(({ tasks }) => tasks);
  const heading = (kind: string, title: string, isGood: (row: Row) => boolean | undefined): ReactElement => (
    <th key={`${kind} ${title}`} scope="col">
      <span className="muted">{kind}</span>
      {title}
      <Share part={marked.filter(isGood).length} whole={marked.length} />
    </th>
  );
  return (
    <table className="marks" aria-label="Marks">
      <thead>
        <tr>
          <th scope="col">{counted(rows.length, 'file')}</th>
          <th scope="col">Tasks passed</th>
          <th scope="col">Predictions right</th>
          {set.map(({ title }, index) => heading('Task', title, ({ tasks }) => tasks?.[index].passed))}
          {asked.map(({ title }, index) =>
            heading('Prediction', title, ({ questions }) => questions?.[index].result === 'right'),
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, place) => (
          <MarkRow key={place} row={row} columns={2 + set.length + asked.length} />
        ))}
      </tbody>
    </table>
  );
}

function MarkRow({ row, columns }: { row: Row; columns: number }): ReactElement {
  const { file, author, problem, tasks, questions } = row;
  if (!tasks || !questions) {
    return (
      <tr>
        <th scope="row">{file}</th>
        <td colSpan={columns} className="error">
          Not marked: {problem}
        </td>
      </tr>
    );
  }
  return (
    <tr className="opens" onClick={() => open(row)}>
      <th scope="row">
        <button title="Open this work">
          <b>{author?.trim() || 'No name'}</b>
          <span className="muted">{file}</span>
        </button>
        {problem && <span className="error">Note: {problem}.</span>}
      </th>
      <td>
        {tasks.filter(({ passed }) => passed).length} of {tasks.length}
      </td>
      <td>
        {questions.filter(({ result }) => result === 'right').length} of {questions.length}
      </td>
      {tasks.map((task, index) => (
        <td key={task.page} className="task-cell">
          <button title="Open this task" onClick={(event) => (event.stopPropagation(), open(row, index))}>
            <Mark isGood={task.passed}>{task.passed ? 'passed' : 'failed'}</Mark>
            <span className="muted">{task.found}</span>
            {task.aids?.length !== 0 && (
              <span className="aids" title="On this page, or on another where the task switches the aid off">
                Aids: {aidsText(task)}
              </span>
            )}
          </button>
        </td>
      ))}
      {questions.map(({ page, result }) => (
        <td key={page}>
          <Mark isGood={IS_GOOD[result]}>{result}</Mark>
        </td>
      ))}
    </tr>
  );
}
