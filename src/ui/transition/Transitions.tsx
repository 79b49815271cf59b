// Transition faults: generated or typed pairs, what each launch can test, and one fault's two frames.

import { useMemo, useState, type ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { LAUNCH_NAMES, launchName, type Launch } from '../../engine/circuit/transitions';
import { capitalised } from '../../engine/support/words';
import { useJobsByLaunch } from '../../state/features/transition';
import { useDesign } from '../../state/project/document';
import { selectFaultOnLine, useSelectedFault } from '../../state/workspace/selection';
import { setView, useView } from '../../state/workspace/view';
import { Field, Segmented, Select } from '../kit/controls';
import { Empty, Pane, Section, Split, Workspace } from '../kit/panels';
import { Term } from '../kit/Tip';
import { faultTint } from '../pictures/blocks/fault-tint';
import { CoverageChart, type Series } from '../pictures/CoverageChart';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { NeedsFullScan } from '../scan/NeedsFullScan';
import { FaultListChoice } from '../test/FaultListChoice';
import { FaultFrames, FaultWaves, useShownPair } from './FaultViews';
import { GenerateSections } from './GenerateSections';
import { LaunchBar } from './LaunchBar';
import { OwnPairs, useOwnGrading } from './OwnPairs';
import { PairTable } from './PairTable';
import { indexIn, isDetected, reachOf, reachName, SLOW_MARKS, type Reach, type Runs } from './reach';
import { TransitionTable } from './TransitionTable';
import { WhyNot } from './WhyNot';
import './transition.css';

export default function Transitions(): ReactElement {
  return (
    <NeedsFullScan what="Testing for transition faults">
      <TransitionWorkspace />
    </NeedsFullScan>
  );
}

function TransitionWorkspace(): ReactElement {
  const [design, fault] = [useDesign(), useSelectedFault()];
  const [launch, isOwn] = [useView((view) => view.launch), useView((view) => view.hasOwnPairs)];
  const [jobs, own] = [useJobsByLaunch(design), useOwnGrading(isOwn)];
  const [graded, capture, shift] = [own.graded?.result, jobs.capture?.result, jobs.shift?.result];
  const runs = useMemo(
    (): Runs =>
      isOwn
        ? graded
          ? { [graded.run.launch]: graded.run }
          : {}
        : { capture: capture?.run, shift: shift?.run },
    [isOwn, graded, capture, shift],
  );
  const [chosenReach, setReach] = useState<Reach | null>(null);
  const reach = runs.capture && runs.shift ? chosenReach : null;
  const shown = useShownPair(design, fault, runs, launch, isOwn);
  const run = runs[launch];
  const other = shown && runs[shown.run.launch === 'shift' ? 'capture' : 'shift'];
  const proof =
    other && fault !== null
      ? other.proofs.get(other.faults[indexIn(design.circuit, other, fault)])
      : undefined;

  const series = LAUNCH_NAMES.flatMap((each, index): Series[] => {
    const coverage = isOwn ? each === launch && graded : (jobs[each]?.result ?? jobs[each]?.progress);
    return coverage ? [{ index, name: launchName(design, each), coverage }] : [];
  });
  const invitation = isOwn
    ? 'Type or drop pairs, and see which slow lines each one catches.'
    : 'Press “Generate pairs” to see what each kind of launch can test.';
  const overview = (
    <Split share={50}>
      <Pane label="Coverage">
        {series.length > 0 ? <CoverageChart series={series} unit="pairs" /> : <Empty>{invitation}</Empty>}
        <LaunchBar {...{ design, runs, reach }} onChoose={setReach} />
      </Pane>
      <MarkedFaults {...{ design, runs, launch, reach }} />
    </Split>
  );
  const inspector = (
    <>
      <Section title={<Term name="transitionFault">Transition faults</Term>}>
        <Segmented
          label="Source of the pairs"
          value={isOwn}
          options={[
            [false, 'Generate'],
            [true, 'Your pairs'],
          ]}
          onChange={(hasOwnPairs) => setView({ hasOwnPairs })}
        />
        <Field
          caption={
            <Term name={design.circuit.flipFlopCount > 0 ? 'launch' : 'launchWithoutState'}>Launch</Term>
          }
        >
          <Select<Launch>
            label="Launch"
            value={launch}
            options={LAUNCH_NAMES.map((each) => [
              each,
              capitalised(launchName(design, each).replace('launch ', '')),
            ])}
            onChange={(chosen) => setView({ launch: chosen })}
          />
        </Field>
        <FaultListChoice />
      </Section>
      {fault !== null && other && proof && (
        <Section title="This fault">
          <WhyNot {...{ design, fault, proof, launch: other.launch }} />
        </Section>
      )}
      {isOwn ? (
        <OwnPairs {...{ design, launch }} {...own} />
      ) : (
        <GenerateSections {...{ design, launch, jobs }} />
      )}
    </>
  );
  const drawer = (
    <Split share={50}>
      <TransitionTable
        {...{ design, runs, reach }}
        missedText={isOwn ? 'missed' : 'aborted'}
        onReach={setReach}
      />
      {fault === null ? (
        <PairTable {...{ design, run }} />
      ) : (
        <FaultWaves {...{ design, fault, runs, shown }} />
      )}
    </Split>
  );
  return (
    <Workspace {...{ inspector, drawer }} drawerShare={42}>
      {fault === null ? overview : <FaultFrames {...{ design, fault, shown }} />}
    </Workspace>
  );
}

/** The faults of the chosen reach, or else those that the chosen launch leaves undetected. */
function MarkedFaults({
  design,
  runs,
  launch,
  reach,
}: {
  design: Design;
  runs: Runs;
  launch: Launch;
  reach: Reach | null;
}): ReactElement {
  const run = runs[launch];
  const decor = useMemo(() => {
    const plain = { onPick: selectFaultOnLine, faultMarks: SLOW_MARKS };
    if (!run) return plain;
    const isIn = (_: Fault, index: number): boolean =>
      reach ? reachOf(runs, index) === reach : !isDetected(run, index);
    const word = reach ? reachName(design, reach) : 'undetected';
    return { ...plain, ...faultTint(design.circuit, [...run.faults.filter(isIn)], run.faults, word) };
  }, [design, runs, run, reach]);
  const title = !run
    ? 'Click a wire to make it slow'
    : reach
      ? capitalised(reachName(design, reach))
      : 'Undetected faults';
  return <SchematicPane decor={decor} title={<h2>{title}</h2>} />;
}
