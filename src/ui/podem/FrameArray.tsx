// The iterative array of the textbooks: the logic is one box for each frame, and the flip-flops run between them.

import { useMemo, type ReactElement } from 'react';
import { timeName } from '../../engine/atpg/podem/narration';
import type { TraceStep } from '../../engine/atpg/podem/trace';
import { BOTH, isEffect, knownIn, UNKNOWN, valueName } from '../../engine/atpg/podem/values';
import { dataNet, flipFlopNet } from '../../engine/circuit/circuit';
import { rolesOf, stateFlipFlops, type Design } from '../../engine/circuit/design';
import { siteOf, type Fault } from '../../engine/circuit/faults';
import { clockModes, clocksName, controlledNets, isClocked } from '../../engine/circuit/steps';
import { largest } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import type { Size } from '../kit/hooks';
import { classes, labelWidth, LEGIBLE_SCALE, shortened } from '../kit/text';
import { Viewport } from '../kit/Viewport';
import { clocksClass, roleClass } from '../pictures/roles';
import './frame-array.css';

const LINE = 14;
const ROW = 17;
const ARROW = 14;
const BOX_WIDTH = 78;
/** The frame's name and clock, and the site's value. */
const HEADING = 54;
const MOST_FRAMES = 30;

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly step: TraceStep;
  readonly room: Size;
}

/** The effect first, then a value that both machines share, then one that only one of them has. */
function interestOf(value: number): number {
  return isEffect(value) ? 3 : knownIn(value) === BOTH ? 2 : Number(value !== UNKNOWN);
}

export function FrameArray({ design, fault, step, room }: Props): ReactElement {
  const { circuit } = design;
  const active = Math.max(
    0,
    step.frames.findIndex(({ time }) => time === step.time),
  );
  const first = Math.max(0, Math.min(active - MOST_FRAMES / 2, step.frames.length - MOST_FRAMES));
  const frames = useMemo(() => step.frames.slice(first, first + MOST_FRAMES), [step, first]);
  const site = siteOf(circuit, fault);
  const nameOf = (net: number): string => shortened(circuit.names[net], 8);

  const portLines = room.height < 330 ? 2 : 3;
  const top = portLines * LINE + ARROW;
  const height = Math.max(HEADING + 2 * ROW, room.height - top - ARROW - 2 * LINE);
  const flipFlops = useMemo(() => {
    const all = stateFlipFlops(design);
    const fitting = Math.floor((height - HEADING) / ROW);
    if (all.length <= fitting) return all;
    const interest = (each: number): number =>
      largest(
        frames.flatMap(({ values, time }) =>
          [flipFlopNet(circuit, each), dataNet(circuit, each)].map(
            (net, isNext) => interestOf(values[net]) - (isNext ? 0.5 : time === step.time ? 0 : 0.25),
          ),
        ),
      );
    const interests = new Map(all.map((each) => [each, interest(each)]));
    return all
      .toSorted((a, b) => (interests.get(b) ?? 0) - (interests.get(a) ?? 0))
      .slice(0, fitting - 1)
      .sort((a, b) => a - b);
  }, [design, circuit, frames, height, step.time]);
  const hidden = stateFlipFlops(design).length - flipFlops.length;
  const rowHeight = Math.min(28, (height - HEADING) / (flipFlops.length + Number(hidden > 0)));
  const rowY = (row: number): number => top + HEADING + rowHeight * (row + 0.7);

  const least = 36 + largest(flipFlops.map((each) => labelWidth(nameOf(flipFlopNet(circuit, each)))));
  const count = Math.max(1, frames.length);
  const boxWidth = Math.max(BOX_WIDTH, Math.min(170, (room.width - (count + 1) * 1.2 * least) / count));
  const gap = Math.max(least, Math.min(130, (room.width - count * boxWidth) / (count + 1)));
  const boxes = frames.map((_, index) => ({
    x: gap + index * (gap + boxWidth),
    y: top,
    width: boxWidth,
    height,
  }));

  /** The known values among `nets`, effects first, one to a line. */
  const ports = (
    nets: Iterable<number>,
    values: Uint8Array,
    lines: number,
    y: (line: number, of: number) => number,
  ): ReactElement[] => {
    const known = [...nets]
      .filter((net) => values[net] !== UNKNOWN)
      .sort((a, b) => Number(isEffect(values[b])) - Number(isEffect(values[a])));
    const shown = known.slice(0, lines);
    return shown.map((net, line) => (
      <text
        key={net}
        className={classes('port', isEffect(values[net]) && 'effect')}
        x={boxWidth / 2}
        y={y(line, shown.length)}
      >
        {nameOf(net)}={valueName(values[net])}
        {line === lines - 1 && known.length > lines && ` +${known.length - lines}`}
      </text>
    ));
  };
  const stateWire = (each: number, row: number, x: number, value: number): ReactElement => (
    <g
      key={`${each} ${x}`}
      className={classes(
        'state-wire',
        roleClass(rolesOf(design)[each]),
        isEffect(value) ? 'effect' : value === UNKNOWN && 'unknown',
      )}
      transform={`translate(${x},${rowY(row)})`}
    >
      <path d={`M0,0 H${gap} m-6,-2.5 l5,2.5 l-5,2.5`} />
      <text x={gap / 2 - 2} y={-7}>
        {nameOf(flipFlopNet(circuit, each))}
        {value !== UNKNOWN && `=${valueName(value)}`}
      </text>
    </g>
  );
  const arrow = (y: number): string => `M${boxWidth / 2},${y} v${ARROW - 2} m-3,-5 l3,5 l3,-5`;

  return (
    <Viewport
      label="Time frames"
      content={{ width: count * (gap + boxWidth) + gap, height: top + height + ARROW + 2 * LINE }}
      outline={boxes}
      focus={boxes[active - first]}
      legibleScale={LEGIBLE_SCALE}
      largestScale={1.2}
    >
      {frames.map(({ time, clocks, values }, index) => (
        <g
          key={time}
          className="frame-array"
          transform={`translate(${boxes[index].x},0)`}
          data-unrolled={time}
        >
          <g className={classes('board', clocksClass(design, clocks), time === step.time && 'active')}>
            <rect y={top} width={boxWidth} height={height} rx={8} />
            <text className="frame-name" x={boxWidth / 2} y={top + 14}>
              Frame {timeName(time)}
            </text>
            <text className="clock" x={boxWidth / 2} y={top + 29}>
              {clockModes(design).length > 1
                ? clocksName(design, clocks)
                : counted(circuit.gateCount, 'gate')}
            </text>
          </g>
          <text className="port effect" x={boxWidth / 2} y={top + 45}>
            ✕ {shortened(circuit.names[site.net], 6)}/{site.stuck}
          </text>
          <path className="port-arrow" d={`${arrow(top - ARROW + 1)} ${arrow(top + height)}`} />
          {ports(
            controlledNets(design),
            values,
            portLines,
            (line, of) => top - ARROW - LINE * (of - line - 0.5),
          )}
          {ports(circuit.outputs, values, 2, (line) => top + height + ARROW + LINE * (line + 0.5))}
          {flipFlops.map((each, row) => {
            const isHeld = !isClocked(rolesOf(design)[each], clocks);
            const own = values[flipFlopNet(circuit, each)];
            return [
              stateWire(each, row, -gap, own),
              isHeld && (
                <path
                  key={each}
                  className={`holding ${roleClass(rolesOf(design)[each])}`}
                  d={`M0,${rowY(row)} H${boxWidth}`}
                />
              ),
              index === frames.length - 1 &&
                stateWire(each, row, boxWidth, isHeld ? own : values[dataNet(circuit, each)]),
            ];
          })}
          {hidden > 0 && (
            <text className="clock" x={-gap / 2} y={rowY(flipFlops.length) - 5}>
              +{hidden} more
            </text>
          )}
        </g>
      ))}
    </Viewport>
  );
}
