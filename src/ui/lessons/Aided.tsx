import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Aid } from '../../engine/formats/documents/aids';
import { aidOffText, takeAid, useAidOff } from '../../state/features/aids';
import { openPage, useDocument } from '../../state/project/document';
import { useSelectedFault } from '../../state/workspace/selection';
import { useView } from '../../state/workspace/view';
import { Empty } from '../kit/panels';

/** A view that works on the selected fault, and that helps with a task merely by being on screen. */
export function Aided({ aid, children }: { aid: Aid; children: ReactNode }): ReactElement {
  const [isOff, fault, page] = [useAidOff(aid), useSelectedFault(), useDocument(openPage)];
  const [stage] = useState(() => useView.getState().stage);
  useEffect(() => {
    // A stage is drawn once more after a turn of the page has left it.
    if (page && useView.getState().stage === stage && !isOff && fault !== null) takeAid(aid, fault);
  }, [aid, isOff, fault, page, stage]);
  return isOff ? <Empty>{aidOffText(aid)}</Empty> : <>{children}</>;
}
