// One student's project against a lesson. The lesson and its circuit are the lecturer's copies.

import type { Circuit } from '../../circuit/circuit';
import type { Aid } from '../../formats/documents/aids';
import type { Lesson, Question, Task } from '../../formats/documents/lesson-file';
import type { Answer, Project, Work } from '../../formats/documents/project-file';
import { checkTask, type Verdict } from './checks';
import { worksIn } from './work';

export interface QuestionMark {
  readonly page: string;
  /** An answer is unmarked if this copy of the lesson does not say which is right. */
  readonly result: 'right' | 'wrong' | 'unanswered' | 'unmarked';
}

export interface TaskMark extends Verdict {
  readonly page: string;
  /** Those that the page saw used until the task passed; null if it was not watching. */
  readonly aids: readonly Aid[] | null;
}

export interface Marks {
  readonly questions: readonly QuestionMark[];
  readonly tasks: readonly TaskMark[];
}

/** With the work that each task's mark is for. */
export interface Marking extends Marks {
  readonly works: readonly (Work | undefined)[];
}

function resultOf({ answer }: Question, choice: number | undefined): QuestionMark['result'] {
  if (choice === undefined) return 'unanswered';
  return answer === undefined ? 'unmarked' : choice === answer ? 'right' : 'wrong';
}

export async function markWithWork(circuit: Circuit, lesson: Lesson, project: Project): Promise<Marking> {
  const answerTo = (title: string): Answer | undefined => project.answers?.find(({ page }) => page === title);
  const questions = lesson.pages.flatMap(({ title, question }) =>
    question ? { page: title, result: resultOf(question, answerTo(title)?.choice) } : [],
  );
  const wasWatched = project.lesson?.title === lesson.title && !project.unwatched && project.version > 1;
  const { design, vectors, attempt, satLab, gatingLab, selfTest, place, tests } = project;
  const asSaved = { design, vectors, attempt, satLab, gatingLab, selfTest, fault: place?.fault };

  // Where the page has kept the work, the rest of the project does not count: a later page may have set its design.
  const worksFor = (task: Task, { work, draft, aids }: Partial<Answer> = {}): Work[] => [
    ...(work ? [work] : []),
    ...(draft ? worksIn(task, { ...draft, aids }, tests) : []),
    ...(wasWatched ? [] : worksIn(task, { ...asSaved, aids }, tests)),
  ];
  const [tasks, works]: [TaskMark[], (Work | undefined)[]] = [[], []];
  for (const { title, task } of lesson.pages) {
    if (!task) continue;
    let best: { work: Work; verdict: Verdict } | undefined;
    for (const work of worksFor(task, answerTo(title))) {
      const verdict = await checkTask(circuit, lesson.start ?? 'unknown', task, work);
      if (!best || verdict.passed) best = { work, verdict };
      if (verdict.passed) break;
    }
    const aids = best?.work.aids ?? answerTo(title)?.aids ?? [];
    tasks.push({
      page: title,
      ...(best?.verdict ?? { passed: false, found: 'It was not attempted.' }),
      aids: wasWatched || aids.length > 0 ? aids : null,
    });
    works.push(best?.work);
  }
  return { questions, tasks, works };
}

export async function mark(circuit: Circuit, lesson: Lesson, project: Project): Promise<Marks> {
  const { questions, tasks } = await markWithWork(circuit, lesson, project);
  return { questions, tasks };
}
