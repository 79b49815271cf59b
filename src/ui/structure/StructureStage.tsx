import { lazy, Suspense, useDeferredValue, type ReactElement } from 'react';
import { useCircuit } from '../../state/project/document';
import { setView, useView, type MeasureMode } from '../../state/workspace/view';
import { Segmented } from '../kit/controls';
import { BoundView } from './BoundView';
import { MeasureView } from './MeasureView';
import './structure.css';

const CopView = lazy(() => import('./CopView'));

const COMBINATIONAL = ['CC0', 'CC1', 'CO'] as const;

const VIEWS: Readonly<Record<MeasureMode, { label: string; view: ReactElement }>> = {
  scoap: {
    label: 'SCOAP',
    view: <MeasureView key="scoap" names={['CC0', 'CC1', 'CO', 'SC0', 'SC1', 'SO']} />,
  },
  cop: {
    label: 'COP',
    view: (
      <Suspense>
        <CopView />
      </Suspense>
    ),
  },
  init: {
    label: 'Initialization complexity',
    view: <MeasureView key="init" names={['Cmax', 'C0', 'C1']} hasRounds />,
  },
  bound: { label: 'Test length bound', view: <BoundView /> },
};

/** The other measures are about flip-flops. */
const COMBINATIONAL_VIEWS: Partial<typeof VIEWS> = {
  scoap: { label: 'SCOAP', view: <MeasureView key="combinational" names={COMBINATIONAL} /> },
  cop: VIEWS.cop,
};

export default function StructureStage(): ReactElement {
  const circuit = useCircuit();
  const views = circuit.flipFlopCount > 0 ? VIEWS : COMBINATIONAL_VIEWS;
  const chosen = useView(({ measure }) => (measure in views ? measure : 'scoap'));
  // On a large circuit, a new view is too much work for the click's own task.
  const shown = useDeferredValue(chosen);
  return (
    <div className="stack">
      <div className="mode-bar">
        <Segmented
          label="Kind of measure"
          value={chosen}
          options={Object.entries(views).map(([name, { label }]) => [name as MeasureMode, label])}
          onChange={(measure) => setView({ measure })}
        />
      </div>
      {views[shown]?.view}
    </div>
  );
}
