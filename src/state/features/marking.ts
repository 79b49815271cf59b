// Marks the files that a class has handed in, as `faultlens check` does.

import { create } from 'zustand';
import { newEngineWorker } from '../../../workers/runtime/browser';
import { makeDesign } from '../../engine/circuit/design';
import { problemWith, type Submission } from '../../engine/course/lessons/mark-sheet';
import type { Marking } from '../../engine/course/lessons/marking';
import { readLesson, writeLesson, type Lesson } from '../../engine/formats/documents/lesson-file';
import { readProject, type Project } from '../../engine/formats/documents/project-file';
import { hasAnswers, studentCopy } from '../../engine/formats/documents/student-copy';
import { MOST_MEGABYTES, readBytes, tooLarge } from '../../engine/formats/files/bytes';
import { kindOf } from '../../engine/formats/files/kinds';
import { canonical } from '../../engine/support/equality';
import { cheapest } from '../../engine/support/lists';
import { messageOf } from '../../engine/support/words';
import { currentDocument } from '../project/document';
import { openProject } from '../project/project';
import { refreshProjects } from '../project/saving';
import { loadProject } from '../project/storage';
import { visitHome } from '../project/visits';
import { relabel, reportFailure, tracked } from '../workspace/activity';
import { useClassFiles } from './class-files';
import { showPage } from './lesson-pages';
import { showWork } from './lesson-work';
import { listLessons, loadLesson, type LoadedLesson } from './lessons';
import type { LibraryEntry } from './library';

export interface Row extends Submission, Partial<Pick<Marking, 'works'>> {
  readonly project?: Project;
}

/** A lesson to mark by. A student's own copy is never one. */
export interface MarkingCopy {
  readonly lesson: Lesson;
  readonly origin: string;
  /** If it came with the projects. */
  readonly file?: string;
}

interface MarkingState {
  readonly files: readonly Row[];
  readonly copies: readonly MarkingCopy[];
  readonly copy?: MarkingCopy;
  readonly loaded?: LoadedLesson;
  readonly rows: readonly Row[];
  readonly isRunning: boolean;
}

export const useMarking = create<MarkingState>(() => ({ files: [], copies: [], rows: [], isRunning: false }));

/** Without the folders that all of them are in. */
function relativePaths(entries: readonly LibraryEntry[]): string[] {
  let paths = entries.map(({ path }) => path.split('/'));
  while (paths.length > 0 && paths.every((parts) => parts.length > 1 && parts[0] === paths[0][0]))
    paths = paths.map((parts) => parts.slice(1));
  return paths.map((parts) => parts.join('/'));
}

/** One student's broken file must not cost the others their marks. */
async function readFile({ load, bytes = 0 }: LibraryEntry, file: string): Promise<Row & { lesson?: Lesson }> {
  try {
    const text = bytes > MOST_MEGABYTES * 1e6 ? tooLarge() : await readBytes(await load());
    const { value: project, problems } =
      text.value === null ? { ...text, value: null } : readProject(text.value);
    if (project) return { file, author: project.author, project };
    const lesson = text.value && kindOf(text.value) === 'lesson' ? readLesson(text.value).value : null;
    return { file, problem: `line ${problems[0].line}: ${problems[0].message}`, ...(lesson && { lesson }) };
  } catch (error) {
    return { file, problem: messageOf(error) };
  }
}

async function copiesAtHand(): Promise<MarkingCopy[]> {
  const { lesson, home } = currentDocument();
  const written = (await refreshProjects()).filter(({ authoring, id }) => authoring && id !== home.id);
  const saved = await Promise.all(
    written.map(async ({ id }) => (await loadProject(id))?.reading.value?.lesson),
  );
  return [
    ...(lesson && !home.visit ? [{ lesson, origin: 'the open lesson' }] : []),
    ...saved.flatMap((each) => (each ? { lesson: each, origin: 'written in this browser' } : [])),
    ...(await listLessons()).map((listed) => ({ lesson: listed.lesson, origin: 'built in' })),
  ];
}

/** The one with the title that most of the class has; then with their very pages; then with answers. */
function likeliest(copies: readonly MarkingCopy[], files: readonly Row[]): MarkingCopy | undefined {
  const pagesOf = (lesson: Lesson): string => canonical(studentCopy({ ...lesson, circuit: undefined }).pages);
  const taken = files.flatMap(({ project }) =>
    project?.lesson ? { title: project.lesson.title, pages: pagesOf(project.lesson) } : [],
  );
  const scores = copies.map((copy) => {
    const [pages, titled] = [pagesOf(copy.lesson), taken.filter(({ title }) => title === copy.lesson.title)];
    const alike = titled.filter((each) => each.pages === pages).length;
    return {
      copy,
      score: 2 * (titled.length * (files.length + 1) + alike),
      extra: Number(hasAnswers(copy.lesson)),
    };
  });
  return cheapest(
    scores.filter(({ score }) => score > 0),
    ({ score, extra }) => -score - extra,
  )?.copy;
}

const marker = newEngineWorker();
let latestRun = 0;

function stopMarking(): void {
  latestRun++;
  marker.terminate();
  useMarking.setState({ isRunning: false });
}

/** Runs `work` in place of whatever was running. */
function restart(work: (isStopped: () => boolean) => Promise<void>): void {
  stopMarking();
  const own = latestRun;
  const isStopped = (): boolean => own !== latestRun;
  useMarking.setState({ isRunning: true, rows: [], loaded: undefined });
  void tracked('Marking', stopMarking, work(isStopped))
    .catch(reportFailure('Marking'))
    .then(() => isStopped() || useMarking.setState({ isRunning: false }));
}

async function markAll(copy: MarkingCopy | undefined, isStopped: () => boolean): Promise<void> {
  useMarking.setState({ copy });
  const loaded = copy && (await loadLesson(copy.file ?? copy.lesson.title, writeLesson(copy.lesson)));
  if (!loaded || isStopped()) return;
  useMarking.setState({ loaded });
  const [{ lesson }, design] = [loaded, makeDesign(loaded.circuit)];
  const files = useMarking.getState().files.filter(({ file }) => file !== copy.file);
  for (const [index, file] of files.entries()) {
    relabel(stopMarking, `Marking ${index + 1} of ${files.length}`);
    const { project } = file;
    const row = !project
      ? file
      : await marker.runTask('markWithWork', design, lesson, project).then(
          (marks) => ({ ...file, problem: problemWith(project, lesson), ...marks }),
          (error: unknown) => ({ ...file, problem: messageOf(error) }),
        );
    if (isStopped()) return;
    useMarking.setState(({ rows }) => ({ rows: [...rows, row] }));
  }
}

export function markBy(copy: MarkingCopy): void {
  restart((isStopped) => markAll(copy, isStopped));
}

/** A copy that has just been dropped is used whatever the class has worked on. */
function markDropped(isCopyNew = false): void {
  const { entries, markingCopy } = useClassFiles.getState();
  if (entries.length === 0 && !markingCopy) return;
  restart(async (isStopped) => {
    const [paths, files] = [relativePaths(entries), [] as (Row & { lesson?: Lesson })[]];
    for (const [index, entry] of entries.entries())
      if (!isStopped()) files.push(await readFile(entry, paths[index]));
    files.sort((a, b) => (a.file < b.file ? -1 : 1));
    const dropped = markingCopy && readLesson(markingCopy.text).value;
    const own = dropped ? [{ lesson: dropped, origin: markingCopy.name }] : [];
    const copies = [
      ...own,
      ...(await copiesAtHand()),
      ...files.flatMap(({ lesson, file }) => (lesson ? { lesson, file, origin: file } : [])),
    ];
    if (isStopped()) return;
    useMarking.setState({ files, copies });
    await markAll((isCopyNew ? undefined : likeliest(copies, files)) ?? own.at(0), isStopped);
  });
}

useClassFiles.subscribe(({ entries, markingCopy }, before) => {
  if (entries !== before.entries || markingCopy !== before.markingCopy)
    markDropped(markingCopy !== before.markingCopy);
});
markDropped();

/** Shows a student's project beside the marking copy, on one task's page, with the work that the mark is for. */
export async function visitWork({ project, file, tasks = [], works = [] }: Row, task = 0): Promise<void> {
  const { loaded } = useMarking.getState();
  if (!project || !loaded) return;
  const { lesson, source } = loaded;
  const answers = lesson.pages.map(({ title }) => {
    const index = tasks.findIndex(({ page }) => page === title);
    const own = project.answers?.find(({ page }) => page === title);
    return { ...own, page: title, work: works[index] ?? own?.work };
  });
  const page = Math.max(
    0,
    lesson.pages.findIndex(({ title }) => title === tasks[task]?.page),
  );
  const theirs = {
    ...project,
    name: project.author?.trim() || file,
    lesson,
    answers,
    place: { page: page + 1 },
  };
  const shown = { ...theirs, authoring: undefined, unwatched: tasks.some(({ aids }) => aids === null) };
  const home = visitHome('marking');
  // Their source may be beyond reading, and the marks are for the lesson's circuit anyway.
  if (!(await openProject(shown, home))) await openProject({ ...shown, source, draft: undefined }, home);
  if (currentDocument().home !== home) return;
  const work = works[task];
  if (work) showWork(work, 'the test that was marked');
  else showPage();
}
