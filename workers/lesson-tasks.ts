// The tasks behind lessons. The design gives only the lesson's circuit.

import type { Design } from '../src/engine/circuit/design';
import type { Lesson, Task } from '../src/engine/formats/lesson-file';
import type { Project, Work } from '../src/engine/formats/project-file';
import { checkTask } from '../src/engine/studies/lessons/checks';
import { mark } from '../src/engine/studies/lessons/marking';

export const LESSON_TASKS = {
  checkTask: ({ circuit, start }: Design, task: Task, work: Work) => checkTask(circuit, start, task, work),
  mark: ({ circuit }: Design, lesson: Lesson, project: Project) => mark(circuit, lesson, project),
};
