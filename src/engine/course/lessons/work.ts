// What in a workspace can solve a task.

import type { Task } from '../../formats/documents/lesson-file';
import type { Draft, SavedTest, Work } from '../../formats/documents/project-file';
import { isWritten } from '../../formats/documents/worked-tasks';
import { isEqual } from '../../support/equality';

export type TestOrigin = 'tried' | 'typed' | 'generated';

/** @cheap */
export function asksForTest(task: Task): boolean {
  return 'mostVectors' in task;
}

/** @cheap Only what the task looks at, so that nothing else counts as a change. */
export function draftFor(
  task: Task,
  { design, vectors, pairs, attempt, fault, satLab, gatingLab, written, moves, selfTest }: Draft,
): Draft {
  if (isWritten(task)) return { design: {}, written };
  if (task.check === 'moves') return { design: {}, moves };
  if (task.check === 'gating') return { design: {}, gatingLab };
  if (task.check === 'self-test') return { design: {}, selfTest };
  if (task.check === 'speed-up') return { design: {}, satLab };
  if (task.check === 'transition') return { design, pairs };
  if (task.check === 'untestable') return { design, fault };
  return asksForTest(task) ? { design, vectors, attempt } : { design };
}

/** @cheap One piece of work for each test that the student has, the one of the `first` origin first. */
export function worksIn(
  task: Task,
  { attempt, ...work }: Draft,
  tests: readonly SavedTest[] = [],
  first: TestOrigin = 'typed',
): Work[] {
  if (!asksForTest(task)) return [work];
  const of = (steps: SavedTest['steps']): Work => ({ ...work, vectors: JSON.stringify({ steps }) });
  const generated = task.without?.includes('generate')
    ? []
    : tests.filter(({ design }) => isEqual(design, work.design)).reverse();
  const byOrigin: Record<TestOrigin, Work[]> = {
    typed: work.vectors?.trim() ? [work] : [],
    tried: attempt ? [of(attempt)] : [],
    generated: generated.map(({ steps }) => ({
      ...of(steps),
      aids: [...new Set([...(work.aids ?? []), 'generate' as const])],
    })),
  };
  const works = [...new Set([...byOrigin[first], ...Object.values(byOrigin).flat()])];
  return works.length > 0 ? works : [work];
}
