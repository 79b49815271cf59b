// The tasks behind lessons and reports. For a lesson the design gives only its circuit and start state.

import type { Design } from '../../src/engine/circuit/design';
import { valuesToText, type Step } from '../../src/engine/circuit/steps';
import { LogicSimulator } from '../../src/engine/sim/logic';
import type { Lesson, Task } from '../../src/engine/formats/documents/lesson-file';
import type { Project, Work } from '../../src/engine/formats/documents/project-file';
import { checkTask } from '../../src/engine/course/lessons/checks';
import { mark, markWithWork } from '../../src/engine/course/lessons/marking';

export const LESSON_TASKS = {
  /** The good circuit's outputs at each step, then what the scan flip-flops capture. */
  expectedResponses: (design: Design, steps: readonly Step[]) => {
    const simulator = new LogicSimulator(design);
    return steps.map((step) => valuesToText(simulator.step(step)));
  },
  checkTask: ({ circuit, start }: Design, task: Task, work: Work) => checkTask(circuit, start, task, work),
  mark: ({ circuit }: Design, lesson: Lesson, project: Project) => mark(circuit, lesson, project),
  markWithWork: ({ circuit }: Design, lesson: Lesson, project: Project) =>
    markWithWork(circuit, lesson, project),
};
