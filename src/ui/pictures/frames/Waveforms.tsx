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
import { Viewport } from '../../kit/Viewport';
import './frames.css';

const FRAME = 56;
const ROW = 25;
const SWING = 14;
const TOP = 40;
const MOST_QUIET_OUTPUTS = 4;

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
  const sources = linesToShow(design, siteOf(circuit, fault), frames, [])
    .filter(({ net, pin }) => pin === STEM && net < firstGate(circuit))
    .flatMap(({ net }) => {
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
  const outputs = observedNames.flatMap((name, index) => {
    const values = frames.map(({ observed }) => observed[index]);
    return index < MOST_QUIET_OUTPUTS || values.some(isEffect)
      ? both(name, '', values, observedNames.length <= MOST_QUIET_OUTPUTS)
      : [];
  });
  return [...clocks, ...sources, ...outputs];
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
  const detectedX = left + (frames.findIndex(({ detects }) => detects) + 0.55) * FRAME;
  return (
    <Viewport
      label="Waveforms of the test"
      content={{ width: left + frames.length * FRAME + 10, height }}
      largestScale={1.3}
    >
      <g className="waveforms">
        {frames.map(({ time }, index) => (
          <g key={time} transform={`translate(${left + index * FRAME},0)`}>
            <line className="rule" y1={TOP - 20} y2={height} />
            <text className="time" x={5} y={TOP - 12}>
              {timeName(time)}
            </text>
          </g>
        ))}
        {waves.map(({ label, className, levels }, row) => {
          const width = (frames.length * FRAME) / levels.length;
          const path = levels.map((level, index) => {
            if (level === X) return '';
            const y = level === 1 ? 0 : SWING;
            return `${index > 0 && levels[index - 1] !== X ? `V${y}` : `M${index * width},${y}`} h${width}`;
          });
          return (
            <g
              key={row}
              className={`wave ${className}`}
              data-wave={label}
              transform={`translate(${left},${TOP + row * ROW + 4})`}
            >
              <text x={-8} y={SWING / 2} textAnchor="end">
                {label}
              </text>
              {levels.map(
                (level, index) =>
                  level === X && (
                    <g key={index} className="unknown">
                      <rect x={index * width} width={width} height={SWING} />
                      <text x={(index + 0.5) * width} y={SWING / 2}>
                        X
                      </text>
                    </g>
                  ),
              )}
              <path d={path.join('')} />
            </g>
          );
        })}
        <g className="detection" transform={`translate(${detectedX},0)`}>
          <line y1={16} y2={height} />
          <text y={7}>detected</text>
        </g>
      </g>
    </Viewport>
  );
}
