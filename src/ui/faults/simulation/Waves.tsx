import { useEffect, type ReactElement } from 'react';
import type { ReplayedFrame } from '../../../engine/atpg/podem/replay';
import { bitIn, FAULTY, GOOD, isEffect } from '../../../engine/atpg/podem/values';
import { firstGate } from '../../../engine/circuit/circuit';
import type { Design } from '../../../engine/circuit/design';
import { endName, observedEnds } from '../../../engine/course/worked/logic';
import { largest, range } from '../../../engine/support/lists';
import { setStep } from '../../../state/features/worked';
import { useSelection } from '../../../state/workspace/selection';
import { useSize, useTypeScale } from '../../kit/hooks';
import { classes, labelWidth, shortened } from '../../kit/text';
import { NamedRows } from '../../pictures/frames/NamedRows';
import { Levels } from '../../pictures/frames/Waveforms';
import './simulation.css';

/** The steps that are drawn at once. */
export const WINDOW = 64;
const [ROW, TOP, MIDDLE] = [22, 20, 7];
const [NARROWEST, WIDEST] = [12, 60];
/** Of outputs, of inputs and of flip-flops. */
const MOST_OF_A_KIND = 40;

interface Wave {
  readonly label: string;
  readonly className: string;
  readonly levels: readonly number[];
}

/** The selected net, the outputs, the inputs, the flip-flops. A line that the fault changes has a second wave. */
function wavesOf(design: Design, frames: readonly ReplayedFrame[], selected: number): Wave[] {
  const [{ circuit }, observed] = [design, observedEnds(design)];
  const ofNet = (net: number): [string, number[]] => [
    circuit.names[net],
    frames.map(({ values }) => values[net]),
  ];
  const kinds: [string, [name: string, values: number[]][]][] = [
    ['chosen', selected >= 0 ? [ofNet(selected)] : []],
    [
      'observed',
      observed.map((end, at) => [endName(circuit, end), frames.map((frame) => frame.observed[at])]),
    ],
    ['applied', range(circuit.inputCount).map(ofNet)],
    ['held', range(firstGate(circuit)).slice(circuit.inputCount).map(ofNet)],
  ];
  return kinds.flatMap(([className, lines]) =>
    lines
      .filter(([, values], at) => at < MOST_OF_A_KIND || values.some(isEffect))
      .slice(0, 2 * MOST_OF_A_KIND)
      .flatMap(([name, values]) => {
        const [good, faulty] = [GOOD, FAULTY].map((machine) => values.map((value) => bitIn(machine, value)));
        const own = { label: shortened(name), className, levels: good };
        return String(good) === String(faulty)
          ? [own]
          : [own, { label: 'faulty', className: 'faulty', levels: faulty }];
      }),
  );
}

/** The area under the 1s, without which a constant wave could be either value. */
function Highs({ levels, each }: { levels: readonly number[]; each: number }): ReactElement {
  const boxes = levels.map((level, at) =>
    level === 1 ? `M${at * each},0 h${each} v${2 * MIDDLE} h${-each} Z` : '',
  );
  return <path className="highs" d={boxes.join('')} />;
}

interface Props {
  readonly design: Design;
  readonly frames: readonly ReplayedFrame[];
  readonly step: number;
}

export function Waves({ design, frames, step }: Props): ReactElement {
  const waves = wavesOf(
    design,
    frames,
    useSelection(({ net }) => net),
  );
  const [[scroller, room], scale] = [useSize<HTMLDivElement>(), useTypeScale()];
  const left = 12 + largest(waves.map(({ label }) => labelWidth(label)));
  const each = Math.max(
    NARROWEST,
    Math.min(WIDEST, Math.floor((room.width / scale - left - 34) / frames.length)),
  );
  const size = { width: left + frames.length * each + 8, height: TOP + waves.length * ROW + 2 };
  const cursor = left + frames.findIndex(({ time }) => time === step + 1) * each;
  useEffect(
    () => void scroller.current?.scrollTo({ left: scale * cursor - room.width / 2 }),
    [scroller, scale, cursor, room.width, size.width],
  );
  const rowOf = ({ label, className }: Wave, row: number, trace?: ReactElement): ReactElement => (
    <g
      key={row}
      className={`wave ${className}`}
      data-wave={trace && label}
      transform={`translate(${left},${TOP + row * ROW + 4})`}
    >
      <text x={-8} y={MIDDLE} textAnchor="end">
        {label}
      </text>
      {trace}
    </g>
  );
  return (
    <NamedRows
      label="Waveforms of the vectors"
      picture="Waveforms"
      {...{ scroller, scale, size }}
      namesWidth={left - 1}
      names={waves.map((wave, row) => rowOf(wave, row))}
    >
      <g className="waveforms simulated">
        {frames.map(({ time, detects }, index) => (
          <g
            key={time}
            className={classes('column', time === step + 1 && 'current', detects && 'detects')}
            transform={`translate(${left + index * each},0)`}
            onClick={() => setStep(time - 1)}
          >
            <rect width={each} height={size.height} />
            <line className="rule" y1={TOP - 2} y2={size.height} />
            {(each >= labelWidth(String(frames[frames.length - 1].time)) + 4 ||
              index === 0 ||
              time % 5 === 0) && (
              <text className="time" x={each / 2} y={8}>
                {time}
              </text>
            )}
            {detects && <rect className="found" y={TOP - 5} width={each} height={3} />}
          </g>
        ))}
        {waves.map((wave, row) =>
          rowOf(
            wave,
            row,
            <>
              <Highs levels={wave.levels} each={each} />
              <Levels levels={wave.levels} width={frames.length * each} />
            </>,
          ),
        )}
      </g>
    </NamedRows>
  );
}
