// A browser may clear a site's storage when the disk is short, unless it has agreed to keep it.

import { create } from 'zustand';
import { dismiss, notify, useActivity } from '../workspace/activity';
import { useView } from '../workspace/view';
import { useHistory } from './document';
import { downloadProject } from './project';
import { useSavedTests } from './saved-tests';

export type Persistence = 'not asked' | 'granted' | 'refused';

export const usePersistence = create<Persistence>(() => 'not asked');

const REFUSAL = 'This browser will not promise to keep your saved work.';

export const PERSISTENCE_TEXTS: Readonly<Record<Persistence, string>> = {
  'not asked': 'Your work is saved in this browser. At your first change, it is asked to keep that for good.',
  granted: 'Your work is saved in this browser, which keeps it until you clear the site’s data.',
  refused: `${REFUSAL} It may clear it if the disk runs short, so download what matters.`,
};

const TOLD = 'faultlens-told-of-refusal';
/** Nothing has gone wrong yet, so the notice does not stay in the way. Help goes on saying it. */
const NOTICE_MS = 15_000;

/** Some browsers refuse most sites, so the user is told only once. */
function isFirstRefusal(): boolean {
  try {
    if (localStorage.getItem(TOLD) !== null) return false;
    localStorage.setItem(TOLD, JSON.stringify({ version: 1 }));
    return true;
  } catch {
    // Storage is blocked altogether, which saving reports.
    return false;
  }
}

/** Over plain http there is no `navigator.storage`, which is as good as a refusal. */
const answerTo = async (question: 'persisted' | 'persist'): Promise<boolean> =>
  (await navigator.storage?.[question]?.().catch(() => false)) ?? false;

async function ask(): Promise<void> {
  const isGranted = (await answerTo('persisted')) || (await answerTo('persist'));
  usePersistence.setState(isGranted ? 'granted' : 'refused');
  if (isGranted || !isFirstRefusal()) return;
  notify(REFUSAL, { label: 'Download the project', run: downloadProject });
  const notice = useActivity.getState().notices.at(-1);
  setTimeout(() => notice && dismiss(notice.id), NOTICE_MS);
}

/** Asks at the first edit or generated test, and no sooner, since Firefox puts the question to the user. */
export function persistOnceThereIsWork(): void {
  void answerTo('persisted').then((isGranted) => isGranted && usePersistence.setState('granted'));
  let hasAsked = false;
  const onWork = (): void => {
    if (hasAsked || useView.getState().embedded || useHistory.getState().present?.home.visit) return;
    hasAsked = true;
    void ask();
  };
  useHistory.subscribe(({ present }, { present: before }) => {
    if (present !== before && present?.home === before?.home) onWork();
  });
  useSavedTests.subscribe(onWork);
}
