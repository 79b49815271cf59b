// Opening lessons: afresh, or where the student left off.

import type { Circuit } from '../../engine/circuit/circuit';
import { makeDesign } from '../../engine/circuit/design';
import { fitLesson } from '../../engine/course/lessons/fit';
import { readLesson, type Lesson } from '../../engine/formats/documents/lesson-file';
import type { SourceText } from '../../engine/formats/documents/schemas';
import {
  givenSource,
  hasAnswers,
  studentCopy,
  withoutComments,
} from '../../engine/formats/documents/student-copy';
import { decodeText } from '../../engine/formats/files/text';
import { DEFAULT_LAB } from '../../engine/labs/parallel-sat/settings';
import { isEqual } from '../../engine/support/equality';
import { amend, change, newDocument, newHome, useHistory, type Home } from '../project/document';
import { adoptSettings, currentProject, openProject } from '../project/project';
import { accepted, beginOpening, fetchServed, readSource } from '../project/reading';
import { begunLessons, openSaved, refreshProjects } from '../project/saving';
import { loadProject } from '../project/storage';
import { notify, reportFailure } from '../workspace/activity';
import { clearSelection } from '../workspace/selection';
import { useView } from '../workspace/view';
import { takesAsMarkingCopy } from './class-files';
import { showPage, turnGesture, turnTo } from './lesson-pages';
import { exampleEntry } from './library';

export interface ListedLesson {
  readonly name: string;
  readonly lesson: Lesson;
}

/** A lesson that fits its circuit. It holds that circuit's text, so that it does not depend on this release's examples. */
export interface LoadedLesson {
  readonly lesson: Lesson;
  /** As students see it. */
  readonly source: SourceText;
  readonly circuit: Circuit;
}

const fetchText = async (path: string): Promise<string> => (await fetchServed(path)).text();

export async function listLessons(): Promise<ListedLesson[]> {
  const { lessons } = JSON.parse(await fetchText('lessons/index.json')) as { lessons: string[] };
  const texts = await Promise.all(
    lessons.map((name) => fetchText(`lessons/${name}.json`).catch(reportFailure(`Listing ${name}`))),
  );
  return lessons.flatMap((name, index) => {
    const text = texts[index];
    const lesson = text && accepted(`${name}.json`, readLesson(text));
    return lesson ? { name, lesson } : [];
  });
}

/** Null if it has errors, which the user is then told. */
export async function loadLesson(fileName: string, text: string): Promise<LoadedLesson | null> {
  const given = accepted(fileName, readLesson(text));
  if (!given) return null;
  const { example = '', ...rest } = given;
  const whole = given.circuit ?? {
    fileName: example,
    text: decodeText(await exampleEntry(example).load()).value ?? '',
  };
  const source = givenSource(given, whole);
  const circuit = accepted(`${fileName}: ${source.fileName}`, await readSource(source));
  const lesson = circuit && accepted(fileName, fitLesson({ ...rest, circuit: whole }, text, circuit));
  return lesson && { lesson, source, circuit };
}

export function startLesson(
  { lesson, source, circuit }: LoadedLesson,
  page = 0,
  home: Home = newHome(),
): void {
  const first = Math.min(page, lesson.pages.length - 1);
  clearSelection();
  const document = newDocument(source, makeDesign(circuit, { start: lesson.start }));
  change({ ...document, home, lesson, lessonCircuit: circuit }, turnGesture(first));
  // The labs' settings may be a solution, from an earlier try.
  // Lessons are written and checked against the SAT lab's plain settings, not the paper's regime.
  adoptSettings({ satLab: DEFAULT_LAB });
  turnTo(first);
}

/** Two lecturers may choose one title, but hardly for one circuit. */
function isEditionOf(lesson: Lesson, other: Lesson | undefined): other is Lesson {
  const codeOf = ({ circuit }: Lesson): string => withoutComments(circuit?.text ?? '').trim();
  return other?.title === lesson.title && codeOf(other) === codeOf(lesson);
}

async function openEarlierWork(lesson: Lesson): Promise<boolean> {
  const { present } = useHistory.getState();
  if (present && !present.authoring && !present.home.visit && isEditionOf(lesson, present.lesson))
    return true;
  for (const { id } of begunLessons(await refreshProjects(), lesson.title)) {
    const saved = (await loadProject(id))?.reading.value;
    if (isEditionOf(lesson, saved?.lesson)) return openSaved(id);
  }
  return false;
}

/** Goes on with the work that this browser has on the lesson, and offers `startAfresh`. False if it has none. */
export async function resumed(lesson: Lesson, startAfresh: () => void): Promise<boolean> {
  if (useView.getState().embedded || !(await openEarlierWork(lesson))) return false;
  const earlier = useHistory.getState().present?.lesson;
  // Something else was opened in the meantime.
  if (!isEditionOf(lesson, earlier)) return true;
  const comparable = (each: Lesson): Lesson => ({ ...studentCopy(each), circuit: undefined });
  const isRevised = !isEqual(comparable(earlier), comparable(lesson));
  // In a project of its own, since the earlier edition may be the only copy of something.
  if (isRevised) await openProject({ ...currentProject(), lesson });
  else if (hasAnswers(lesson) && !isEqual(lesson, earlier)) amend(() => ({ lesson }));
  if (['lessons', 'papers'].includes(useView.getState().stage)) showPage();
  notify(
    isRevised
      ? 'The lesson has changed since you began it. Your answers have been carried over.'
      : 'You have begun this lesson before, so here is your work.',
    { label: 'Start afresh', run: startAfresh },
  );
  return true;
}

/** False if the lesson has errors. */
export async function openLessonText(fileName: string, text: string, page = 0): Promise<boolean> {
  const isLatest = beginOpening();
  const loaded = await loadLesson(fileName, text);
  if (!loaded) return false;
  if (!isLatest() || takesAsMarkingCopy(fileName, text)) return true;
  const start = (): void => startLesson(loaded, page);
  if (!(await resumed(loaded.lesson, start)) && isLatest()) start();
  return true;
}

export function startListedLesson(name: string): void {
  const isLatest = beginOpening();
  fetchText(`lessons/${name}.json`)
    .then((text) => loadLesson(`${name}.json`, text))
    .then((loaded) => loaded && isLatest() && startLesson(loaded))
    .catch(reportFailure('Opening the lesson'));
}
