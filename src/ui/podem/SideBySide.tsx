// One fault's finished search under two designs, and why one of them can test it if the other cannot.

import type { ReactElement } from 'react';
import { timeName } from '../../engine/atpg/podem/narration';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { designName, planOf, type Design } from '../../engine/circuit/design';
import { siteOf, STEM, type Fault } from '../../engine/circuit/faults';
import { clocksName } from '../../engine/circuit/steps';
import { counted } from '../../engine/support/words';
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
        <NoTest {...{ design, summary }}>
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
  const heading = <h3>With {designName(better)}</h3>;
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
  const { state, way, reachable } = advantage;
  const frames = way.slice(-MOST_FRAMES_SHOWN);
  const lines = state.map(({ flipFlop }) => ({ net: flipFlopNet(better.circuit, flipFlop), pin: STEM }));
  const { time } = way[way.length - 1];
  const alone = way.slice(0, -1).findLast(({ clocks }) => clocks);
  return (
    <section className="advantage">
      {heading}
      <p>
        Its test needs <b>{stateText(better, state)}</b> in frame {timeName(time)}. None of the{' '}
        {counted(reachable, 'state')} that can be reached here has that.{' '}
        {alone
          ? `It gets there by pulsing ${clocksName(better, alone.clocks)} alone in frame ${timeName(alone.time)}, while the other flip-flops hold.`
          : `It ${better.scan.length > 0 ? 'loads the scan chain' : 'starts in another state'} to get there.`}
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
