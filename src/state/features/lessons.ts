// The open lesson. It is part of the document, with the student's answers.

import type { Circuit } from '../../engine/circuit/circuit';
import { makeDesign, planOf } from '../../engine/circuit/design';
import { decodeText } from '../../engine/formats/files/text';
import { readLesson, type Lesson, type LessonPage } from '../../engine/formats/documents/lesson-file';
import { designNamed } from '../../engine/formats/documents/named-design';
import type { Answer, Work } from '../../engine/formats/documents/project-file';
import { writeTestFile } from '../../engine/formats/tests/test-file';
import { fitLesson } from '../../engine/course/lessons/fit';
import { memo } from '../../engine/support/memo';
import { notify, reportFailure } from '../workspace/activity';
import { framesOf, useAttempt } from './try-it';
import { request } from '../workspace/computed';
import { answerTo, change, changePlan, currentDocument, newDocument } from '../project/document';
import { latestJob, useJobs } from '../workspace/jobs';
import { exampleEntry } from './library';
import { goTo, selectedFaultName } from '../workspace/place';
import { currentWork } from '../project/project';
import { accepted, beginOpening, fetchServed, readSource } from '../project/reading';
import { clearSelection } from '../workspace/selection';
import { setView, useView } from '../workspace/view';

export interface ListedLesson {
  readonly name: string;
  readonly lesson: Lesson;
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

export function openListedLesson(name: string): void {
  fetchText(`lessons/${name}.json`)
    .then((text) => openLessonText(`${name}.json`, text))
    .catch(reportFailure('Opening the lesson'));
}

export async function openLessonText(fileName: string, text: string): Promise<void> {
  const isLatest = beginOpening();
  const given = accepted(fileName, readLesson(text));
  if (!given) return;
  const { example = '', ...rest } = given;
  const source = given.circuit ?? {
    fileName: example,
    text: decodeText(await exampleEntry(example).load()).value ?? '',
  };
  const circuit = accepted(`${fileName}: ${source.fileName}`, await readSource(source));
  // The project keeps the lesson's circuit too, so that it does not depend on this release's examples.
  const lesson = circuit && accepted(fileName, fitLesson({ ...rest, circuit: source }, text, circuit));
  if (!lesson || !isLatest()) return;
  clearSelection();
  change({ ...newDocument(source, makeDesign(circuit, { start: lesson.start })), lesson }, 'lesson page');
  turnTo(0);
}

/** The lesson's own circuit, which the student may have edited in the document. */
export const circuitOfLesson = memo(async (lesson: Lesson): Promise<Circuit> => {
  const { source, design } = currentDocument();
  const own = lesson.circuit ?? source;
  const circuit = own.text === source.text ? design.circuit : (await readSource(own)).value;
  if (!circuit) throw new Error('the lesson’s circuit has errors');
  return circuit;
});

/** Sets the workspace as the page asks, with the student's own design if one was checked there. */
export function turnTo(lessonPage: number): void {
  const { lesson, design } = currentDocument();
  const page = lesson?.pages[lessonPage];
  if (!page) return;
  change({ page: lessonPage }, 'lesson page');
  setView({ lessonPage });
  const wanted = answerTo(currentDocument(), page)?.work?.design ?? page.design;
  if (wanted) {
    const plain = makeDesign(design.circuit, { start: lesson.start });
    changePlan(planOf(designNamed(wanted, plain, () => undefined)), 'lesson page');
  }
  if (page.show) goTo(page.show);
}

/** Goes back to the lesson's view, and leaves the design as it is. */
export function resumeLesson(): void {
  goTo(currentDocument().lesson?.pages[useView.getState().lessonPage]?.show ?? {});
}

function answer({ title }: LessonPage, changes: Partial<Answer>): void {
  const { answers } = currentDocument();
  const before = answers.find(({ page }) => page === title);
  change({
    answers: [...answers.filter((other) => other !== before), { ...before, ...changes, page: title }],
  });
}

export function predict(page: LessonPage, choice: number): void {
  answer(page, { choice });
}

/** The test that is on screen: the one being tried, the generated one, or else the one that was typed. */
function shownVectors(): string | undefined {
  const [{ design, vectors }, { stage, testMode }] = [currentDocument(), useView.getState()];
  const generated = latestJob(useJobs.getState().records, 'generate', design)?.result?.run.steps;
  const steps =
    testMode === 'try' ? framesOf(design, useAttempt.getState()) : testMode === 'coverage' ? generated : [];
  return stage === 'test' && steps?.length ? writeTestFile(steps, design) : vectors;
}

/** Work that passed is never replaced by work that does not. */
export async function handIn(page: LessonPage): Promise<void> {
  const { lesson, home } = currentDocument();
  const work: Work = { ...currentWork(), vectors: shownVectors(), fault: selectedFaultName() };
  const [{ task }, earlier] = [page, answerTo(currentDocument(), page)?.work];
  if (lesson && task && earlier) {
    const plain = makeDesign(await circuitOfLesson(lesson), { start: lesson.start });
    const [before, now] = await Promise.all(
      [earlier, work].map((each) => request('Checking', 'checkTask', plain, task, each)),
    );
    if (before.passed && !now.passed) return notify(`Not this time: ${now.found} Your earlier work is kept.`);
  }
  if (currentDocument().home === home) answer(page, { work });
}
