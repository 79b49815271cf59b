// The tasks that every worker holds from its start: those of the first screen, and grading. The rest load on demand.

import type { Design } from '../../src/engine/circuit/design';
import type { Step } from '../../src/engine/circuit/steps';
import { clockShapes, groupShapes, summarize } from '../../src/engine/measures/structure';
import { grade } from '../../src/engine/sim/fault-simulator';
import type { KernelName } from '../../src/engine/sim/machine';
import { PICTURE_TASKS } from './pictures';

export const FIRST_TASKS = {
  ...PICTURE_TASKS,
  summarize: (design: Design) => summarize(design.circuit),
  groupShapes,
  clockShapes,
  grade: (design: Design, faults: Int32Array, steps: readonly Step[], kernel?: KernelName) =>
    grade(design, faults, steps, kernel),
};
