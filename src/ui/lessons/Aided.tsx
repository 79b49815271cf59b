import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { Aid } from '../../engine/formats/documents/aids';
import { aidOffText, takeAid, useAidOff } from '../../state/features/aids';
import { openPage, useDocument } from '../../state/project/document';
import { useSelectedFault } from '../../state/workspace/selection';
import { Empty } from '../kit/panels';

/** A view that works on the selected fault, and that helps with a task merely by being on screen. */
export function Aided({ aid, children }: { aid: Aid; children: ReactNode }): ReactElement {
  const [isOff, fault, page] = [useAidOff(aid), useSelectedFault(), useDocument(openPage)];
  useEffect(() => {
    if (page && !isOff && fault !== null) takeAid(aid, fault);
  }, [aid, isOff, fault, page]);
  return isOff ? <Empty>{aidOffText(aid)}</Empty> : <>{children}</>;
}
