// The tasks behind lessons. The design gives only the lesson's circuit.

import type { Design } from '../../src/engine/circuit/design';
import type { Lesson, Task } from '../../src/engine/formats/documents/lesson-file';
import type { Project, Work } from '../../src/engine/formats/documents/project-file';
import { checkTask } from '../../src/engine/course/lessons/checks';
import { mark, markWithWork } from '../../src/engine/course/lessons/marking';

export const LESSON_TASKS = {
  checkTask: ({ circuit, start }: Design, task: Task, work: Work) => checkTask(circuit, start, task, work),
  mark: ({ circuit }: Design, lesson: Lesson, project: Project) => mark(circuit, lesson, project),
  markWithWork: ({ circuit }: Design, lesson: Lesson, project: Project) =>
    markWithWork(circuit, lesson, project),
};
