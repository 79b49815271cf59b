import { useCallback, useMemo } from 'react';
import { makeDesign } from '../../engine/circuit/design';
import type { Lesson, Task } from '../../engine/formats/documents/lesson-file';
import type { Work } from '../../engine/formats/documents/project-file';
import { useTask, type Computed, type TaskResult } from '../../state/workspace/computed';
import { circuitOfLesson } from '../../state/features/lessons';
import { usePromise } from '../kit/hooks';

/** Worked out anew whenever it is shown, since a project holds no verdicts. */
export function useVerdict(lesson: Lesson, task: Task, work: Work): Computed<TaskResult<'checkTask'>> {
  const circuit = usePromise(useCallback(() => circuitOfLesson(lesson), [lesson]));
  const design = useMemo(
    () => (circuit ? makeDesign(circuit, { start: lesson.start }) : null),
    [circuit, lesson],
  );
  return useTask('checkTask', design, task, work);
}
