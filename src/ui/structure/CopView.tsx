import { useMemo, useState, type ReactElement } from 'react';
import type { Circuit } from '../../engine/circuit/circuit';
import { anchorNet, collapsedFaults, faultAt, STEM } from '../../engine/circuit/faults';
import { GATE_NAMES } from '../../engine/circuit/gates';
import type { SelfTestStudy } from '../../engine/labs/self-test/study';
import { detectionChance, resists, type Cop } from '../../engine/measures/cop';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { range } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import {
  obstacleIn,
  scanned,
  useSelfTestSetup,
  useStudies,
  withoutPoints,
} from '../../state/features/self-test';
import { useCircuit, useDocument } from '../../state/project/document';
import { useTask } from '../../state/workspace/computed';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { setView } from '../../state/workspace/view';
import { Checkbox, Segmented } from '../kit/controls';
import { GLOSSARY } from '../kit/glossary';
import { useLastKnown } from '../kit/hooks';
import { Awaiting, Empty, Figures, Pane, Section, Split, Workspace, type Figure } from '../kit/panels';
import { Table, type Column } from '../kit/Table';
import { Term } from '../kit/Tip';
import type { Decor } from '../pictures/schematic/decor';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { NeedsFullScan } from '../scan/NeedsFullScan';
import { chanceColumn, shortChance } from '../self-test/chance';
import { PatternChart } from '../self-test/PatternChart';
import { Pending } from '../self-test/Pending';
import { PatternsField } from '../self-test/settings';
import { CopWhy } from './CopWhy';
import { HeatLegend, heatScale } from './heat';

interface Measure {
  readonly label: string;
  readonly term: 'copOne' | 'copSeen' | 'copDetected';
  /** What is written at a net, and the chance that decides its shade. */
  value(circuit: Circuit, measures: Cop, net: number): number;
  rarity?(measures: Cop, net: number): number;
}

const MEASURES: readonly Measure[] = [
  {
    ...{ label: 'Detected', term: 'copDetected' },
    value: (circuit, measures, net) =>
      Math.min(
        ...[0, 1].map((stuck) => detectionChance(circuit, measures, faultAt(circuit, net, STEM, stuck))),
      ),
  },
  {
    ...{ label: 'Is 1', term: 'copOne' },
    value: (_, { driven }, net) => driven[2 * net + 1],
    rarity: ({ driven }, net) => Math.min(driven[2 * net], driven[2 * net + 1]),
  },
  { label: 'Seen', term: 'copSeen', value: (_, { stemSeen }, net) => stemSeen[net] },
];

export default function CopView(): ReactElement {
  return (
    <NeedsFullScan what="COP">
      <Measuring />
    </NeedsFullScan>
  );
}

function Measuring(): ReactElement {
  const computed = useTask('cop', scanned(useCircuit()), { points: [] });
  return computed.value ? (
    <Measured measures={computed.value} />
  ) : (
    <Awaiting computed={computed} doing="Measuring" />
  );
}

function Measured({ measures }: { measures: Cop }): ReactElement {
  const [circuit, setup, selected] = [
    useCircuit(),
    withoutPoints(useSelfTestSetup()),
    useSelection(({ net }) => net),
  ];
  const [[measure, setMeasure], [marks, setMarks]] = [useState(MEASURES[0]), useState(true)];
  const [obstacle, listed] = [
    useMemo(() => obstacleIn(circuit, setup), [circuit, setup]),
    useDocument(({ faultList }) => faultList),
  ];
  const {
    records: [record],
    resume,
  } = useStudies(obstacle ? [] : [setup]);
  const study = useLastKnown(record?.result, circuit);
  const resistant = useMemo(
    () =>
      [...(listed ?? collapsedFaults(circuit))].filter((fault) =>
        resists(detectionChance(circuit, measures, fault), setup.patterns),
      ),
    [circuit, listed, measures, setup.patterns],
  );

  const { decor, legend, rows } = useMemo(() => {
    const values = Float64Array.from(range(circuit.netCount), (net) => measure.value(circuit, measures, net));
    const odds = values.map((value, net) => 1 / (measure.rarity?.(measures, net) ?? value));
    const heat = heatScale(odds);
    const format = (each: number): string => shortChance(1 / each);
    const counts = new Int32Array(circuit.netCount);
    for (const fault of marks ? resistant : []) counts[anchorNet(circuit, fault)]++;
    const decor: Decor = {
      partClass: ({ net }) => heat.classOf(odds[net]),
      note: (net) => shortChance(values[net]),
      longestNote: Math.max(3, format(heat.highest).length),
      faults: marks ? resistant : [],
      summary(nets) {
        const sorted = Float64Array.from(nets, (net) => odds[net]).sort();
        const marked = nets.reduce((total, net) => total + counts[net], 0);
        return {
          className: heat.classOf(sorted[sorted.length >> 1]),
          remark:
            marked > 0
              ? `✕ ${marked} resist${marked === 1 ? 's' : ''}`
              : `worst ${format(sorted[sorted.length - 1])}`,
        };
      },
      legend: <HeatLegend {...{ heat, format }} caption="median" />,
    };
    const rows = range(circuit.netCount).sort((a, b) => odds[b] - odds[a] || a - b);
    return { decor, rows, legend: <HeatLegend {...{ heat, format }} /> };
  }, [circuit, measures, measure, marks, resistant]);

  const columns = useMemo((): Column<number>[] => {
    return [
      {
        title: 'Net',
        width: 'minmax(9rem, 1.5fr)',
        cell: (net) => <span className="name">{circuit.names[net]}</span>,
        sortKey: (net) => circuit.names[net],
      },
      {
        title: 'Driver',
        cell: (net) => GATE_NAMES[circuit.types[net]],
        sortKey: (net) => circuit.types[net],
      },
      ...[0, 1].map((value) => chanceColumn(`Is ${value}`, (net) => measures.driven[2 * net + value])),
      chanceColumn('Seen', (net) => measures.stemSeen[net]),
      ...[0, 1].map((stuck) =>
        chanceColumn(`/${stuck} detected`, (net) =>
          detectionChance(circuit, measures, faultAt(circuit, net, STEM, stuck)),
        ),
      ),
    ];
  }, [circuit, measures]);

  const inspector = (
    <>
      <Section
        title={
          <>
            Colour by <Term name="cop">COP</Term>
          </>
        }
      >
        <Segmented
          label="Measure"
          value={measure}
          options={MEASURES.map((each) => [each, each.label])}
          onChange={setMeasure}
        />
        <p className="muted">{GLOSSARY[measure.term]}</p>
        {legend}
      </Section>
      <Section title="Random patterns">
        <PatternsField />
        <Checkbox checked={marks} onChange={setMarks}>
          Mark {counted(resistant.length, 'fault')} that{' '}
          <Term name="resistant">{resistant.length === 1 ? 'resists' : 'resist'}</Term>
        </Checkbox>
        {study && <Figures figures={agreement(study, new Set(resistant))} />}
        <button onClick={() => setView({ stage: 'labs', lab: 'self-test', selfTestView: 'coverage' })}>
          Place test points
        </button>
      </Section>
      <Section title="Why this number?">
        {selected < 0 ? (
          <p className="muted">Click a net or a row.</p>
        ) : (
          <CopWhy {...{ measures }} patterns={setup.patterns} />
        )}
      </Section>
    </>
  );
  const drawer = (
    <div className="pane">
      <Table
        label="COP by net"
        {...{ rows, columns }}
        isSelected={(net) => net === selected}
        onSelect={(net) => selectLine(net)}
      />
    </div>
  );
  return (
    <Workspace {...{ inspector, drawer }} drawerShare={25}>
      <Split share={62}>
        <SchematicPane decor={decor} />
        <Pane label="Predicted and simulated">
          {obstacle ? (
            <Empty>
              Line {obstacle.line}: {obstacle.cause}.
            </Empty>
          ) : study ? (
            <PatternChart
              faults={study.faults.length}
              series={[
                { name: 'Simulated', index: 1, curve: study.curve },
                { name: 'COP predicts', index: 3, curve: study.predicted, isEstimate: true },
              ]}
            />
          ) : (
            <Pending isListed={record !== undefined} doing="Simulating the patterns" resume={resume} />
          )}
        </Pane>
      </Split>
    </Workspace>
  );
}

function agreement({ faults, detectedAt }: SelfTestStudy, resistant: ReadonlySet<number>): Figure[] {
  const count = (isMarked: boolean, isMissed: boolean): number =>
    faults.filter(
      (fault, place) => resistant.has(fault) === isMarked && (detectedAt[place] === UNDETECTED) === isMissed,
    ).length;
  return [
    ['Resist, undetected', count(true, true)],
    ['Resist, yet detected', count(true, false)],
    ['Other undetected', count(false, true), 'copBlind'],
  ];
}
