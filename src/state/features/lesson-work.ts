// Watches the work on a lesson's tasks. Each change is kept as a draft at once, and as the solution when it passes.

import { newEngineWorker } from '../../../workers/runtime/browser';
import { makeDesign, type Design } from '../../engine/circuit/design';
import { designAfterEdit, hasSameStructure } from '../../engine/circuit/edits';
import { draftFor, worksIn, type TestOrigin } from '../../engine/course/lessons/work';
import type { LessonPage, Task } from '../../engine/formats/documents/lesson-file';
import { namedDesign } from '../../engine/formats/documents/named-design';
import type { Draft, Work } from '../../engine/formats/documents/project-file';
import { isWritten } from '../../engine/formats/documents/worked-tasks';
import { renaming } from '../../engine/formats/documents/renaming';
import { canonical, isEqual } from '../../engine/support/equality';
import { memo } from '../../engine/support/memo';
import {
  amendAnswer,
  answerTo,
  change,
  currentDocument,
  openPage,
  useHistory,
  type Document,
  type Home,
} from '../project/document';
import { currentWork, onProjectChange } from '../project/project';
import { renamedTests, savedTestsOf } from '../project/saved-tests';
import { reportFailure, tracked } from '../workspace/activity';
import { goTo, selectedFaultName } from '../workspace/place';
import { useView } from '../workspace/view';
import { useGatingLab } from './gated-clock';
import { gradeAside } from './grading';
import { designOnScreen, givenCircuit, showPage } from './lesson-pages';
import { changeSatLab } from './parallel-sat';
import { attemptOn, begunOn, framesOf } from './try-it';
import { movesKeyOf, restoreMoves, useWorked } from './worked';

/** A slow check must not build up a queue. The oldest changes go first. */
const MOST_WAITING = 12;

/** Checks have a worker of their own, so that they neither wait for a search nor end with it. */
const checker = newEngineWorker();

/** The lesson's circuit and start state, as its checks take them. */
function givenDesign(document: Document): Design {
  return makeDesign(givenCircuit(document), { start: document.lesson?.start });
}

const isTrying = (): boolean => useView.getState().stage === 'test' && useView.getState().testMode === 'try';

/** The workspace, in the names of the lesson's circuit. */
function currentDraft(task: Task, last: Draft | undefined): Draft {
  const document = currentDocument();
  const [{ design, attempts, vectors }, given] = [document, givenCircuit(document)];
  const [rename, fault] = [renaming(design.circuit, given), selectedFaultName()];
  const attempt = isTrying() ? attemptOn(design, attempts) : begunOn(design, attempts);
  return draftFor(task, {
    ...currentWork(),
    design: namedDesign(designAfterEdit(design, given)),
    vectors: rename.vectors(vectors),
    selfTest: document.selfTest && rename.selfTest(document.selfTest),
    attempt: attempt && (framesOf(attempt) as Draft['attempt']),
    fault: fault && rename.fault(fault),
    written: last?.written,
    moves: task.check === 'moves' ? (useWorked.getState().moves[movesKeyOf(task)] ?? last?.moves) : undefined,
  });
}

function worksOf(document: Document, page: LessonPage, first?: TestOrigin): Work[] {
  const { draft, aids = [] } = answerTo(document, page) ?? {};
  const [{ circuit }, given] = [document.design, givenCircuit(document)];
  const isRenamed = circuit !== given && hasSameStructure(circuit, given);
  const tests = isRenamed ? renamedTests(circuit, given) : savedTestsOf(given);
  return page.task && draft ? worksIn(page.task, { ...draft, aids }, tests, first) : [];
}

interface Check {
  readonly home: Home;
  readonly design: Design;
  readonly page: LessonPage;
  readonly work: Work;
}

const verdicts = memo<Design['circuit'], Map<string, boolean>>(() => new Map());
const keyOf = ({ design, page, work }: Check): string =>
  canonical([{ ...page.task, ask: '' }, { ...work, aids: undefined }, design.start]);

async function passes(check: Check): Promise<boolean> {
  const { design, page, work } = check;
  const [known, key] = [verdicts(design.circuit), keyOf(check)];
  if (page.task && !known.has(key)) {
    const verdict = checker.runTask('checkTask', design, page.task, work);
    known.set(key, (await tracked('Checking', () => checker.terminate(), verdict)).passed);
  }
  return known.get(key) ?? false;
}

function keptWork({ home, page }: Check): Work | undefined {
  const { past, present, future } = useHistory.getState();
  const document = [present, ...past, ...future].find((each) => each?.home === home);
  return document ? answerTo(document, page)?.work : undefined;
}

/** The first solution stays, with the aids that it took. Only when the student `insists` does another replace it. */
async function keepIfPassing(check: Check, insists: boolean): Promise<void> {
  const kept = keptWork(check);
  const isSolved = kept !== undefined && (await passes({ ...check, work: kept }));
  if ((isSolved && !insists) || !(await passes(check))) return;
  const work = isSolved ? { ...check.work, aids: kept.aids } : check.work;
  amendAnswer(check.page, { work }, check.home);
}

let waiting: Check[] = [];
let checking: Promise<void> | null = null;

async function checkWaiting(): Promise<void> {
  for (let check; (check = waiting.shift());)
    await keepIfPassing(check, false).catch(reportFailure('Checking'));
  checking = null;
}

/** What each page's work was made of when it was last put in the queue. */
const seen = new WeakMap<LessonPage, readonly unknown[]>();

function keepDraft(): void {
  const page = openPage(currentDocument());
  const draft = page?.task && currentDraft(page.task, answerTo(currentDocument(), page)?.draft);
  if (draft && !isEqual(draft, answerTo(currentDocument(), page)?.draft)) amendAnswer(page, { draft });
}

function watch(): void {
  const { lesson, home } = currentDocument();
  if (!lesson || home.visit?.purpose === 'marking') return;
  keepDraft();
  const document = currentDocument();
  // Every page, since a generated test can arrive after its page was turned.
  for (const page of lesson.pages) {
    const parts = [home, answerTo(document, page)?.draft, savedTestsOf(document.design.circuit)];
    if (seen.get(page)?.every((part, index) => part === parts[index])) continue;
    seen.set(page, parts);
    const checks = worksOf(document, page).map((work) => ({
      home,
      design: givenDesign(document),
      page,
      work,
    }));
    const others = waiting.filter((check) => check.page !== page);
    waiting = [
      ...others,
      ...[...waiting.filter((check) => check.page === page), ...checks].slice(-MOST_WAITING),
    ];
  }
  if (waiting.length > 0) checking ??= checkWaiting();
}

onProjectChange(watch);

/** Sets the written answer to the open page's task. */
export function writeAnswer(written: string): void {
  const page = openPage(currentDocument());
  if (page) amendAnswer(page, { draft: { design: {}, written } });
}

/** The work that is on screen for the open page's task. If it passes, it becomes the solution. */
export function checkShownWork(): Work | undefined {
  keepDraft();
  const [document, { stage, testMode }] = [currentDocument(), useView.getState()];
  const page = openPage(document);
  const origin = isTrying() ? 'tried' : stage === 'test' && testMode === 'coverage' ? 'generated' : 'typed';
  const work = page && worksOf(document, page, origin).at(0);
  if (page && work) {
    const check = { home: document.home, design: givenDesign(document), page, work };
    Promise.resolve(checking)
      .then(() => keepIfPassing(check, true))
      .catch(reportFailure('Checking'));
  }
  return work;
}

/** Puts some work for the open page's task on screen. A test is graded beside the vectors that are typed. */
export function showWork(
  { design, vectors, pairs, fault, satLab, gatingLab, written, moves, selfTest }: Work,
  what: string,
): void {
  const document = currentDocument();
  const [task, { circuit }] = [openPage(document)?.task, document.design];
  const rename = renaming(givenCircuit(document), circuit);
  showPage();
  if (task && isWritten(task)) return writeAnswer(written ?? '');
  if (task?.check === 'moves') return restoreMoves(task, moves);
  if (task?.check === 'self-test') return change({ selfTest: selfTest && rename.selfTest(selfTest) });
  if (task?.check === 'speed-up') return satLab && changeSatLab(satLab);
  if (task?.check === 'gating') {
    const { loops, ...choice } = gatingLab ?? {};
    return useGatingLab.setState({
      ...choice,
      aim: gatingLab?.aim,
      picked: loops ? { circuit, states: loops } : null,
    });
  }
  change({ design: designOnScreen(document, design) });
  if (task?.check === 'transition') return change({ pairs });
  if (task?.check === 'locate') return change({ vectors: rename.vectors(vectors ?? '') });
  if (task?.check === 'untestable' && fault)
    goTo({ ...openPage(document)?.show, fault: rename.fault(fault), page: undefined });
  if (task && 'mostVectors' in task && vectors?.trim()) void gradeAside(rename.vectors(vectors), what);
}
