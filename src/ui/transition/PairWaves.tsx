// One pair in time. Only the gap between launch and capture is at the circuit's speed, and the slow line misses it.

import type { ReactElement } from 'react';
import type { ReplayedFrame } from '../../engine/atpg/podem/replay';
import { bitIn, FAULTY, GOOD } from '../../engine/atpg/podem/values';
import type { Design } from '../../engine/circuit/design';
import { lineName, siteOf, type Fault } from '../../engine/circuit/faults';
import { VALUE_NAMES, X } from '../../engine/circuit/gates';
import { observedName } from '../../engine/circuit/observed';
import type { Launch } from '../../engine/circuit/transitions';
import { largest } from '../../engine/support/lists';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import { labelWidth, shortened } from '../kit/text';
import { goodAt, type Story } from './story';
import '../pictures/charts.css';
import '../pictures/frames/frames.css';

/** Moments, as shares of the width. The model has no delays but the fault's, so their spacing is only for the eye. */
const AT = { shifts: [0.03, 0.17], loaded: 0.2, enableFalls: 0.3, launch: 0.46, capture: 0.7, late: 0.8 };
const [PULSE, GATE_DELAY, SLOPE] = [0.06, 0.05, 0.012];
const [TOP, TALLEST_ROW, LOWEST_ROW] = [22, 44, 16];

/** A level, and the moment from which it holds. */
type Level = readonly [moment: number, value: number];

interface Wave {
  readonly label: string;
  readonly levels: readonly Level[];
  readonly isSlow?: boolean;
  /** What the tester reads from it. */
  readonly sampled?: number;
}

function wavesOf({ design, fault, launch, frames, story }: Props): Wave[] {
  const { circuit } = design;
  const pulse = (moment: number): Level[] => [
    [moment, 1],
    [moment + PULSE, 0],
  ];
  const signal = (before: number, after: number, moment: number): Level[] => [
    // Only while a chain is loaded are the values of no interest.
    ...(circuit.flipFlopCount > 0 ? [[0, X] as const, [AT.loaded, before] as const] : [[0, before] as const]),
    [moment, after],
  ];
  const control: Wave[] = [
    { label: 'clock', levels: [[0, 0], ...[...AT.shifts, AT.launch, AT.capture].flatMap(pulse)] },
    {
      label: 'scan enable',
      levels: [
        [0, 1],
        [launch === 'shift' ? AT.launch + 1.5 * PULSE : AT.enableFalls, 0],
      ],
    },
  ];
  const site = siteOf(circuit, fault);
  const [source, line, [before, after]] = [
    story.causes.at(-1),
    shortened(lineName(circuit, site)),
    story.values,
  ];
  const waves: Wave[] = circuit.flipFlopCount > 0 ? control : [];
  if (source !== undefined && source !== site.net)
    waves.push({
      label: shortened(circuit.names[source]),
      levels: signal(goodAt(frames[0], source), goodAt(frames[1], source), AT.launch),
    });
  const onTime = AT.launch + GATE_DELAY;
  waves.push(
    { label: `${line} good`, levels: signal(before, after, onTime) },
    {
      label: `${line} slow`,
      levels: signal(before, after, story.isLaunched ? AT.late : onTime),
      isSlow: true,
    },
  );
  if (story.place < 0) return waves;
  const [old, seen] = frames.map(({ observed }) => observed[story.place]);
  const [start, right, wrong] = [bitIn(GOOD, old), bitIn(GOOD, seen), bitIn(FAULTY, seen)];
  const name = shortened(observedName(design, story.place));
  return [
    ...waves,
    { label: `${name} good`, levels: signal(start, right, onTime + GATE_DELAY), sampled: right },
    {
      label: `${name} slow`,
      levels: [...signal(start, wrong, onTime + GATE_DELAY), [AT.late + GATE_DELAY, right]],
      isSlow: true,
      sampled: wrong,
    },
  ];
}

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly launch: Launch;
  readonly frames: readonly ReplayedFrame[];
  readonly story: Story;
}

export function PairWaves(props: Props): ReactElement {
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const waves = wavesOf(props);
  const left = 20 + largest(waves.map(({ label }) => labelWidth(label)));
  const x = (moment: number): number => left + moment * (width - left - 14);
  const row = Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, (height - TOP - 4) / waves.length));
  const [swing, bottom] = [0.6 * row, TOP + row * waves.length];
  const hasChain = props.design.circuit.flipFlopCount > 0;

  const trace = (levels: readonly Level[]): ReactElement[] =>
    levels.map(([moment, value], at) => {
      const [from, to] = [x(moment), x(levels[at + 1]?.[0] ?? 1)];
      if (value === X)
        return <rect key={at} className="unsettled" x={from} width={to - from} height={swing} />;
      const last = levels[at - 1]?.[1] ?? X;
      const [y, lastY] = [value, last === X ? value : last].map((level) => (1 - level) * swing);
      return <path key={at} d={`M${from},${lastY} L${x(moment + SLOPE)},${y} H${to}`} />;
    });
  return (
    <div className="chart pair-waves" ref={frame}>
      {width > 0 && (
        <svg data-picture="pair" role="img" aria-label="Waveforms of the pair">
          <rect
            className="at-speed"
            x={x(AT.launch)}
            y={TOP - 4}
            width={x(AT.capture) - x(AT.launch)}
            height={bottom - TOP}
          />
          {hasChain && (
            <text className="moment" x={x(AT.shifts[0] + PULSE)} y={9}>
              load
            </text>
          )}
          <text className="moment" x={x(hasChain ? AT.enableFalls - 0.02 : AT.launch / 2)} y={9}>
            frame 1
          </text>
          {(['launch', 'capture'] as const).map((edge) => (
            <g key={edge} className="edge" transform={`translate(${x(AT[edge])},0)`}>
              <line y1={TOP - 4} y2={bottom - 4} />
              <text className="moment" y={9}>
                {edge === 'capture' && !hasChain ? 'observe' : edge}
              </text>
            </g>
          ))}
          {waves.map(({ label, levels, isSlow, sampled }, at) => (
            <g
              key={at}
              className={isSlow ? 'wave faulty' : 'wave'}
              data-wave={label}
              transform={`translate(0,${TOP + at * row})`}
            >
              <text x={left - 8} y={swing / 2} textAnchor="end">
                {label}
              </text>
              {trace(levels)}
              {sampled !== undefined && (
                <g className="sample" transform={`translate(${x(AT.capture)},${swing / 2})`}>
                  <circle r={7.5} />
                  <text>{VALUE_NAMES[sampled]}</text>
                </g>
              )}
            </g>
          ))}
        </svg>
      )}
      <SavePicture />
    </div>
  );
}
