// One fault's finished search under two designs, and why one of them can test it if the other cannot.

import type { ReactElement } from 'react';
import { timeName } from '../../engine/atpg/podem/narration';
import type { FrameView } from '../../engine/atpg/podem/replay';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { designName, planOf, type Design } from '../../engine/circuit/design';
import { siteOf, STEM, type Fault } from '../../engine/circuit/faults';
import { clocksName } from '../../engine/circuit/steps';
import { useSearchSettings } from '../../state/features/podem';
import { useTask, type Computed, type TaskResult } from '../../state/workspace/computed';
import { Awaiting, Figures, Pane, Split } from '../kit/panels';
import { CELL, FrameTable, HEADER_HEIGHT, labelColumnWidth } from '../pictures/frames/FrameTable';
import { Figure5 } from './Figure5';
import { RaiseLimit } from './Limits';
import { NoTest, stateText } from './NoTest';

interface Props {
  readonly designs: readonly [Design, Design];
  readonly fault: Fault;
  /** By default, the designs' own. */
  readonly names?: readonly string[];
}

export function SideBySide({ designs, fault, names = designs.map(designName) }: Props): ReactElement {
  const settings = useSearchSettings();
  const endings = [
    useTask('traceEnding', designs[0], fault, settings),
    useTask('traceEnding', designs[1], fault, settings),
  ];
  const [first, second] = [0, 1].map((side) => (
    <Ending
      key={side}
      {...{ fault, design: designs[side], label: names[side], ending: endings[side] }}
      better={endings[1 - side].value?.summary.result.verdict === 'test' ? designs[1 - side] : null}
    />
  ));
  return (
    <Split>
      {first}
      {second}
    </Split>
  );
}

interface EndingProps {
  readonly design: Design;
  readonly fault: Fault;
  readonly label: string;
  readonly ending: Computed<TaskResult<'traceEnding'>>;
  /** The other design, if it has a test. */
  readonly better: Design | null;
}

function Ending({ design, fault, label, ending, better }: EndingProps): ReactElement {
  if (!ending.value)
    return (
      <Pane label={label}>
        <Awaiting computed={ending} doing="PODEM is searching" />
      </Pane>
    );
  const { summary, step } = ending.value;
  const { result, guidedFrom, stepCount } = summary;
  const detected = guidedFrom < stepCount ? 'guided test' : 'detected';
  return (
    <Pane label={label}>
      <div className="headline">
        <Figures
          figures={[
            [
              'Result',
              result.verdict === 'test' ? detected : result.verdict,
              guidedFrom < stepCount ? 'guided' : undefined,
            ],
            ['Test length', result.verdict === 'test' ? result.steps.length : '–', 'vectors'],
            ['Backtracks', result.backtracks, 'backtracks'],
            ['Search steps', guidedFrom],
          ]}
        />
        {result.verdict === 'aborted' && (
          <p>
            {step.sentence} <RaiseLimit result={result} />
          </p>
        )}
      </div>
      {result.verdict === 'untestable' ? (
        <NoTest {...{ design, fault, summary }}>
          {better && <Advantage {...{ better, fault }} lesser={design} />}
        </NoTest>
      ) : (
        <Figure5 {...{ design, fault, step }} />
      )}
    </Pane>
  );
}

const MOST_FRAMES_SHOWN = 10;

function Advantage({
  better,
  lesser,
  fault,
}: {
  better: Design;
  lesser: Design;
  fault: Fault;
}): ReactElement | null {
  const { value: advantage } = useTask('advantage', better, planOf(lesser), fault, useSearchSettings());
  if (advantage === undefined) return null;
  const heading = <h3>Why the test of {designName(better)} will not do here</h3>;
  if (advantage === null)
    return (
      <section className="advantage">
        {heading}
        <p>
          No single state on the way of that test is known to be out of reach here. The difference lies in
          their order, or in what the faulty circuit holds meanwhile.
        </p>
      </section>
    );
  const { state, way } = advantage;
  const frames = way.slice(-MOST_FRAMES_SHOWN);
  const lines = state.map(({ flipFlop }) => ({ net: flipFlopNet(better.circuit, flipFlop), pin: STEM }));
  const { time } = way[way.length - 1];
  return (
    <section className="advantage">
      {heading}
      <p>
        The test needs <b>{stateText(better, state)}</b> in frame {timeName(time)}, which {designName(lesser)}{' '}
        can never give. {meansOf(better, way.slice(0, -1))}
      </p>
      <svg
        role="img"
        aria-label="The way to that state"
        width={labelColumnWidth(better, lines) + frames.length * CELL.width + 2}
        height={HEADER_HEIGHT + lines.length * CELL.height + 2}
      >
        <g transform="translate(1,1)">
          <FrameTable
            {...{
              lines,
              frames,
              timeName,
              design: better,
              site: siteOf(better.circuit, fault),
              markedTime: time,
            }}
            cellClass={(at) => at === time && 'objective'}
          />
        </g>
      </svg>
    </section>
  );
}

/** What a design does in these frames that one clock cannot: its last run of frames under one group's clock. */
function meansOf(design: Design, frames: readonly FrameView[]): string {
  const last = frames.findLast(({ clocks }) => clocks);
  if (!last)
    return design.scan.length > 0
      ? 'It is loaded through the scan chain.'
      : 'It follows from the start state.';
  const before = frames.findLast(
    ({ time, clocks }) => time < last.time && String(clocks) !== String(last.clocks),
  );
  const first = before ? before.time + 1 : frames[0].time;
  const when =
    first < last.time ? `frames ${timeName(first)} to ${timeName(last.time)}` : `frame ${timeName(first)}`;
  return `It gets there by pulsing ${clocksName(design, last.clocks)} alone in ${when}, while the other flip-flops hold.`;
}
