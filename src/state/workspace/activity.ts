// What is running now, and what the user has to be told.

import { create } from 'zustand';
import { Terminated } from '../../../workers/runtime/spawn';
import { messageOf } from '../../engine/support/words';
import { useHistory } from '../project/document';
import { useView } from './view';

export interface Activity {
  readonly id: number;
  readonly label: string;
  readonly cancel: () => void;
}

export interface Notice {
  readonly id: number;
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
  /** Whether its cause is still there. Without this, it is about one event, and goes when the user moves on. */
  readonly holds?: () => boolean;
  /** The work that failed. Trying that again takes the notice away. */
  readonly failed?: string;
}

export const useActivity = create(() => ({
  activities: [] as readonly Activity[],
  notices: [] as readonly Notice[],
}));

let lastId = 0;

/** Lists `work` as running, with a cancel button, until it ends. */
export async function tracked<Result>(
  label: string,
  cancel: () => void,
  work: Promise<Result>,
): Promise<Result> {
  const activity = { id: ++lastId, label, cancel };
  keepNotices(({ failed }) => failed !== label);
  useActivity.setState(({ activities }) => ({ activities: [...activities, activity] }));
  try {
    return await work;
  } finally {
    useActivity.setState(({ activities }) => ({
      activities: activities.filter(({ id }) => id !== activity.id),
    }));
  }
}

/** Renames the running work that has this cancel button. */
export function relabel(cancel: () => void, label: string): void {
  useActivity.setState(({ activities }) => ({
    activities: activities.map((each) => (each.cancel === cancel ? { ...each, label } : each)),
  }));
}

function show(notice: Omit<Notice, 'id'>): void {
  useActivity.setState(({ notices }) => ({
    notices: [...notices.filter(({ text }) => text !== notice.text).slice(-2), { ...notice, id: ++lastId }],
  }));
}

function keepNotices(isKept: (notice: Notice) => boolean): void {
  const { notices } = useActivity.getState();
  if (!notices.every(isKept)) useActivity.setState({ notices: notices.filter(isKept) });
}

/** Tells of an event. The notice goes when the user next changes the project or the view. */
export function notify(text: string, action?: Notice['action']): void {
  show({ text, action });
}

/** Tells of a state, for as long as that `holds`. */
export function notifyWhile(holds: () => boolean, text: string, action?: Notice['action']): void {
  if (holds()) show({ text, action, holds });
}

/** Call this when something has changed that a notice's `holds` looks at. The document is watched already. */
export function reviewNotices(): void {
  keepNotices(({ holds }) => holds?.() ?? true);
}

export function dismiss(id: number): void {
  keepNotices((notice) => notice.id !== id);
}

/** Those whose cause is still there stay. */
export function dismissAll(): void {
  keepNotices(({ holds }) => holds?.() ?? false);
}

/** A handler for rejections, which says nothing about work that the user cancelled. */
export function reportFailure(what: string): (error: unknown) => void {
  return (error) => {
    if (!(error instanceof Terminated)) show({ text: `${what} failed: ${messageOf(error)}`, failed: what });
  };
}

/** Notices up to this one were there before the user's last move, so they are not about that move. */
let lastSeenId = 0;
for (const type of ['pointerdown', 'keydown', 'input', 'drop', 'paste', 'popstate'])
  addEventListener(type, () => (lastSeenId = lastId), { capture: true });

function moveOn(): void {
  keepNotices(({ id, holds }) => holds?.() ?? id > lastSeenId);
}

useHistory.subscribe(({ present }, before) => present !== before.present && moveOn());
useView.subscribe(
  ({ stage, testMode }, before) => (stage !== before.stage || testMode !== before.testMode) && moveOn(),
);
