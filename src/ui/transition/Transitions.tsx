// Transition faults: generated or typed pairs, what each launch can test, and one fault's two frames.

import { useMemo, useState, type ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { LAUNCH_NAMES, launchName, type Launch } from '../../engine/circuit/transitions';
import { capitalised } from '../../engine/support/words';
import { useJobsByLaunch, useSettledAlone } from '../../state/features/transition';
import { useDesign } from '../../state/project/document';
import { useSelectedFault } from '../../state/workspace/selection';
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
import { indexIn, isDetected, PICKING, reachOf, reachName, type Reach, type Runs } from './reach';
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
  const run = runs[launch];
  const isBegun = isOwn ? own.graded !== undefined : Object.keys(jobs).length > 0;
  const isWorkedOn = isOwn || (fault !== null && run && indexIn(design.circuit, run, fault) >= 0);
  const faultRuns: Runs = useSettledAlone(design, isWorkedOn ? null : fault) ?? runs;
  const shown = useShownPair(design, fault, faultRuns, launch, isOwn);
  const other = shown && faultRuns[shown.run.launch === 'shift' ? 'capture' : 'shift'];
  const proof =
    other && fault !== null
      ? other.proofs.get(other.faults[indexIn(design.circuit, other, fault)])
      : undefined;

  const series = LAUNCH_NAMES.flatMap((each, index): Series[] => {
    const coverage = isOwn ? each === launch && graded : (jobs[each]?.result ?? jobs[each]?.progress);
    return coverage ? [{ index, name: launchName(design, each), coverage }] : [];
  });
  const marked = <MarkedFaults {...{ design, runs, launch, reach }} />;
  const waiting = isOwn ? 'The curve appears when the pairs can be read.' : 'Starting…';
  const overview = isBegun ? (
    <Split share={50}>
      <Pane label="Coverage">
        {series.length > 0 ? <CoverageChart series={series} unit="pairs" /> : <Empty>{waiting}</Empty>}
        <LaunchBar {...{ design, runs, reach }} onChoose={setReach} />
      </Pane>
      {marked}
    </Split>
  ) : (
    marked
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
        {!isBegun && fault === null && (
          <p className="muted">
            A test of a slow line is a pair of vectors. The first sets the old value, and the second asks for
            the new one.
          </p>
        )}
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
  const ofFault = fault === null ? null : { design, fault, launch, shown, runs: faultRuns };
  const waves = ofFault && <FaultWaves {...ofFault} />;
  const drawer = isBegun ? (
    <Split share={50}>
      <TransitionTable
        {...{ design, runs, reach }}
        missedText={isOwn ? 'missed' : 'aborted'}
        onReach={setReach}
      />
      {waves ?? <PairTable {...{ design, run }} />}
    </Split>
  ) : (
    waves
  );
  return (
    <Workspace {...{ inspector, drawer }} drawerShare={42}>
      {ofFault ? <FaultFrames {...ofFault} /> : overview}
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
    if (!run) return PICKING;
    const isIn = (_: Fault, index: number): boolean =>
      reach ? reachOf(runs, index) === reach : !isDetected(run, index);
    const word = reach ? reachName(design, reach) : 'undetected';
    return { ...PICKING, ...faultTint(design.circuit, [...run.faults.filter(isIn)], run.faults, word) };
  }, [design, runs, run, reach]);
  const title = !run
    ? 'Click a wire to make it slow'
    : reach
      ? capitalised(reachName(design, reach))
      : 'Undetected faults';
  return <SchematicPane decor={decor} title={<h2>{title}</h2>} />;
}
