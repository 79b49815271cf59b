import { type ReactElement, type ReactNode } from 'react';
import { timeName } from '../../engine/atpg/podem/narration';
import type { TraceStep } from '../../engine/atpg/podem/trace';
import { flipFlopAt, type Circuit } from '../../engine/circuit/circuit';
import { rolesOf, SCANNED, type Design } from '../../engine/circuit/design';
import { clockModes, clocksName, isClocked } from '../../engine/circuit/steps';
import type { Fault } from '../../engine/circuit/faults';
import { memo } from '../../engine/support/memo';
import { Drawing } from '../pictures/schematic/Drawing';
import { driverIndex, schematicGraph, type LaidOut } from '../pictures/schematic/graph';
import { isSmall, useLaidOut } from '../pictures/schematic/laid-out';
import { boxOf, sizeOf } from '../kit/elk-geometry';
import { Awaiting, Pane } from '../kit/panels';
import { clocksClass, roleClass } from '../pictures/roles';
import { classes, LEGIBLE_SCALE } from '../kit/text';
import { useRoom, Viewport } from '../kit/Viewport';
import { FrameArray } from './FrameArray';
import { searchDecor } from './search-decor';

const HEADING = 30;
const GAP = 64;
/** A frame may reach into the picture's margins. */
const SPILL = 1.08;
/** Frames are drawn around the active one until they hold about this many parts. */
const MOST_PARTS = 700;

interface Props {
  readonly design: Design;
  readonly step: TraceStep;
  readonly title: ReactNode;
  readonly fault: Fault;
}

const cutOpen = memo((circuit: Circuit) => [schematicGraph(circuit, () => 'cut')]);

/** The logic once for each frame: as gates if one frame of them fits the pane, and else as a box. */
export function Unrolled({ design, fault, step, title }: Props): ReactElement {
  const { circuit } = design;
  const [frame, room] = useRoom();
  const laidOut = useLaidOut(circuit, isSmall(circuit) ? cutOpen(circuit) : null);
  const picture = laidOut.value?.[0];
  const content = (): ReactNode => {
    if (!room || (isSmall(circuit) && !picture))
      return <Awaiting computed={laidOut} doing="Unrolling the circuit" />;
    const fits = picture && LEGIBLE_SCALE * (HEADING + sizeOf(picture.layout).height) <= SPILL * room.height;
    return fits ? (
      <GateFrames {...{ design, step, picture }} />
    ) : (
      <FrameArray {...{ design, fault, step, room }} />
    );
  };
  return (
    <Pane label="Unrolled circuit" title={title}>
      <div className="room" ref={frame}>
        {content()}
      </div>
    </Pane>
  );
}

/** Every flip-flop is a wire from one copy of the gates to the next. */
function GateFrames({
  design,
  step,
  picture,
}: {
  design: Design;
  step: TraceStep;
  picture: LaidOut;
}): ReactElement {
  const { circuit } = design;
  const { graph, layout } = picture;
  const { width, height } = sizeOf(layout);
  const count = Math.max(3, Math.floor(MOST_PARTS / graph.parts.length));
  const active = Math.max(
    0,
    step.frames.findIndex(({ time }) => time === step.time),
  );
  const first = Math.max(0, Math.min(active - Math.floor(count / 2), step.frames.length - count));
  const frames = step.frames.slice(first, first + count);
  const delays = graph.parts.flatMap(({ kind, net }, part) => {
    const role = rolesOf(design)[flipFlopAt(circuit, net)];
    return kind === 'next-state' && role !== SCANNED
      ? { role, net, from: boxOf(layout, part), to: boxOf(layout, driverIndex(graph, net)) }
      : [];
  });

  const boxes = frames.map((_, index) => ({
    x: index * (width + GAP),
    y: 0,
    width,
    height: HEADING + height,
  }));

  return (
    <>
      <Viewport
        label="Time frames"
        content={{ width: Math.max(1, frames.length) * (width + GAP) - GAP, height: HEADING + height + 6 }}
        outline={boxes}
        focus={boxes[active - first]}
        legibleScale={LEGIBLE_SCALE}
        largestScale={1.2}
      >
        {frames.map(({ time, clocks }, index) => (
          <g
            key={time}
            className={classes('board', clocksClass(design, clocks), time === step.time && 'active')}
            transform={`translate(${index * (width + GAP)},0)`}
            data-unrolled={time}
          >
            <rect width={width} height={HEADING + height + 6} rx={8} />
            <text className="heading" x={12} y={16}>
              Frame {timeName(time)}
              {clockModes(design).length > 1 && `: ${clocksName(design, clocks)}`}
            </text>
            <g transform={`translate(0,${HEADING})`}>
              <Drawing {...picture} design={design} decor={searchDecor(circuit, step, time)} />
              {index < frames.length - 1 &&
                delays.map(({ role, net, from, to }) => {
                  const [startY, endY, endX] = [
                    from.y + from.height / 2,
                    to.y + to.height / 2,
                    width + GAP + to.x,
                  ];
                  if (!isClocked(role, clocks))
                    return (
                      <text key={net} className={`held ${roleClass(role)}`} x={width + GAP - 4} y={endY}>
                        held
                      </text>
                    );
                  return (
                    <path
                      key={net}
                      className={`delay ${roleClass(role)}`}
                      d={`M${from.x + from.width},${startY} H${width} C${width + GAP / 2},${startY} ${width + GAP / 2},${endY} ${width + GAP},${endY} H${endX}`}
                    />
                  );
                })}
            </g>
          </g>
        ))}
      </Viewport>
      {frames.length < step.frames.length && (
        <p className="picture-note">
          {frames.length} of {step.frames.length} frames, around the active one
        </p>
      )}
    </>
  );
}
