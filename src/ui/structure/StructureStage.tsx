import { useDeferredValue, type ReactElement } from 'react';
import { useCircuit } from '../../state/project/document';
import { setView, useView, type MeasureMode } from '../../state/workspace/view';
import { Segmented } from '../kit/controls';
import { BoundView } from './BoundView';
import { MeasureView } from './MeasureView';
import './structure.css';

const COMBINATIONAL = ['CC0', 'CC1', 'CO'] as const;

const VIEWS: Readonly<Record<MeasureMode, { label: string; view: ReactElement }>> = {
  scoap: {
    label: 'SCOAP',
    view: <MeasureView key="scoap" names={['CC0', 'CC1', 'CO', 'SC0', 'SC1', 'SO']} />,
  },
  init: {
    label: 'Initialization complexity',
    view: <MeasureView key="init" names={['Cmax', 'C0', 'C1']} hasRounds />,
  },
  bound: { label: 'Test length bound', view: <BoundView /> },
};

export default function StructureStage(): ReactElement {
  const circuit = useCircuit();
  const chosen = useView(({ measure }) => measure);
  // On a large circuit, a new view is too much work for the click's own task.
  const shown = useDeferredValue(chosen);
  // The other measures are about flip-flops.
  if (circuit.flipFlopCount === 0) return <MeasureView names={COMBINATIONAL} />;
  return (
    <div className="stack">
      <div className="mode-bar">
        <Segmented
          label="Kind of measure"
          value={chosen}
          options={Object.entries(VIEWS).map(([name, { label }]) => [name as MeasureMode, label])}
          onChange={(measure) => setView({ measure })}
        />
      </div>
      {VIEWS[shown].view}
    </div>
  );
}
