// Looking at a project that is not the user's own: a lesson as students get it, or a student's work.

import { currentPlace, goTo } from '../workspace/place';
import { currentDocument, newHome, useHistory, type Home, type Visit } from './document';

/** A home for a visit. Leaving it puts back the open project, its undo steps and its view. */
export function visitHome(purpose: Visit['purpose']): Home {
  currentDocument().home.visit?.leave();
  const [before, place] = [useHistory.getState(), currentPlace()];
  const host = currentDocument().home;
  const leave = (): void => {
    const { past } = useHistory.getState();
    const last = past.findLastIndex(({ home }) => home === host);
    useHistory.setState(
      last < 0 ? before : { past: past.slice(0, last), present: past[last], future: [], gesture: null },
    );
    goTo(place);
  };
  return { ...newHome(), visit: { purpose, host, leave } };
}
