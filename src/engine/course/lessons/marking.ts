// One student's project against a lesson. The lesson and its circuit are the lecturer's copies.

import type { Circuit } from '../../circuit/circuit';
import type { Lesson } from '../../formats/documents/lesson-file';
import type { Answer, Project, Work } from '../../formats/documents/project-file';
import { checkTask, type Verdict } from './checks';

export interface Marks {
  readonly questions: readonly { readonly page: string; readonly result: 'right' | 'wrong' | 'unanswered' }[];
  readonly tasks: readonly ({ readonly page: string } & Verdict)[];
}

export async function mark(circuit: Circuit, lesson: Lesson, project: Project): Promise<Marks> {
  const answerTo = (title: string): Answer | undefined => project.answers?.find(({ page }) => page === title);
  const questions = lesson.pages.flatMap(({ title, question }) => {
    const choice = answerTo(title)?.choice;
    const result = choice === undefined ? 'unanswered' : choice === question?.answer ? 'right' : 'wrong';
    return question ? ({ page: title, result } as const) : [];
  });
  const tasks = [];
  for (const { title, task } of lesson.pages) {
    if (!task) continue;
    const check = (work: Work): Promise<Verdict> => checkTask(circuit, lesson.start ?? 'unknown', task, work);
    const handedIn = answerTo(title)?.work;
    const verdict = handedIn && (await check(handedIn));
    // A student may have done the task without pressing Check.
    const asSaved = verdict?.passed ? verdict : await check({ ...project, fault: project.place?.fault });
    tasks.push({ page: title, ...(asSaved.passed ? asSaved : (verdict ?? asSaved)) });
  }
  return { questions, tasks };
}
