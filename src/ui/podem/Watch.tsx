import { useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import { OUTLINE, timeName } from '../../engine/atpg/podem/narration';
import type { SearchLimits, TraceStep, TraceSummary } from '../../engine/atpg/podem/trace';
import type { Step } from '../../engine/circuit/steps';
import { useTask } from '../../state/workspace/computed';
import { searchKey, useSearchLimits, useTraceStep, useWatchedStep } from '../../state/features/podem';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { Segmented, Select } from '../kit/controls';
import { NetSearch } from '../pictures/NetSearch';
import { Awaiting, Pane, Section, Split, Workspace } from '../kit/panels';
import { Term } from '../kit/Tip';
import { WithFault, type FaultProps } from '../test/WithFault';
import { DecisionTree } from './DecisionTree';
import { Figure5 } from './Figure5';
import { RaiseLimit } from './Limits';
import { searchDecor } from './search-decor';
import { Transport } from './Transport';
import { Unrolled } from './Unrolled';
import { Waveforms } from '../pictures/frames/Waveforms';
import './podem.css';

type Picture = 'schematic' | 'unrolled' | 'waveforms';

const LAST_STEP = 999_999_998;

export function Watch(): ReactElement {
  return <WithFault View={Recording} />;
}

function Recording({ design, fault }: FaultProps): ReactElement {
  const limits = useSearchLimits();
  const summary = useTask('traceSummary', design, fault, limits);
  if (!summary.value) return <Awaiting computed={summary} doing="PODEM is searching" />;
  return (
    <Player key={searchKey(design, fault, limits)} {...{ design, fault, limits }} summary={summary.value} />
  );
}

interface PlayerProps extends FaultProps {
  readonly limits: SearchLimits;
  readonly summary: TraceSummary;
}

function Player({ design, fault, limits, summary }: PlayerProps): ReactElement {
  const key = searchKey(design, fault, limits);
  const index = useWatchedStep((watched) =>
    watched.key === key ? Math.min(watched.index, summary.stepCount - 1) : 0,
  );
  const setIndex = useCallback((wanted: number) => useWatchedStep.setState({ key, index: wanted }), [key]);
  // Whoever raises a limit wants to know how the search ends now.
  const showEnding = (raised: SearchLimits): void =>
    useWatchedStep.setState({ key: searchKey(design, fault, raised), index: LAST_STEP });
  useEffect(() => setIndex(index), [setIndex, index]);
  const [addedNets, setAddedNets] = useState<readonly number[]>([]);
  const traced = useTraceStep(design, fault, limits, index);
  const step = traced.value;
  if (!step) return <Awaiting computed={traced} doing="PODEM is searching" />;
  const isLast = step.index === summary.stepCount - 1;
  const inspector = (
    <>
      <Section title="The algorithm">
        <ol className="outline">
          {Object.entries(OUTLINE).map(([name, line]) => (
            <li key={name} className={name} aria-current={name === step.outline ? 'step' : undefined}>
              {line}
            </li>
          ))}
        </ol>
      </Section>
      <Section
        title={
          <>
            Decisions <span className="muted">@ frame</span>
          </>
        }
      >
        <DecisionTree root={step.tree} />
      </Section>
    </>
  );
  const tools = (
    <>
      {addedNets.length > 0 && <button onClick={() => setAddedNets([])}>Remove added</button>}
      <NetSearch label="Add a line" onPick={(net) => setAddedNets([...addedNets, net])} />
    </>
  );
  return (
    <Workspace inspector={inspector}>
      <Split share={40}>
        <Pane
          label="Figure 5"
          title={
            <h2>
              <Term name="values">Values</Term> by frame
            </h2>
          }
          tools={tools}
        >
          <Figure5 {...{ design, fault, step, addedNets }} />
        </Pane>
        <div className="stack">
          <SecondPicture {...{ design, fault, step, summary, isLast }} />
          <footer className="narration" data-step={step.index}>
            <p aria-live="polite" data-testid="sentence">
              {step.sentence} {isLast && <RaiseLimit result={summary.result} onRaise={showEnding} />}
            </p>
            <Transport {...{ summary, index }} onChange={setIndex} />
          </footer>
        </div>
      </Split>
    </Workspace>
  );
}

function SecondPicture({
  design,
  fault,
  step,
  summary: { result },
  isLast,
}: FaultProps & { step: TraceStep; summary: TraceSummary; isLast: boolean }): ReactElement {
  // The last step has a choice of its own, so that a finished test opens as waveforms.
  const [chosen, setChosen] = useState<{ during: Picture; atEnd: Picture }>({
    during: 'schematic',
    atEnd: 'waveforms',
  });
  const [peek, setPeek] = useState<{ index: number; time: number } | null>(null);
  const moment = isLast && result.verdict === 'test' ? 'atEnd' : 'during';
  const time = peek?.index === step.index ? peek.time : step.time;
  const decor = useMemo(() => searchDecor(design.circuit, step, time), [design, step, time]);
  const alsoShown = [
    ...step.backtrace,
    ...(step.objective ? [step.objective, { net: step.objective.servesNet }] : []),
  ].map(({ net }) => net);

  const options: [Picture, string][] = [
    ['schematic', 'Schematic'],
    ['unrolled', 'Unrolled'],
  ];
  if (moment === 'atEnd') options.push(['waveforms', 'Waveforms']);
  const title = (
    <Segmented
      label="Second picture"
      value={chosen[moment]}
      options={options}
      onChange={(picture) => setChosen({ ...chosen, [moment]: picture })}
    />
  );
  if (chosen[moment] === 'unrolled') return <Unrolled {...{ design, step, title, alsoShown }} />;
  if (chosen[moment] === 'waveforms' && result.verdict === 'test') {
    return (
      <Pane label="Waveforms" title={title}>
        <TestWaveforms {...{ design, fault }} steps={result.steps} firstTime={result.firstTime} />
      </Pane>
    );
  }
  return (
    <SchematicPane
      {...{ title, decor, alsoShown }}
      follow={(step.assigned ?? step.backtrace.at(-1) ?? step.objective)?.net}
    >
      <div className="picture-note legend">
        {step.frames.length > 0 && (
          <Select
            label="Frame shown"
            value={time}
            options={step.frames.map((frame) => [frame.time, `Frame ${timeName(frame.time)}`])}
            onChange={(value) => setPeek({ index: step.index, time: value })}
          />
        )}
        <span className="key objective">
          <Term name="objective">objective</Term>
        </span>
        <span className="key traced">
          <Term name="backtrace">backtrace</Term>
        </span>
        <span className="key frontier">
          <Term name="dFrontier">D-frontier</Term>
        </span>
      </div>
    </SchematicPane>
  );
}

function TestWaveforms({
  design,
  fault,
  steps,
  firstTime,
}: FaultProps & { steps: readonly Step[]; firstTime: number }): ReactElement {
  const frames = useTask('replay', design, fault, steps, 0, steps.length);
  if (!frames.value) return <Awaiting computed={frames} doing="Simulating" />;
  return (
    <Waveforms
      {...{ design, fault }}
      frames={frames.value.map((frame, index) => ({ ...frame, time: firstTime + index }))}
    />
  );
}
