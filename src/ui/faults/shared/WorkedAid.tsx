import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Aid } from '../../../engine/formats/documents/aids';
import { aidOffText, takeAid, useAidOff } from '../../../state/features/aids';
import { openPage, useDocument } from '../../../state/project/document';
import { selectFaultOnLine, useSelectedFault } from '../../../state/workspace/selection';
import { useView } from '../../../state/workspace/view';
import { SchematicPane } from '../../pictures/schematic/Schematic';

const PICKING = { onPick: selectFaultOnLine };
/** A view without a fault helps with no task but that of its own page. */
const NO_FAULT = -1;

interface Props {
  readonly aid?: Aid;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

/** A view that gives answers. Where a lesson has switched it off, the student gets the bare schematic to work on. */
export function WorkedAid({ aid = 'worked', tools, children }: Props): ReactElement {
  const [isOff, fault, page] = [useAidOff(aid), useSelectedFault(), useDocument(openPage)];
  const [{ stage, faultsMode }] = useState(useView.getState);
  useEffect(() => {
    // A view is drawn once more after a turn of the page has left it.
    const isShown = useView.getState().stage === stage && useView.getState().faultsMode === faultsMode;
    if (page && isShown && !isOff) takeAid(aid, fault ?? NO_FAULT);
  }, [aid, isOff, fault, page, stage, faultsMode]);
  if (!isOff) return <>{children}</>;
  return <SchematicPane decor={PICKING} tools={tools} title={<h2 className="muted">{aidOffText(aid)}</h2>} />;
}
