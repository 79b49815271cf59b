import { useMemo, type ReactElement } from 'react';
import { isCombinational } from '../../engine/circuit/design';
import { isEqual } from '../../engine/support/equality';
import { changeSelfTest, obstacleIn, pinSelfTest, useSelfTestSetup } from '../../state/features/self-test';
import { useDesign, useDocument } from '../../state/project/document';
import { setView, useView, type SelfTestView } from '../../state/workspace/view';
import { Segmented } from '../kit/controls';
import { Empty } from '../kit/panels';
import type { LabProps } from '../labs/lab';
import { NeedsFullScan } from '../scan/NeedsFullScan';
import { CoverageView } from './CoverageView';
import { RegistersView } from './RegistersView';
import { SignatureView } from './SignatureView';
import './self-test.css';

const VIEWS: Readonly<Record<SelfTestView, { label: string; view: ReactElement }>> = {
  registers: { label: 'LFSR and MISR', view: <RegistersView /> },
  coverage: { label: 'Coverage and test points', view: <CoverageView /> },
  signature: { label: 'Signature and Verilog', view: <SignatureView /> },
};

export default function SelfTestLab({ switcher }: LabProps): ReactElement {
  const [design, setup, shown] = [useDesign(), useSelfTestSetup(), useView((view) => view.selfTestView)];
  const isPinned = useDocument(({ selfTestPins = [] }) =>
    selfTestPins.some((pinned) => isEqual(pinned, setup)),
  );
  const obstacle = useMemo(() => obstacleIn(design.circuit, setup), [design.circuit, setup]);
  return (
    <div className="stack">
      <div className="mode-bar">
        {switcher}
        <Segmented
          label="View"
          value={shown}
          options={Object.entries(VIEWS).map(([name, { label }]) => [name as SelfTestView, label])}
          onChange={(selfTestView) => setView({ selfTestView })}
        />
        {isCombinational(design) && !obstacle && (
          <div className="tools">
            <button
              onClick={isPinned ? () => setView({ stage: 'compare', comparison: 'coverage' }) : pinSelfTest}
            >
              {isPinned ? 'Pinned: go to Compare' : 'Pin in Compare'}
            </button>
          </div>
        )}
      </div>
      <NeedsFullScan what="A self-test">
        {obstacle ? (
          <Empty>
            <p role="alert">
              Line {obstacle.line}: {obstacle.cause}.
            </p>
            {setup.points.length > 0 && (
              <button onClick={() => changeSelfTest({ points: setup.points.slice(0, -1) })}>
                Remove the last test point
              </button>
            )}
          </Empty>
        ) : (
          VIEWS[shown].view
        )}
      </NeedsFullScan>
    </div>
  );
}
