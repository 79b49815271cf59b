// Figure 5 as the paper draws it: a table for each clock phase, each a step up from the one that follows it.

import type { ComponentProps, ReactElement } from 'react';
import { timeName } from '../../engine/atpg/podem/narration';
import { isEffect, valueName } from '../../engine/atpg/podem/values';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { rolesOf, SCANNED } from '../../engine/circuit/design';
import { siteOf } from '../../engine/circuit/faults';
import { isClocked } from '../../engine/circuit/steps';
import { counted } from '../../engine/support/words';
import { CELL, type FrameTable, type Line } from '../pictures/frames/FrameTable';
import { roleClass } from '../pictures/roles';
import { classes } from '../kit/text';
import { Viewport } from '../kit/Viewport';
import { BOX_GAP, layOutFigure5, rowCentre, type FigureBox } from './stairs-layout';
import { emphasisOf, LEGIBLE_SCALE, type FigureProps } from './figure';
import { PannedTable } from './PannedTable';

const MOST_ROWS_SEEN_WHOLE = 36;

export function Stairs({
  design,
  fault,
  step,
  addedNets = [],
  legibleScale = LEGIBLE_SCALE,
}: FigureProps): ReactElement {
  const site = siteOf(design.circuit, fault);
  const { boxes, ties, ...content } = layOutFigure5(design, site, step, addedNets);
  const cellClass = (time: number, line: Line): string | false => emphasisOf(step, time, line);
  const active = boxes.find(({ frames }) => frames.some(({ time }) => time === step.time)) ?? boxes[0];
  const column = Math.max(
    0,
    active.frames.findIndex(({ time }) => time === step.time),
  );
  // A table may be taller than the view, so the row that matters now is what stays in sight.
  const activeNet = (step.assigned ?? step.objective ?? site).net;
  const focus = {
    x: active.framesX + column * CELL.width,
    width: CELL.width,
    ...(active.lines.length > MOST_ROWS_SEEN_WHOLE
      ? { y: rowCentre(active, activeNet), height: 0 }
      : { y: active.y, height: active.height }),
  };

  /** Under one clock alone, a flip-flop is either internal to the partition or external. */
  const kindIn = ({ frames }: FigureBox): ((flipFlop: number) => string) | undefined => {
    const clocks = frames[0]?.clocks;
    if (!clocks || frames.some((frame) => String(frame.clocks) !== String(clocks))) return undefined;
    return (flipFlop) =>
      rolesOf(design)[flipFlop] === SCANNED
        ? 'FFS'
        : isClocked(rolesOf(design)[flipFlop], clocks)
          ? 'SO'
          : 'SI';
  };
  const receivedBy = (index: number, flipFlop: number): number =>
    boxes[index].frames[0].values[flipFlopNet(design.circuit, flipFlop)];
  const captionOf = (box: FigureBox, index: number): string => {
    if (box.kind === 'history') return index === boxes.length - 1 ? 'Excite' : 'Reach an FF';
    return box.kind === 'justification'
      ? 'Justify'
      : step.milestones.length > 0 || boxes.length > 1
        ? 'Propagate'
        : 'Excite';
  };
  const tableOf = (box: FigureBox): ComponentProps<typeof FrameTable> => ({
    ...{ design, site, timeName, frames: box.frames, lines: box.lines, gutter: box.gutter },
    flipFlopKind: kindIn(box),
    ...(box.kind !== 'history' && { cellClass, markedTime: step.time }),
  });

  return (
    <Viewport label="Tables of vectors" {...{ content, focus, legibleScale }} largestScale={1.35}>
      {boxes.map((box, index) => (
        <g key={index} className={`figure-box ${box.kind}`} data-box={box.kind}>
          <text className="box-caption" x={box.x} y={box.y - 8}>
            {captionOf(box, index)}
          </text>
          <PannedTable x={box.x} y={box.y} table={tableOf(box)} />
          {box.leftOut > 0 && (
            <text className="left-out" x={box.x + 5} y={box.y + box.height - CELL.height / 2}>
              <title>The search also went through {counted(box.leftOut, 'line')} not shown here.</title>
              {box.leftOut} more
            </text>
          )}
          {box.kind === 'history' && (
            <path
              className="onward"
              d={`M${box.x + box.width + BOX_GAP / 2 - 3},${box.y + box.height / 2 - 6} l6,6 l-6,6`}
            />
          )}
          {box.kind === 'justification' && (
            <g
              className="frame-table handed-on"
              transform={`translate(${box.x + box.width - CELL.width / 2},0)`}
            >
              <text className="column-caption" y={box.y + 1.5 * CELL.height}>
                next
              </text>
              {box.handsOn.map(({ flipFlop }) => (
                <g
                  key={flipFlop}
                  className={classes(
                    'cell',
                    roleClass(rolesOf(design)[flipFlop]),
                    isEffect(receivedBy(index - 1, flipFlop)) && 'effect',
                  )}
                  transform={`translate(0,${rowCentre(box, flipFlopNet(design.circuit, flipFlop))})`}
                >
                  <rect
                    x={3 - CELL.width / 2}
                    y={1.5 - CELL.height / 2}
                    width={CELL.width - 6}
                    height={CELL.height - 3}
                    rx={3}
                  />
                  <text>{valueName(receivedBy(index - 1, flipFlop))}</text>
                </g>
              ))}
            </g>
          )}
        </g>
      ))}
      {ties.map(({ flipFlop, path }, index) => (
        <path key={index} className={`tie ${roleClass(rolesOf(design)[flipFlop])}`} d={path} />
      ))}
    </Viewport>
  );
}
