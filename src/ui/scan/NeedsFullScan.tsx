import type { ReactElement, ReactNode } from 'react';
import { designName, fullyScanned, isCombinational } from '../../engine/circuit/design';
import { counted } from '../../engine/support/words';
import { changePlan, useDesign } from '../../state/project/document';
import { Empty } from '../kit/panels';

/** For a view that works only where steps are independent. `what` begins a sentence. */
export function NeedsFullScan({ what, children }: { what: string; children: ReactNode }): ReactElement {
  const design = useDesign();
  if (isCombinational(design)) return <>{children}</>;
  const unscanned = design.circuit.flipFlopCount - design.scan.length;
  return (
    <Empty>
      <p>
        {what} works on combinational circuits and under full scan. This design ({designName(design)}) has{' '}
        {counted(unscanned, 'flip-flop')} that a tester cannot load or read.
      </p>
      <button className="primary" onClick={() => changePlan(fullyScanned(design))}>
        Use full scan
      </button>
    </Empty>
  );
}
