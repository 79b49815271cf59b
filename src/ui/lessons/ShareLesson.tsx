import { useCallback, type ReactElement } from 'react';
import type { Lesson } from '../../engine/formats/documents/lesson-file';
import { hasAnswers, studentCopy } from '../../engine/formats/documents/student-copy';
import { downloadLesson, previewLesson, useGivingOut } from '../../state/features/lesson-builder';
import { reportFailure } from '../../state/workspace/activity';
import { currentLink, studentLink } from '../../state/workspace/address';
import { Checkbox } from '../kit/controls';
import { usePromise } from '../kit/hooks';
import { Copyable, frameFor, LocalWarning } from '../shell/Copyable';

/** The ways to give a lesson out. Only the last holds anything of the sharer's work. */
export default function ShareLesson({ lesson }: { lesson: Lesson }): ReactElement {
  const { keepsAnswers } = useGivingOut();
  const links = usePromise(
    useCallback(
      () =>
        Promise.all([
          studentLink(lesson, false, keepsAnswers),
          studentLink(lesson, true, keepsAnswers),
          currentLink(false, keepsAnswers),
        ]),
      [lesson, keepsAnswers],
    ),
  );
  const [link, embedded, withWork] = links ?? [];
  return (
    <>
      {link !== null ? (
        <Copyable label="Link for students" text={link ?? ''}>
          The lesson from its first page, with none of your work. <LocalWarning />
        </Copyable>
      ) : (
        <p className="callout">This lesson is too large for a link. Send the students’ copy instead.</p>
      )}
      {hasAnswers(lesson) && (
        <Checkbox
          checked={keepsAnswers}
          onChange={(wanted) => useGivingOut.setState({ keepsAnswers: wanted })}
        >
          Include the questions’ answers, so that students learn at once if they were right
        </Checkbox>
      )}
      <div className="button-row">
        <button onClick={() => void previewLesson(lesson).catch(reportFailure('The preview'))}>
          Preview as a student
        </button>
        <button onClick={() => downloadLesson(studentCopy(lesson, keepsAnswers), ' - students')}>
          Download the students’ copy
        </button>
        {hasAnswers(lesson) && (
          <button onClick={() => downloadLesson(lesson)}>Download the marking copy</button>
        )}
      </div>
      {embedded && (
        <Copyable label="For a course page" text={frameFor(embedded)}>
          The same in a frame, with fewer controls. It saves nothing.
        </Copyable>
      )}
      {withWork && (
        <details>
          <summary>Share what is on screen instead</summary>
          <Copyable label="With your work" text={withWork}>
            This page of the lesson, with your design, vectors and frames. It may give a solution away.
          </Copyable>
        </details>
      )}
    </>
  );
}
