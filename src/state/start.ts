// What happens when the page loads.

import { readLink } from '../engine/formats/documents/link';
import { notify, reportFailure, useActivity } from './workspace/activity';
import { keepAddress, openAddress } from './workspace/address';
import { useHistory } from './project/document';
import { listExamples, listServedLibrary } from './features/library';
import { openExample, openNew } from './project/opening';
import { persistOnceThereIsWork } from './project/persistence';
import { hasBegunOpening, reader } from './project/reading';
import { keepSaving, openSaved, refreshProjects, saveNote } from './project/saving';

const RESUMING = 'faultlens-resuming';
/** A page that dies this soon after it opened a project is taken to have died of it. */
const PROBATION_MS = 3000;
/** The offline copy fetches every view, which would hold up the first picture. */
const OFFLINE_COPY_AFTER_MS = 2000;

/** Returns whether the last attempt was still marked. Leaving the page in the usual way takes the mark off. */
function markResuming(isResuming: boolean): boolean {
  try {
    const wasResuming = sessionStorage.getItem(RESUMING) !== null;
    if (isResuming) sessionStorage.setItem(RESUMING, '');
    else sessionStorage.removeItem(RESUMING);
    return wasResuming;
  } catch {
    return false;
  }
}

/** Opens what the address names, or else the latest project. */
async function resume(): Promise<boolean> {
  // Frames on one course page would share the mark.
  if (readLink(location.hash).value?.embed) return openAddress();
  if (markResuming(true)) {
    markResuming(false);
    notify('The page crashed as it opened your project, perhaps for lack of memory. It is still under Open.');
    return false;
  }
  addEventListener('pagehide', () => markResuming(false));
  await saveNote().catch(() => undefined);
  let isOpen = await openAddress().catch(reportFailure('Opening the link'));
  if (!isOpen) {
    const latest = (await refreshProjects()).at(0);
    if (latest && !hasBegunOpening())
      isOpen = await openSaved(latest.id).catch(reportFailure('Opening your project'));
  }
  setTimeout(() => markResuming(false), isOpen ? PROBATION_MS : 0);
  return isOpen ?? false;
}

export async function start(): Promise<void> {
  reader.start();
  listServedLibrary().catch(reportFailure('Listing the library'));
  const examples = listExamples().catch(reportFailure('Listing the examples'));
  if (!(await resume())) {
    const first = (await examples)?.[0];
    // A file may have been dropped already.
    while (useActivity.getState().activities.length > 0 && !useHistory.getState().present)
      await new Promise((resolve) => setTimeout(resolve, 50));
    if (first && !useHistory.getState().present) await openExample(first);
    if (!first) openNew();
  }
  keepSaving();
  keepAddress();
  persistOnceThereIsWork();
  // Browsers offer this only over https and on loopback.
  if (import.meta.env.PROD && 'serviceWorker' in navigator)
    setTimeout(
      () => void navigator.serviceWorker.register('offline.js').catch(() => undefined),
      OFFLINE_COPY_AFTER_MS,
    );
}
