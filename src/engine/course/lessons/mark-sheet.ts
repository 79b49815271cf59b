// A class's marks as a table, for the page and the command line alike.

import { quoted } from '../../circuit/problems';
import { aidLabels } from '../../formats/documents/aids';
import type { Lesson } from '../../formats/documents/lesson-file';
import type { Project } from '../../formats/documents/project-file';
import type { Cell } from '../../formats/files/csv';
import type { Marks, TaskMark } from './marking';

export interface Submission extends Partial<Marks> {
  readonly file: string;
  readonly author?: string;
  /** Why the file could not be marked, or its marks may mislead. */
  readonly problem?: string;
}

/** @cheap */
export function problemWith(project: Project, lesson: Lesson): string | undefined {
  const own = project.lesson;
  if (!own) return undefined;
  if (own.title !== lesson.title) return `this is work on the lesson ${quoted(own.title)}`;
  if (project.authoring) return 'the lesson was open for editing, so every aid was on and none was recorded';
  const wasLenient = lesson.pages.some(({ title, task }) => {
    const theirs = own.pages.find((page) => page.title === title)?.task;
    return theirs && task?.without?.some((aid) => !theirs.without?.includes(aid));
  });
  return wasLenient && !project.unwatched
    ? 'this copy of the lesson allowed aids that the marking copy switches off'
    : undefined;
}

/** @cheap */
export function aidsText({ aids }: TaskMark): string {
  return aids === null ? 'not recorded' : aidLabels(aids).join(', ') || 'none';
}

/** The columns that sum a row up. */
export const SUMMARY_COLUMNS = 5;

/** @cheap */
export function markSheet(lesson: Lesson, submissions: readonly Submission[]): Cell[][] {
  const titlesWith = (key: 'question' | 'task'): string[] =>
    lesson.pages.filter((page) => page[key]).map(({ title }) => title);
  const [asked, set] = [titlesWith('question'), titlesWith('task')];
  const rows = submissions.map(({ file, author = '', problem = '', questions, tasks }) => [
    ...[file, author, tasks?.filter(({ passed }) => passed).length ?? ''],
    ...[questions?.filter(({ result }) => result === 'right').length ?? '', problem],
    ...set.flatMap((_, index) =>
      tasks ? [tasks[index].passed ? 'passed' : 'failed', tasks[index].found] : ['', ''],
    ),
    ...asked.map((_, index) => questions?.[index].result ?? ''),
    ...set.map((_, index) => (tasks ? aidsText(tasks[index]) : '')),
  ]);
  return [
    [
      ...['file', 'name', `tasks passed, of ${set.length}`],
      ...[`predictions right, of ${asked.length}`, 'problem'],
      ...set.flatMap((title) => [`task: ${title}`, `found: ${title}`]),
      ...asked.map((title) => `prediction: ${title}`),
      ...set.map((title) => `aids: ${title}`),
    ],
    ...rows,
  ];
}
