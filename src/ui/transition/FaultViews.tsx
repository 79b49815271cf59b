// The selected fault under one pair: both frames on the schematic, and the waveforms.

import { X } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { ReplayedFrame } from '../../engine/atpg/podem/replay';
import type { TransitionRun } from '../../engine/atpg/transition/run';
import type { Design } from '../../engine/circuit/design';
import { siteOf, type Fault } from '../../engine/circuit/faults';
import { VALUE_NAMES } from '../../engine/circuit/gates';
import { observedName } from '../../engine/circuit/observed';
import {
  launchName,
  pairRows,
  transitionName,
  type Launch,
  type Pair,
} from '../../engine/circuit/transitions';
import { useTask, type Computed } from '../../state/workspace/computed';
import { clearSelection } from '../../state/workspace/selection';
import { IconButton, NumberInput } from '../kit/controls';
import { Awaiting, Pane, Split } from '../kit/panels';
import { Term } from '../kit/Tip';
import type { Decor } from '../pictures/schematic/decor';
import { CloseUp } from '../pictures/sheet/CloseUp';
import { NoPairFrames, NoPairReasons } from './NoPair';
import { PairWaves } from './PairWaves';
import { indexIn, PICKING, type Runs } from './reach';
import { changes, storyOf, wishesFor, type Story } from './story';

const LONGEST_PAIR = 48;
const NO_PAIR: Pair = [{ inputs: '' }, { inputs: '' }];

export interface ShownPair {
  readonly run: TransitionRun;
  readonly index: number;
  readonly frames: Computed<ReplayedFrame[]>;
  readonly story?: Story;
  readonly choose: (index: number) => void;
}

/** The first pair that detects the fault, under the chosen launch or else the other. Of one's own pairs, else the last. */
export function useShownPair(
  design: Design,
  fault: Fault | null,
  runs: Runs,
  launch: Launch,
  isOwn: boolean,
): ShownPair | null {
  const [chosen, setChosen] = useState<{ fault: Fault | null; run?: TransitionRun; index: number }>();
  const detecting = (each?: TransitionRun): number =>
    each && fault !== null ? (each.detectedAt[indexIn(design.circuit, each, fault)] ?? -1) : -1;
  const run = isOwn
    ? runs[launch]
    : [runs[launch], ...Object.values(runs)].find((each) => detecting(each) >= 0);
  const usual = detecting(run) >= 0 ? detecting(run) : (run?.pairs.length ?? 0) - 1;
  const index = chosen?.fault === fault && chosen.run === run ? chosen.index : usual;
  const pair = fault === null ? undefined : run?.pairs[index];
  const frames = useTask('replayPair', pair ? design : null, fault ?? 0, pair ?? NO_PAIR);
  const story = useMemo(
    () => (frames.value && fault !== null ? storyOf(design, fault, frames.value) : undefined),
    [design, fault, frames.value],
  );
  return run && pair
    ? { run, index, frames, story, choose: (other) => setChosen({ fault, run, index: other }) }
    : null;
}

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly launch: Launch;
  readonly runs: Runs;
  readonly shown: ShownPair | null;
}

export function FaultFrames({ design, fault, launch, runs, shown }: Props): ReactElement {
  const [frames, story] = [shown?.frames.value, shown?.story];
  const drawn = useMemo(() => {
    if (!frames || !story) return null;
    const site = siteOf(design.circuit, fault);
    // The selection of a fault would show its branch as stuck, which it is only once it should have changed.
    const marked = { ...PICKING, selection: { ...site, stuck: null }, faults: [fault] };
    const second: Decor = {
      ...(story.isLaunched ? { ...PICKING, selection: site } : marked),
      values: frames[1].values,
      wireClass: ({ net }) => changes(frames, net) && 'changed',
    };
    return {
      wishes: wishesFor(design, fault, story),
      decors: [{ ...marked, values: frames[0].values }, second],
    };
  }, [design, fault, frames, story]);
  const close = <IconButton icon={X} label="Back to all faults" onClick={clearSelection} />;
  if (!shown) return <NoPairFrames {...{ design, fault, launch, runs, close }} />;

  const picture = (frame: number): ReactElement =>
    drawn ? (
      <CloseUp
        design={design}
        wishes={drawn.wishes}
        decor={drawn.decors[frame]}
        follow={drawn.wishes.needed[0]}
      />
    ) : (
      <Awaiting computed={shown.frames} doing="Simulating" />
    );
  const picker = shown.run.pairs.length > 1 && (
    <>
      <span className="muted">Pair</span>
      <NumberInput
        label="Pair shown"
        value={shown.index + 1}
        min={1}
        max={shown.run.pairs.length}
        onChange={(number) => shown.choose(number - 1)}
      />
    </>
  );
  const key = (
    <>
      <span className="key traced">changed</span>
      <Term name="slowValues">D, D̄</Term>
      {close}
    </>
  );
  return (
    <Split>
      <Pane label="Frame 1" title={<h2>Frame 1: old value</h2>} tools={picker}>
        {picture(0)}
      </Pane>
      <Pane
        label="Frame 2"
        title={
          <h2>
            Frame 2:{' '}
            {launchName(design, shown.run.launch)
              .replace('any two vectors', 'at speed')
              .replace('launch ', '')}
          </h2>
        }
        tools={key}
      >
        {picture(1)}
      </Pane>
    </Split>
  );
}

function outcomeOf(design: Design, fault: Fault, { values, isLaunched, place }: Story): string {
  if (place >= 0)
    return `is seen at ${place < design.circuit.outputs.length ? 'output ' : ''}${observedName(design, place)}`;
  if (isLaunched) return 'is launched, but reaches no output';
  return `is not launched: the line goes from ${VALUE_NAMES[values[0]]} to ${VALUE_NAMES[values[1]]}, not from ${fault & 1} to ${1 - (fault & 1)}`;
}

export function FaultWaves({ design, fault, launch, runs, shown }: Props): ReactElement {
  const name = <span className="name">{transitionName(design.circuit, fault)}</span>;
  if (!shown)
    return (
      <Pane label="Waveforms" title={<h2>{name}</h2>}>
        <NoPairReasons {...{ design, fault, launch, runs }} />
      </Pane>
    );
  const { frames, story, run, index } = shown;
  const row = pairRows([run.pairs[index]]).trim();
  const pairName = run.pairs.length > 1 ? `pair ${index + 1}` : row.length > LONGEST_PAIR ? 'this pair' : row;
  return (
    <Pane label="Waveforms" title={<h2>{name}</h2>}>
      {frames.value && story ? (
        <>
          <p className="picture-note pair-outcome" data-testid="pair-outcome">
            Under {pairName} it {outcomeOf(design, fault, story)}.
          </p>
          <PairWaves {...{ design, fault, story }} launch={run.launch} frames={frames.value} />
        </>
      ) : (
        <Awaiting computed={frames} doing="Simulating" />
      )}
    </Pane>
  );
}
