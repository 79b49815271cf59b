// The aids of the page while a lesson is open: which are switched off, and which have been used.

import { faultNamed, type Fault } from '../../engine/circuit/faults';
import { AIDS, type Aid } from '../../engine/formats/documents/aids';
import { aidsOff, type Task } from '../../engine/formats/documents/lesson-file';
import {
  amendAnswer,
  answerTo,
  currentDocument,
  openPage,
  useDocument,
  type Document,
} from '../project/document';
import { notify } from '../workspace/activity';

/** An author has every aid, and so has whoever looks at a student's work. */
function isStudents({ lesson, authoring, home }: Document): boolean {
  return lesson !== undefined && !authoring && home.visit?.purpose !== 'marking';
}

function isOff(document: Document, aid: Aid): boolean {
  const page = openPage(document);
  return isStudents(document) && page !== undefined && aidsOff(page).includes(aid);
}

export function useAidOff(aid: Aid): boolean {
  return useDocument((document) => isOff(document, aid));
}

export function aidOffText(aid: Aid): string {
  return `${AIDS[aid].label} is switched off on this page of the lesson.`;
}

/**
 * Call this before an aid is given. If the open task has it switched off, the user is told, and false is returned.
 * Otherwise its use is recorded: for the open task, and for any other task that would not have allowed it.
 * An aid that is about one `fault` counts only for those other tasks that are about the same one.
 */
export function takeAid(aid: Aid, fault?: Fault): boolean {
  const document = currentDocument();
  if (isOff(document, aid)) {
    notify(aidOffText(aid));
    return false;
  }
  if (!isStudents(document)) return true;
  const helpsWith = (task: Task): boolean =>
    fault === undefined ||
    ('fault' in task && faultNamed(document.design.circuit, task.fault ?? '') === fault);
  for (const page of document.lesson?.pages ?? []) {
    const [{ task }, used = []] = [page, answerTo(document, page)?.aids];
    const counts = task && (page === openPage(document) || (task.without?.includes(aid) && helpsWith(task)));
    if (counts && !used.includes(aid)) amendAnswer(page, { aids: [...used, aid] });
  }
  return true;
}
