import { useMemo, useState, type ReactElement } from 'react';
import type { SelfTestStudy } from '../../engine/labs/self-test/study';
import { pointsOf } from '../../engine/labs/self-test/wiring';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { counted, percent } from '../../engine/support/words';
import {
  useSelfTestLab,
  useSelfTestSetup,
  useStudies,
  useYardstick,
  withoutPoints,
} from '../../state/features/self-test';
import { useCircuit } from '../../state/project/document';
import { Segmented } from '../kit/controls';
import { useLastKnown } from '../kit/hooks';
import { Figures, Pane, Section, Split, Workspace, type Figure } from '../kit/panels';
import { faultTint } from '../pictures/blocks/fault-tint';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { HardestFaults } from './HardestFaults';
import { floorFor, PatternChart, type PatternSeries } from './PatternChart';
import { Pending } from './Pending';
import { PatternsField } from './settings';
import { PointsSection, withPoints } from './TestPoints';

export function CoverageView(): ReactElement {
  const [circuit, setup, yardstick] = [useCircuit(), useSelfTestSetup(), useYardstick()];
  const { records, resume } = useStudies([setup, withoutPoints(setup)]);
  const [study, plain] = [
    useLastKnown(records[0]?.result, circuit),
    useLastKnown(records[1]?.result, circuit),
  ];
  const [tool, [isZoomed, setZoomed]] = [useSelfTestLab((lab) => lab.tool), useState(true)];
  const proofs = yardstick?.run.proofs;
  /** Places in the list of faults. */
  const missed = useMemo(
    () =>
      [...(study?.faults.keys() ?? [])].filter(
        (place) => study?.detectedAt[place] === UNDETECTED && !proofs?.has(study.faults[place]),
      ),
    [study, proofs],
  );
  const decor = useMemo(() => {
    const marked = study ? missed.map((place) => study.faults[place]) : [];
    return withPoints(faultTint(circuit, marked, study?.faults ?? [], 'missed'), circuit, setup.points, tool);
  }, [circuit, study, missed, setup.points, tool]);

  const figuresOf = ({ faults, detected }: SelfTestStudy): Figure[] => {
    const testable = faults.length - (proofs?.size ?? 0);
    const uncovered = detected - (testable - missed.length);
    return [
      ['Faults', faults.length, 'faults'],
      [
        'Detected',
        `${detected.toLocaleString('en')}, ${percent(detected, faults.length)}`,
        'detectedBeforeMisr',
      ],
      ['Of the testable', proofs ? percent(testable - missed.length, testable) : '…', 'testable'],
      ['Missed', missed.length, 'missed'],
      ...(uncovered > 0 ? [['Made testable', uncovered, 'madeTestable'] as const] : []),
    ];
  };
  const inspector = (
    <>
      <Section title="Random patterns">
        <PatternsField />
        <div className="dims-while-busy" aria-busy={records[0] && !records[0].result}>
          {study && <Figures figures={figuresOf(study)} />}
        </div>
        {study && study.repeatsAfter < setup.patterns && (
          <p className="error">
            The patterns repeat after {study.repeatsAfter.toLocaleString('en')}. More need another LFSR.
          </p>
        )}
      </Section>
      <PointsSection />
    </>
  );
  const count = pointsOf(circuit, setup.points).length;
  const series: PatternSeries[] = !study
    ? []
    : [
        {
          name: count > 0 ? `With ${counted(count, 'test point')}` : 'Self-test',
          index: 1,
          curve: study.curve,
        },
        ...(count > 0 && plain ? [{ name: 'Without', index: 5, curve: plain.curve }] : []),
        { name: 'COP predicts', index: 3, curve: study.predicted, isEstimate: true },
        ...(yardstick
          ? [{ name: counted(yardstick.tally.vectors, 'ATPG vector'), index: 0, curve: yardstick.curve }]
          : []),
      ];
  const floor = plain ? floorFor(plain.detected, plain.faults.length) : 0;
  const zoom = floor > 0 && (
    <Segmented
      label="Vertical axis"
      value={isZoomed}
      options={[
        [true, 'Top'],
        [false, 'From 0%'],
      ]}
      onChange={setZoomed}
    />
  );
  return (
    <Workspace
      inspector={inspector}
      drawerShare={25}
      drawer={study && <HardestFaults {...{ study, missed }} />}
    >
      <Split share={42}>
        <Pane label="Coverage" tools={zoom}>
          {study ? (
            <PatternChart
              series={series}
              faults={study.faults.length}
              untestable={proofs?.size}
              floor={isZoomed ? floor : 0}
            />
          ) : (
            <Pending isListed={records[0] !== undefined} doing="Simulating the patterns" resume={resume} />
          )}
        </Pane>
        <SchematicPane decor={decor} />
      </Split>
    </Workspace>
  );
}
