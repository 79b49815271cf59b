// Figure 5 as one table: the clock phases side by side, with a dashed line at each change of clock.

import { useState, type ReactElement } from 'react';
import { timeName } from '../../engine/atpg/podem/narration';
import { flipFlopAt } from '../../engine/circuit/circuit';
import { isCombinational, rolesOf } from '../../engine/circuit/design';
import { siteOf, STEM } from '../../engine/circuit/faults';
import { classes } from '../kit/text';
import { Viewport } from '../kit/Viewport';
import { CELL, HEADER_HEIGHT, labelColumnWidth, type Line } from '../pictures/frames/FrameTable';
import { roleClass } from '../pictures/roles';
import { emphasisOf, LEGIBLE_SCALE, type FigureProps } from './figure';
import { PannedTable } from './PannedTable';
import { sheetColumns, sheetLines } from './sheet-layout';

const CAPTION_HEIGHT = 17;
/** Rows come and go with the steps. Room for this many keeps the table from moving. */
const ROWS_RESERVED = 28;

export function Sheet({
  design,
  fault,
  step,
  addedNets = [],
  legibleScale = LEGIBLE_SCALE,
}: FigureProps): ReactElement {
  const [isUnfolded, setUnfolded] = useState(false);
  const site = siteOf(design.circuit, fault);
  const columns = sheetColumns(step.frames, step.time, isUnfolded);
  const lines = sheetLines(design, site, step, columns, addedNets);
  const left = (column: number): number => labelColumnWidth(design, lines) + column * CELL.width;
  const columnAt = (time: number): number =>
    Math.max(
      0,
      columns.findIndex((column) => column.time === time),
    );
  const bottom = CAPTION_HEIGHT + HEADER_HEIGHT + lines.length * CELL.height;
  const isTimeless = isCombinational(design);

  const cellClass = (time: number, line: Line): string | false => {
    const flipFlop = line.pin === STEM ? flipFlopAt(design.circuit, line.net) : -1;
    const before = step.frames[time - 1 - step.frames[0].time];
    const isNeeded = before?.needs.some((need) => need.flipFlop === flipFlop);
    return (
      emphasisOf(step, time, line) || (isNeeded && classes('needed', roleClass(rolesOf(design)[flipFlop])))
    );
  };
  const activeNet = (step.assigned ?? step.objective ?? site).net;
  const row = lines.findIndex(({ net }) => net === activeNet);
  const focus = {
    ...{ x: left(columnAt(step.time)), width: CELL.width },
    ...{ y: CAPTION_HEIGHT + HEADER_HEIGHT + row * CELL.height, height: CELL.height },
  };
  const content = {
    width: left(Math.max(columns.length, isTimeless ? 1 : columnAt(0) + 3)),
    height:
      bottom + Math.max(0, Math.min(ROWS_RESERVED, design.circuit.netCount) - lines.length) * CELL.height,
  };
  const changes = columns.flatMap(({ clocks, folded }, index) => {
    const before = columns[index - 1];
    return before && !folded && !before.folded && String(clocks) !== String(before.clocks) ? index : [];
  });
  return (
    <>
      <Viewport label="Tables of vectors" {...{ content, focus, legibleScale }} largestScale={1.35}>
        <g className="figure-box" data-box="sheet">
          {columnAt(0) > 0 && (
            <text className="box-caption" x={left(columnAt(0)) - 5} y={9} textAnchor="end">
              ← Justify
            </text>
          )}
          {!isTimeless && columns.length > 0 && (
            <text className="box-caption" x={left(columnAt(0)) + 5} y={9}>
              Propagate →
            </text>
          )}
          <PannedTable
            x={0}
            y={CAPTION_HEIGHT}
            table={{
              ...{ design, site, lines, cellClass, frames: columns, onUnfold: () => setUnfolded(true) },
              ...(isTimeless ? { timeName: () => '1' } : { timeName, markedTime: step.time }),
            }}
          />
          {changes.map((index) => (
            <path key={index} className="clock-change" d={`M${left(index)},${CAPTION_HEIGHT} V${bottom}`} />
          ))}
          {columnAt(0) > 0 && (
            <path className="frame-zero" d={`M${left(columnAt(0))},2 V${CAPTION_HEIGHT + HEADER_HEIGHT}`} />
          )}
        </g>
      </Viewport>
      {!isTimeless && (
        <div className="picture-note legend sheet-key">
          <span className="needed-key">needed from the frame before</span>
          {design.groups.length > 1 && <span className="change-key">change of clock</span>}
          {(isUnfolded || columns.length < step.frames.length) && (
            <button className="link" onClick={() => setUnfolded(!isUnfolded)}>
              {isUnfolded ? 'Fold frames' : 'All frames'}
            </button>
          )}
        </div>
      )}
    </>
  );
}
