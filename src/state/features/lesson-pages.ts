// Turning the open lesson's pages, and answering its questions.

import type { Circuit } from '../../engine/circuit/circuit';
import { makeDesign, type Design } from '../../engine/circuit/design';
import { designAfterEdit } from '../../engine/circuit/edits';
import type { LessonPage } from '../../engine/formats/documents/lesson-file';
import { designNamed, type NamedDesign } from '../../engine/formats/documents/named-design';
import type { Place } from '../../engine/formats/documents/place';
import type { Draft } from '../../engine/formats/documents/project-file';
import { renaming } from '../../engine/formats/documents/renaming';
import { isEqual } from '../../engine/support/equality';
import {
  amendAnswer,
  answerTo,
  change,
  currentDocument,
  openPage,
  useHistory,
  type Document,
} from '../project/document';
import { goTo } from '../workspace/place';
import { setView, useView } from '../workspace/view';
import { attemptsFrom, begunOn, framesOf, withAttempt } from './try-it';
import { restoreMoves } from './worked';

/** The circuit that the lesson speaks of and that its checks use. A student may have edited the one on screen. */
export function givenCircuit({ lessonCircuit, design }: Document): Circuit {
  return lessonCircuit ?? design.circuit;
}

/** A design of the lesson's, on the circuit that is on screen. */
export function designOnScreen(document: Document, named: Partial<NamedDesign>): Design {
  const plain = makeDesign(givenCircuit(document), { start: document.lesson?.start });
  return designAfterEdit(
    designNamed(named, plain, () => undefined),
    document.design.circuit,
  );
}

/** A draft's vectors and frames come back, unless that would lose some that no page has kept. */
function testsOfDraft(
  document: Document,
  design: Design,
  { vectors, pairs, attempt }: Draft,
): Partial<Document> {
  const isKept = (key: 'vectors' | 'pairs' | 'attempt', present: unknown): boolean =>
    !present || document.answers.some(({ draft }) => isEqual(draft?.[key], present));
  const [begun, [restored]] = [begunOn(design, document.attempts), attemptsFrom(design, attempt)];
  return {
    ...(vectors && isKept('vectors', document.vectors) && { vectors }),
    ...(pairs && isKept('pairs', document.pairs) && { pairs }),
    ...(restored &&
      isKept('attempt', begun && framesOf(begun)) && { attempts: withAttempt(document.attempts, restored) }),
  };
}

/** Goes to the view of the open page, and leaves the design as it is. */
export function showPage(): void {
  const document = currentDocument();
  const page = openPage(document);
  const show = page && renaming(givenCircuit(document), document.design.circuit).page(page).show;
  const isAside = ['lessons', 'papers'].includes(useView.getState().stage);
  if (show || isAside) goTo({ ...show, page: undefined });
}

/** A lesson's start and its first turn are one undo step. */
export const turnGesture = (index: number): string => `turn to ${index}`;

/** Sets the workspace as the page asks. A task's page comes back as it was left, unless it is wanted `afresh`. */
export function turnTo(index: number, afresh = false): void {
  const document = currentDocument();
  const page = document.lesson?.pages[index];
  if (!page) return;
  const { draft, work } = (!afresh && !document.authoring && answerTo(document, page)) || {};
  const own = page.task && (draft ?? work);
  const isLab =
    page.task?.check === 'gating' || page.task?.check === 'speed-up' || page.task?.check === 'self-test';
  // A page without a design goes on with the one that the student brings.
  const named = page.design && (own && !isLab ? own.design : page.design);
  const design = named ? designOnScreen(document, named) : document.design;
  const given = own?.selfTest ?? page.selfTest;
  const selfTest = given
    ? renaming(givenCircuit(document), design.circuit).selfTest(given)
    : document.selfTest;
  change(
    { page: index, design, selfTest, ...(draft && testsOfDraft(document, design, draft)) },
    afresh ? null : turnGesture(index),
  );
  if (page.task?.check === 'moves') restoreMoves(page.task, draft?.moves);
  showPage();
}

/** As goTo(), for a place that may be on another page of the lesson. */
export function goToWithPage(place: Place): void {
  if (place.page && place.page - 1 !== currentDocument().page) turnTo(place.page - 1);
  goTo(place);
}

/** An answer that the lesson marks at once is final. */
export function predict(page: LessonPage, choice: number): void {
  const isFinal = page.question?.answer !== undefined && answerTo(currentDocument(), page)?.choice;
  if (!isFinal) amendAnswer(page, { choice });
}

// The place names the page, and undo can take a turn back.
useHistory.subscribe(({ present, gesture }, { present: before }) => {
  if (!present?.lesson || present.page === useView.getState().lessonPage) return;
  setView({ lessonPage: present.page });
  if (gesture === null && present.home === before?.home) showPage();
});
