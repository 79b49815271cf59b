// What is running now, and what the user has to be told.

import { create } from 'zustand';
import { Terminated } from '../../../workers/runtime/engine-worker';
import { messageOf } from '../../engine/support/words';

export interface Activity {
  readonly id: number;
  readonly label: string;
  readonly cancel: () => void;
}

export interface Notice {
  readonly id: number;
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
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

export function notify(text: string, action?: Notice['action']): void {
  useActivity.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text).slice(-2), { id: ++lastId, text, action }],
  }));
}

export function dismiss(id: number): void {
  useActivity.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Those that offer something stay. */
export function dismissAll(): void {
  useActivity.setState(({ notices }) => ({ notices: notices.filter(({ action }) => action) }));
}

/** A handler for rejections, which says nothing about work that the user cancelled. */
export function reportFailure(what: string): (error: unknown) => void {
  return (error) => {
    if (!(error instanceof Terminated)) notify(`${what} failed: ${messageOf(error)}`);
  };
}
