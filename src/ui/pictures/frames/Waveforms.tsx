import type { ReactElement } from 'react';
import { timeName } from '../../../engine/atpg/podem/narration';
import type { ReplayedFrame } from '../../../engine/atpg/podem/replay';
import { bitIn, FAULTY, GOOD, isEffect } from '../../../engine/atpg/podem/values';
import { firstGate, flipFlopAt, flipFlopName } from '../../../engine/circuit/circuit';
import { rolesOf, type Design } from '../../../engine/circuit/design';
import { siteOf, STEM, type Fault } from '../../../engine/circuit/faults';
import { X } from '../../../engine/circuit/gates';
import { isClocked } from '../../../engine/circuit/steps';
import { largest } from '../../../engine/support/lists';
import { linesToShow } from './lines';
import { roleClass } from '../roles';
import { labelWidth, shortened } from '../../kit/text';
import { useSize, useTypeScale } from '../../kit/hooks';
import { NamedRows } from './NamedRows';
import './frames.css';

/** A frame is as wide as the pane allows, within these. */
const [NARROWEST_FRAME, WIDEST_FRAME] = [16, 80];
const LABELLED_WIDTH = 34;
const ROW = 23;
const SWING = 14;
const TOP = 40;
const MOST_QUIET_OUTPUTS = 4;
const MOST_DETECTING_OUTPUTS = 2;
const MOST_ROWS_ABOVE_OUTPUTS = 11;
/** The table of values has the other flip-flops. */
const MOST_FLIP_FLOPS = 4;

interface Wave {
  readonly label: string;
  readonly className: string;
  /** One level for each frame, or for a clock two. */
  readonly levels: readonly number[];
}

function wavesOf(design: Design, fault: Fault, frames: readonly ReplayedFrame[]): Wave[] {
  const { circuit } = design;
  const both = (name: string, className: string, values: number[], always: boolean): Wave[] => {
    const [good, faulty] = [GOOD, FAULTY].map((machine) => values.map((value) => bitIn(machine, value)));
    if (!always && String(good) === String(faulty))
      return [{ label: shortened(name), className, levels: good }];
    return [
      { label: `${shortened(name)} good`, className, levels: good },
      { label: `${shortened(name)} faulty`, className: 'faulty', levels: faulty },
    ];
  };
  const clocks = design.groups.map((_, group) => ({
    label: `clock ${group + 1}`,
    className: roleClass(group),
    // The edge comes late in the frame, after the outputs have been observed.
    levels: frames.flatMap(({ clocks: pulsed }) => [0, 0, 0, isClocked(group, pulsed) ? 1 : 0]),
  }));
  const all = linesToShow(design, siteOf(circuit, fault), frames, []).filter(
    ({ net, pin }) => pin === STEM && net < firstGate(circuit),
  );
  const effectFrom = (net: number): number => frames.findIndex(({ values }) => isEffect(values[net]));
  const flipFlops = all.filter(({ net }) => net >= circuit.inputCount);
  const carriers = flipFlops
    .filter(({ net }) => effectFrom(net) >= 0)
    .sort((a, b) => effectFrom(a.net) - effectFrom(b.net))
    .slice(0, MOST_FLIP_FLOPS);
  const sources = [
    ...all.filter(({ net }) => net < circuit.inputCount),
    ...(flipFlops.length > 2 * MOST_FLIP_FLOPS ? carriers : flipFlops),
  ].flatMap(({ net }) => {
    const flipFlop = flipFlopAt(circuit, net);
    return both(
      circuit.names[net],
      flipFlop < 0 ? '' : roleClass(rolesOf(design)[flipFlop]),
      frames.map(({ values }) => values[net]),
      false,
    );
  });
  const observedNames = [
    ...Array.from(circuit.outputs, (net) => `out ${circuit.names[net]}`),
    ...design.scan.map((each) => `scan ${flipFlopName(circuit, each)}`),
  ];
  const valuesAt = (output: number): number[] => frames.map(({ observed }) => observed[output]);
  const every = [...observedNames.keys()];
  const shown =
    every.length <= MOST_QUIET_OUTPUTS
      ? every
      : every.filter((output) => valuesAt(output).some(isEffect)).slice(0, MOST_DETECTING_OUTPUTS);
  const outputs = shown.flatMap((output) => both(observedNames[output], '', valuesAt(output), true));
  // The outputs must be in view without scrolling.
  return sources.length > MOST_ROWS_ABOVE_OUTPUTS
    ? [...clocks, ...outputs, ...sources]
    : [...clocks, ...sources, ...outputs];
}

export function Waveforms({
  design,
  fault,
  frames,
}: {
  design: Design;
  fault: Fault;
  frames: readonly ReplayedFrame[];
}): ReactElement {
  const waves = wavesOf(design, fault, frames);
  const left = 12 + largest(waves.map(({ label }) => labelWidth(label)));
  const height = TOP + waves.length * ROW;
  const [scroller, room] = useSize<HTMLDivElement>();
  const scale = useTypeScale();
  const frameWidth = Math.max(
    NARROWEST_FRAME,
    Math.min(WIDEST_FRAME, Math.floor((room.width / scale - left - 60) / frames.length)),
  );
  const width = left + frames.length * frameWidth + 30;
  const detectedX = left + (frames.findIndex(({ detects }) => detects) + 0.55) * frameWidth;
  const rowOf = ({ label, className }: Wave, row: number, trace?: ReactElement): ReactElement => (
    <g
      key={row}
      className={`wave ${className}`}
      data-wave={trace && label}
      transform={`translate(${left},${TOP + row * ROW + 4})`}
    >
      <text x={-8} y={SWING / 2} textAnchor="end">
        {label}
      </text>
      {trace}
    </g>
  );
  return (
    <NamedRows
      label="Waveforms of the test"
      picture="Waveforms of the test"
      {...{ scroller, scale, size: { width, height }, namesWidth: left - 1 }}
      names={waves.map((wave, row) => rowOf(wave, row))}
    >
      <g className="waveforms">
        {frames.map(({ time }, index) => (
          <g key={time} transform={`translate(${left + index * frameWidth},0)`}>
            <line className="rule" y1={TOP - 4} y2={height} />
            {(frameWidth >= LABELLED_WIDTH || time % 5 === 0) && (
              <text className="time" x={3} y={TOP - 12}>
                {timeName(time)}
              </text>
            )}
          </g>
        ))}
        {waves.map((wave, row) =>
          rowOf(wave, row, <Levels levels={wave.levels} width={frames.length * frameWidth} />),
        )}
        <g className="detection" transform={`translate(${detectedX},0)`}>
          <line y1={16} y2={height} />
          <text y={7}>detected</text>
        </g>
      </g>
    </NamedRows>
  );
}

export function Levels({ levels, width }: { levels: readonly number[]; width: number }): ReactElement {
  const each = width / levels.length;
  const path = levels.map((level, index) => {
    if (level === X) return '';
    const y = level === 1 ? 0 : SWING;
    return `${index > 0 && levels[index - 1] !== X ? `V${y}` : `M${index * each},${y}`} h${each}`;
  });
  const unknownRuns = levels.flatMap((level, start) => {
    if (level !== X || levels[start - 1] === X) return [];
    const end = levels.findIndex((later, index) => index > start && later !== X);
    return { start, end: end < 0 ? levels.length : end };
  });
  return (
    <>
      {unknownRuns.map(({ start, end }) => (
        <g key={start} className="unknown">
          <rect x={start * each} width={(end - start) * each} height={SWING} />
          <text x={((start + end) / 2) * each} y={SWING / 2}>
            X
          </text>
        </g>
      ))}
      <path d={path.join('')} />
    </>
  );
}
