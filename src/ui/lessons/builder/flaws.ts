import { fitLesson } from '../../../engine/course/lessons/fit';
import type { Lesson } from '../../../engine/formats/documents/lesson-file';
import { answerTo, useCircuit, useDocument } from '../../../state/project/document';
import { useVerdict } from '../checking';

const ANY_TASK = { check: 'acyclic', ask: '' } as const;

/** What an author should mend on one page before the class sees it. Null while that is being worked out. */
export function useFlaws(lesson: Lesson, index: number): string[] | null {
  const page = lesson.pages[index];
  const { question, task } = page;
  const [circuit, solution] = [useCircuit(), useDocument((document) => answerTo(document, page)?.work)];
  const design = lesson.pages.slice(0, index + 1).findLast((each) => each.design)?.design ?? {};
  const solved = useVerdict(task ?? ANY_TASK, task && solution);
  const untouched = useVerdict(task ?? ANY_TASK, task && { design, fault: page.show?.fault });
  if (task && [untouched, ...(solution ? [solved] : [])].some(({ value, error }) => !value && !error))
    return null;
  const misfits = fitLesson({ ...lesson, pages: [page] }, '', circuit).problems;
  return [
    ...misfits.map(({ message }) => `${message}.`),
    question && !question.ask.trim() && 'The question has no text.',
    question?.choices.some((choice) => !choice.trim()) && 'A choice has no text.',
    question && !question.answer && 'No choice is picked as right.',
    task && !task.ask.trim() && 'The task has no text.',
    task &&
      untouched.value?.passed &&
      'The task passes as the page sets it up, before the student does anything.',
    task && !solved.value?.passed && 'You have no solution that passes yet.',
  ].filter((flaw) => typeof flaw === 'string');
}
