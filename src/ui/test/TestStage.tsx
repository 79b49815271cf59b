import { lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { useCircuit } from '../../state/project/document';
import { setView, useView, type TestMode } from '../../state/workspace/view';
import { Segmented } from '../kit/controls';
import { Aided } from '../lessons/Aided';
import { NetSearch } from '../pictures/NetSearch';
import { FaultPicker } from '../pictures/SelectionSection';
import { selectFaultOnLine } from '../../state/workspace/selection';
import { Versus } from '../podem/Versus';
import { Watch } from '../podem/Watch';
import { Coverage } from './Coverage';
import { Grade } from './Grade';
import { TryIt } from './TryIt';

const MODES: Readonly<Record<TestMode, { label: string; View: ComponentType }>> = {
  coverage: { label: 'Generate', View: Coverage },
  watch: { label: 'Watch PODEM', View: Watch },
  versus: { label: 'One clock or two', View: Versus },
  try: { label: 'Try it yourself', View: TryIt },
  grade: { label: 'Grade vectors', View: Grade },
  transition: { label: 'Transition faults', View: lazy(() => import('../transition/Transitions')) },
};

export default function TestStage(): ReactElement {
  const isSequential = useCircuit().flipFlopCount > 0;
  const mode = useView(({ testMode }) => (testMode === 'versus' && !isSequential ? 'watch' : testMode));
  const { View } = MODES[mode];
  const options = Object.entries(MODES)
    .filter(([name]) => isSequential || name !== 'versus')
    .map(([name, { label }]) => [name as TestMode, label] as const);
  return (
    <div className="stack">
      <div className="mode-bar">
        <Segmented
          label="Way of testing"
          value={mode}
          options={options}
          onChange={(testMode) => setView({ testMode })}
        />
        <div className="tools">
          <FaultPicker isSlow={mode === 'transition'} />
          <NetSearch label="Fault on net…" onPick={selectFaultOnLine} />
        </div>
      </div>
      {mode === 'watch' || mode === 'versus' ? (
        <Aided aid="podem">
          <View />
        </Aided>
      ) : (
        <Suspense fallback={<div className="empty" aria-busy />}>
          <View />
        </Suspense>
      )}
    </div>
  );
}
