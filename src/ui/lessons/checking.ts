import { useMemo } from 'react';
import { makeDesign, type Design } from '../../engine/circuit/design';
import type { Marks } from '../../engine/course/lessons/marking';
import type { Lesson, Task } from '../../engine/formats/documents/lesson-file';
import type { Work } from '../../engine/formats/documents/project-file';
import { givenCircuit } from '../../state/features/lesson-pages';
import { useDocument } from '../../state/project/document';
import { currentProject } from '../../state/project/project';
import { useSavedTests } from '../../state/project/saved-tests';
import { useTask, type Computed, type TaskResult } from '../../state/workspace/computed';

const NO_WORK: Work = { design: {} };

function useGivenDesign(): Design {
  const [circuit, start] = [useDocument(givenCircuit), useDocument(({ lesson }) => lesson?.start)];
  return useMemo(() => makeDesign(circuit, { start }), [circuit, start]);
}

/** Worked out anew whenever it is shown, since a project holds no verdicts. */
export function useVerdict(task: Task, work: Work | undefined): Computed<TaskResult<'checkTask'>> {
  const design = useGivenDesign();
  // The wording decides nothing, and an author may be typing it.
  return useTask('checkTask', work ? design : null, { ...task, ask: '' }, work ?? NO_WORK);
}

/** The marks that the open project would get, by this copy of the lesson. */
export function useMarks(lesson: Lesson): Computed<Marks> {
  useDocument((document) => document);
  useSavedTests();
  const project = {
    ...currentProject(),
    author: undefined,
    name: undefined,
    labResults: undefined,
    setAside: undefined,
  };
  return useTask('mark', useGivenDesign(), lesson, project);
}
