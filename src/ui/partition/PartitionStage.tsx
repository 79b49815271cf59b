import type { ReactElement } from 'react';
import { useCircuit } from '../../state/project/document';
import { setView, useView } from '../../state/workspace/view';
import { SGraphPane } from '../pictures/s-graph/SGraphPane';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { Segmented } from '../kit/controls';
import { NoFlipFlops } from '../pictures/NoFlipFlops';
import { Paintable } from '../pictures/painting';
import { Split, Workspace } from '../kit/panels';
import { AutomaticSection } from './Automatic';
import { Brushes } from './Brushes';
import { ClockViews } from './ClockViews';
import { GroupsSection, useCycleDecor } from './Groups';
import { ScoreSection } from './Score';

export default function PartitionStage(): ReactElement {
  return useCircuit().flipFlopCount > 0 ? <Partitioning /> : <NoFlipFlops nothingTo="partition" />;
}

function Partitioning(): ReactElement {
  const perClock = useView(({ partitionPicture }) => partitionPicture === 'clocks');
  const decor = useCycleDecor();
  const title = (
    <Segmented
      label="Picture"
      value={perClock}
      options={[
        [false, 'Schematic'],
        [true, 'As each clock sees it'],
      ]}
      onChange={(isPerClock) => setView({ partitionPicture: isPerClock ? 'clocks' : 'schematic' })}
    />
  );
  const inspector = (
    <>
      <AutomaticSection />
      <Brushes />
      <GroupsSection />
      <ScoreSection />
    </>
  );
  return (
    <Paintable value>
      <Workspace inspector={inspector}>
        {perClock ? (
          <ClockViews title={title} />
        ) : (
          <Split share={58}>
            <SchematicPane title={title} decor={decor.schematic} />
            <SGraphPane decor={decor.sGraph} />
          </Split>
        )}
      </Workspace>
    </Paintable>
  );
}
