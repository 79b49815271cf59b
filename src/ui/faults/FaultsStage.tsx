import { lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { selectFaultOnLine } from '../../state/workspace/selection';
import { setView, useView, type FaultsMode } from '../../state/workspace/view';
import { Segmented } from '../kit/controls';
import { NetSearch } from '../pictures/NetSearch';
import { FaultPicker } from '../pictures/SelectionSection';

/** In the order of a course. Each loads on demand. */
const MODES: Readonly<Record<FaultsMode, { label: string; View: ComponentType }>> = {
  collapsing: { label: 'Collapsing', View: lazy(() => import('./collapsing/Collapsing')) },
  simulation: { label: 'Simulation', View: lazy(() => import('./simulation/Simulation')) },
  'fault-simulation': {
    label: 'Fault simulation',
    View: lazy(() => import('./fault-simulation/FaultSimulation')),
  },
  dictionary: { label: 'Dictionary', View: lazy(() => import('./dictionary/Dictionary')) },
  tests: { label: 'All tests', View: lazy(() => import('./all-tests/AllTests')) },
  generation: { label: 'Test generation', View: lazy(() => import('./generation/Generation')) },
  diagnosis: { label: 'Diagnosis', View: lazy(() => import('./diagnosis/Diagnosis')) },
};

const OPTIONS = Object.entries(MODES).map(([name, { label }]) => [name as FaultsMode, label] as const);

export default function FaultsStage(): ReactElement {
  const mode = useView(({ faultsMode }) => faultsMode);
  const { View } = MODES[mode];
  return (
    <div className="stack">
      <div className="mode-bar">
        <Segmented
          label="View of the faults"
          value={mode}
          options={OPTIONS}
          onChange={(faultsMode) => setView({ faultsMode })}
        />
        <div className="tools">
          <FaultPicker />
          <NetSearch label="Fault on net…" onPick={selectFaultOnLine} />
        </div>
      </div>
      <Suspense fallback={<div className="empty" aria-busy />}>
        <View />
      </Suspense>
    </div>
  );
}
