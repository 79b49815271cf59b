// Writing a lesson in the page. It is the document's lesson, so it is saved and undone like any other work,
// and every change must leave it a lesson that can be read again.

import { create } from 'zustand';
import {
  LESSON_VERSION,
  writeLesson,
  type Lesson,
  type LessonPage,
} from '../../engine/formats/documents/lesson-file';
import { namedDesign } from '../../engine/formats/documents/named-design';
import type { Answer } from '../../engine/formats/documents/project-file';
import { USUAL_SELF_TEST } from '../../engine/formats/documents/self-test-setup';
import { studentCopy } from '../../engine/formats/documents/student-copy';
import { change, currentDocument } from '../project/document';
import { download } from '../project/download';
import { currentProject, openProject } from '../project/project';
import { visitHome } from '../project/visits';
import { currentPlace } from '../workspace/place';
import { setView } from '../workspace/view';
import { showPage, turnTo } from './lesson-pages';
import { loadLesson, startLesson } from './lessons';

export const useGivingOut = create(() => ({ keepsAnswers: false }));

const openLesson = (): Lesson => currentDocument().lesson as Lesson;

/** What a page needs to set the workspace as it is now. */
function sceneOnScreen(): Pick<LessonPage, 'show' | 'design' | 'selfTest'> {
  const [{ design, selfTest = USUAL_SELF_TEST }, place] = [currentDocument(), currentPlace()];
  return {
    show: { ...place, page: undefined },
    selfTest: place.mode === 'self-test' || place.mode === 'cop' ? selfTest : undefined,
    design: design.circuit.flipFlopCount > 0 ? { ...namedDesign(design), start: undefined } : undefined,
  };
}

function startOnScreen(): Pick<Lesson, 'start'> {
  const { start } = currentDocument().design;
  return { start: start === 'unknown' ? undefined : start };
}

/** In a project of its own, so that the open one stays as it is. */
async function edit(lesson: Lesson, answers: Answer[]): Promise<void> {
  const { format, version, source } = currentProject();
  const project = { format, version, source: lesson.circuit ?? source, design: { start: lesson.start } };
  if (await openProject({ ...project, lesson, answers, authoring: true })) turnTo(0);
}

export function writeNewLesson(): Promise<void> {
  const { source, design } = currentDocument();
  const page = {
    title: 'Page 1',
    text: [],
    design: sceneOnScreen().design,
    show: { stage: 'circuit' as const },
  };
  const title = `A lesson on ${design.circuit.name}`;
  const lesson = { format: 'faultlens-lesson', version: LESSON_VERSION, title, ...startOnScreen() } as const;
  return edit({ ...lesson, circuit: source, pages: [page] }, []);
}

/** The solutions found so far become the author's. */
export function editOpenLesson(): Promise<void> {
  const solutions = currentDocument().answers.map(({ page, work }) => ({ page, work }));
  return edit(openLesson(), solutions);
}

/** Changes with one `gesture` undo as one. */
export function changeLesson(changes: Partial<Lesson>, gesture: string | null = null): void {
  change({ lesson: { ...openLesson(), ...changes } }, gesture);
}

function withPageChanged(changes: Partial<LessonPage>): LessonPage[] {
  const { page: open } = currentDocument();
  return openLesson().pages.map((page, index) => (index === open ? { ...page, ...changes } : page));
}

export function changePage(changes: Partial<Omit<LessonPage, 'title'>>, gesture: string | null = null): void {
  changeLesson({ pages: withPageChanged(changes) }, gesture && `${gesture} ${currentDocument().page}`);
}

/** False if another page has that title. The page's solution is kept under its title, and moves with it. */
export function retitlePage(title: string): boolean {
  const [{ page, answers }, lesson] = [currentDocument(), openLesson()];
  const old = lesson.pages[page].title;
  if (title === old) return true;
  if (lesson.pages.some((other) => other.title === title)) return false;
  const moved = answers.flatMap((answer) =>
    answer.page === title ? [] : answer.page === old ? { ...answer, page: title } : answer,
  );
  change({ lesson: { ...lesson, pages: withPageChanged({ title }) }, answers: moved }, `title ${page}`);
  return true;
}

export function captureScene(): void {
  changeLesson({ ...startOnScreen(), pages: withPageChanged(sceneOnScreen()) });
}

/** What is on screen becomes a page after the open one. */
export function addPage(): void {
  const [{ page, answers }, lesson] = [currentDocument(), openLesson()];
  let number = lesson.pages.length + 1;
  while (lesson.pages.some(({ title }) => title === `Page ${number}`)) number++;
  const added = { title: `Page ${number}`, text: [], ...sceneOnScreen() };
  change({
    lesson: { ...lesson, ...startOnScreen(), pages: lesson.pages.toSpliced(page + 1, 0, added) },
    answers: answers.filter((answer) => answer.page !== added.title),
    page: page + 1,
  });
}

export function removePage(): void {
  const [{ page }, lesson] = [currentDocument(), openLesson()];
  if (lesson.pages.length === 1) return;
  const next = Math.max(0, page - 1);
  change({ lesson: { ...lesson, pages: lesson.pages.toSpliced(page, 1) }, page: next });
  showPage();
}

export function movePage(by: 1 | -1): void {
  const [{ page }, lesson] = [currentDocument(), openLesson()];
  if (!lesson.pages[page + by]) return;
  const pages = lesson.pages.toSpliced(page, 1).toSpliced(page + by, 0, lesson.pages[page]);
  change({ lesson: { ...lesson, pages }, page: page + by });
}

export function downloadLesson(lesson: Lesson, suffix = ''): void {
  download(`${lesson.title.trim() || 'lesson'}${suffix}.lesson.json`, writeLesson(lesson));
}

/** Opens the very file that students get, as a visit. */
export async function previewLesson(lesson: Lesson): Promise<void> {
  const { keepsAnswers } = useGivingOut.getState();
  const loaded = await loadLesson('The students’ copy', writeLesson(studentCopy(lesson, keepsAnswers)));
  if (!loaded) return;
  setView({ dialog: null });
  startLesson(loaded, 0, visitHome('preview'));
}
