import { lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { setView, useView, type LabName } from '../../state/workspace/view';
import { Segmented } from '../kit/controls';
import type { LabProps } from './lab';
import './labs.css';

const LABS: Readonly<Record<LabName, { label: string; View: ComponentType<LabProps> }>> = {
  'parallel-sat': { label: 'Parallel SAT', View: lazy(() => import('../parallel-sat/ParallelSatLab')) },
  'gated-clock': { label: 'Gated clock', View: lazy(() => import('../gated-clock/GatedClockLab')) },
  datapath: { label: 'Datapath scan', View: lazy(() => import('../datapath/DatapathLab')) },
  'self-test': { label: 'Self-test', View: lazy(() => import('../self-test/SelfTestLab')) },
};

export default function LabsStage(): ReactElement {
  const lab = useView((view) => view.lab);
  const { View } = LABS[lab];
  const options = Object.entries(LABS).map(([name, { label }]) => [name as LabName, label] as const);
  return (
    <Suspense>
      <View
        switcher={
          <Segmented label="Lab" value={lab} options={options} onChange={(name) => setView({ lab: name })} />
        }
      />
    </Suspense>
  );
}
