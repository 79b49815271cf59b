import { useState, type ReactElement } from 'react';
import type { TraceStep, TraceSummary } from '../../engine/atpg/podem/trace';
import { isCombinational } from '../../engine/circuit/design';
import type { Step } from '../../engine/circuit/steps';
import { useTask } from '../../state/workspace/computed';
import { Segmented } from '../kit/controls';
import { Awaiting, Pane } from '../kit/panels';
import { Waveforms } from '../pictures/frames/Waveforms';
import type { FaultProps } from '../test/WithFault';
import { NoTest } from './NoTest';
import { StepPicture } from './StepPicture';
import { Unrolled } from './Unrolled';

type Picture = 'schematic' | 'unrolled' | 'ending';

interface Props extends FaultProps {
  readonly step: TraceStep;
  readonly summary: TraceSummary;
  readonly isLast: boolean;
}

/** Beside the values: the gates at work, and at the end the test's waveforms or the reason that there is none. */
export function SecondPicture({ design, fault, step, summary, isLast }: Props): ReactElement {
  const { result } = summary;
  // The last step has a choice of its own. Without frames, the gates say more than waveforms or a state.
  const [chosen, setChosen] = useState<{ during: Picture; atEnd: Picture }>({
    during: 'schematic',
    atEnd: isCombinational(design) ? 'schematic' : 'ending',
  });
  const hasEnding =
    result.verdict === 'test'
      ? design.circuit.flipFlopCount > 0
      : result.verdict === 'untestable' || summary.asked;
  const moment = isLast && hasEnding ? 'atEnd' : 'during';
  const ending = result.verdict === 'test' ? 'Waveforms' : 'Why no test';
  const options: [Picture, string][] = [['schematic', 'Schematic']];
  if (design.circuit.flipFlopCount > 0) options.push(['unrolled', 'Unrolled']);
  if (moment === 'atEnd') options.push(['ending', ending]);
  const title =
    options.length > 1 ? (
      <Segmented
        label="Second picture"
        value={chosen[moment]}
        options={options}
        onChange={(picture) => setChosen({ ...chosen, [moment]: picture })}
      />
    ) : undefined;
  if (chosen[moment] === 'schematic') return <StepPicture {...{ design, fault, step, title }} />;
  if (chosen[moment] === 'unrolled') return <Unrolled {...{ design, fault, step, title }} />;
  return (
    <Pane label={ending} title={title}>
      {result.verdict === 'test' ? (
        <TestWaveforms {...{ design, fault }} steps={result.steps} firstTime={result.firstTime} />
      ) : (
        <NoTest {...{ design, fault, summary }} />
      )}
    </Pane>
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
