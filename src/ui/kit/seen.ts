// The part of a Viewport's content that is in view, for the few drawings that depend on it.

import { createContext, useContext } from 'react';
import { flushSync } from 'react-dom';
import { createStore, useStore, type StoreApi } from 'zustand';

export interface Edges {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const EVERYTHING = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

export const newSeen = (): StoreApi<Edges> => createStore(() => ({ left: 0, top: 0, right: 0, bottom: 0 }));

/** A store, so that panning redraws only what listens. */
export const Seen = createContext(newSeen());

export const seenOfPicture = new WeakMap<Element, StoreApi<Edges>>();

export function useSeen<Value>(select: (seen: Edges) => Value): Value {
  return useStore(useContext(Seen), select);
}

/** Runs `work` while all of a picture is drawn. */
export function whileWhole<Result>(picture: Element, work: () => Result): Result {
  const seen = seenOfPicture.get(picture);
  if (!seen) return work();
  const before = seen.getState();
  flushSync(() => seen.setState(EVERYTHING));
  try {
    return work();
  } finally {
    seen.setState(before);
  }
}
