import { useState, type ReactElement } from 'react';
import { Segmented } from '../shared/controls';
import { BoundView } from './BoundView';
import { MeasureView } from './MeasureView';

const VIEWS = [
  { label: 'SCOAP', view: <MeasureView key="scoap" names={['CC0', 'CC1', 'CO', 'SC0', 'SC1', 'SO']} /> },
  {
    label: 'Initialization complexity',
    view: <MeasureView key="init" names={['Cmax', 'C0', 'C1']} hasRounds />,
  },
  { label: 'Test length bound', view: <BoundView /> },
];

export default function StructureStage(): ReactElement {
  const [chosen, setChosen] = useState(0);
  return (
    <div className="stack">
      <div className="mode-bar">
        <Segmented
          label="Kind of measure"
          value={chosen}
          options={VIEWS.map(({ label }, index) => [index, label])}
          onChange={setChosen}
        />
      </div>
      {VIEWS[chosen].view}
    </div>
  );
}
