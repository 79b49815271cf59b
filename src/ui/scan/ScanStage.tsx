import { useEffect, type ReactElement } from 'react';
import { hardwareCost } from '../../engine/dft/insertion';
import type { TradeOffPoint } from '../../engine/dft/trade-off';
import { roughly } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { paint, useDesign } from '../../state/project/document';
import { useJobs } from '../../state/workspace/jobs';
import { aidOffText, useAidOff } from '../../state/features/aids';
import { adoptPoint, adoptRecipe, scanRemainingCycles, startTradeOff } from '../../state/features/partition';
import { CertificateNote } from '../partition/Automatic';
import { Brushes } from '../partition/Brushes';
import { GroupsSection, useCycleDecor } from '../partition/Groups';
import { ScoreSection, useTradeOff } from '../partition/Score';
import { SGraphPane } from '../pictures/s-graph/SGraphPane';
import { NoFlipFlops } from '../pictures/NoFlipFlops';
import { Paintable } from '../pictures/painting';
import { Figures, Pane, Section, Split, Workspace } from '../kit/panels';
import { countColumn, Table, type Column } from '../kit/Table';
import { TradeOffChart } from './TradeOffChart';

const COLUMNS: Column<TradeOffPoint>[] = [
  countColumn('Clocks', ({ clocks }) => clocks),
  countColumn('Scan flip-flops', ({ plan }) => plan.scan.length),
  countColumn('Lower bound', ({ lowerBound }) => lowerBound),
  countColumn('Added pins', ({ cost }) => cost.pins),
  countColumn('Added gates', ({ cost }) => cost.gates),
  {
    title: 'Quality',
    cell: ({ plan, lowerBound }) =>
      plan.scan.length > lowerBound ? `gap of ${plan.scan.length - lowerBound}` : 'optimal',
  },
];

const NO_POINTS: readonly TradeOffPoint[] = [];

export default function ScanStage(): ReactElement {
  return useDesign().circuit.flipFlopCount > 0 ? <Scanning /> : <NoFlipFlops nothingTo="scan" />;
}

function Scanning(): ReactElement {
  const design = useDesign();
  const points = useTradeOff() ?? NO_POINTS;
  const { sGraph } = useCycleDecor();
  useEffect(() => {
    if (
      !useJobs
        .getState()
        .records.some((job) => job.name === 'tradeOff' && job.design.circuit === design.circuit)
    )
      startTradeOff();
  }, [design.circuit]);

  const isCurrent = ({ clocks, plan }: TradeOffPoint): boolean =>
    clocks === design.groups.length && String(plan.scan) === String(design.scan);
  const drawer = (
    <Pane label="Best designs">
      <Table
        label="Best designs"
        rows={points}
        columns={COLUMNS}
        isSelected={isCurrent}
        onSelect={adoptPoint}
      />
    </Pane>
  );
  return (
    <Paintable value>
      <Workspace inspector={<Inspector />} drawer={drawer} drawerShare={26}>
        <Split share={56}>
          <Pane label="Clocks against scan" tools={<button onClick={startTradeOff}>Search again</button>}>
            <TradeOffChart points={points} />
            <p className="picture-note">
              Every point is free of cycles; click one to adopt it. The diamond is your design.
            </p>
          </Pane>
          <SGraphPane decor={sGraph} />
        </Split>
      </Workspace>
    </Paintable>
  );
}

function Inspector(): ReactElement {
  const design = useDesign();
  const bound = useTask('bound', design).value?.bound.value;
  const isOff = useAidOff('partition');
  const { pins, gates } = hardwareCost(design);
  return (
    <>
      <Section title="Scan">
        <div className="button-row">
          <button className="primary" disabled={isOff} onClick={scanRemainingCycles}>
            Break cycles
          </button>
          <button onClick={() => adoptRecipe({ scan: 'full' })}>Full</button>
          <button disabled={design.scan.length === 0} onClick={() => paint(design.scan, 0)}>
            None
          </button>
        </div>
        {isOff && <p className="muted">{aidOffText('partition')}</p>}
        <CertificateNote />
        <Figures
          figures={[
            ['Added pins', pins, 'pins'],
            ['Added gates', gates, 'addedGates'],
            ['Test length bound', bound === undefined ? '…' : roughly(bound), 'bound'],
          ]}
        />
      </Section>
      <Brushes />
      <GroupsSection />
      <ScoreSection />
    </>
  );
}
