// A table of vectors in a Viewport: only what is in view is drawn, and the headings stay in sight.

import { memo, type ComponentProps, type ReactElement } from 'react';
import { CELL, FrameTable, HEADER_HEIGHT, labelColumnWidth, type Span } from '../pictures/frames/FrameTable';
import { useSeen } from '../kit/seen';

interface Props {
  readonly x: number;
  readonly y: number;
  readonly table: ComponentProps<typeof FrameTable>;
}

/** A table of up to this many cells is always drawn whole. */
const MOST_CELLS_WHOLE = 300;
/** Rows and columns come and go this many at a time, so that most frames of a pan redraw nothing. */
const BATCH = 4;
/** The headings stop this many rows or columns before the table's end, and so never cover a small one. */
const UNCOVERED = 4;
const NONE = [] as const;
const NO_ROWS: Span = [0, 0];

const Headings = memo(FrameTable);

const within = (value: number, most: number): number => Math.max(0, Math.min(value, most));

export function PannedTable({ x, y, table }: Props): ReactElement {
  const { design, lines, frames, gutter = 0 } = table;
  const labelsWidth = labelColumnWidth(design, lines);
  const isSmall = lines.length * frames.length <= MOST_CELLS_WHOLE;
  const rows = useSpan('top', 'bottom', y + HEADER_HEIGHT, CELL.height, lines.length);
  const columns = useSpan('left', 'right', x + labelsWidth + gutter, CELL.width, frames.length);
  const width = labelsWidth + gutter + frames.length * CELL.width;
  const isBeside = useSeen(({ left, right }) => x > right || x + width < left);
  const shown = isSmall ? table : { ...table, rows: isBeside ? NO_ROWS : rows, columns };
  return (
    <g transform={`translate(${x},${y})`}>
      <FrameTable {...shown} />
      <HeldHeadings {...{ x, y }} table={{ ...shown, labelsWidth }} />
    </g>
  );
}

/** Which of `count` cells, each `size` long from `origin`, lie between two edges of the view. */
function useSpan(
  near: 'left' | 'top',
  far: 'right' | 'bottom',
  origin: number,
  size: number,
  count: number,
): Span {
  const batchesTo = (edge: number): number => (edge - origin) / size / BATCH;
  return [
    useSeen((seen) => within(BATCH * Math.floor(batchesTo(seen[near])), count)),
    useSeen((seen) => within(BATCH * Math.ceil(batchesTo(seen[far])), count)),
  ];
}

function HeldHeadings({ x, y, table }: Props): ReactElement {
  const right = useSeen(({ left }) => within(left - x, (table.frames.length - UNCOVERED) * CELL.width));
  const down = useSeen(({ top }) => within(top - y, (table.lines.length - UNCOVERED) * CELL.height));
  return (
    <g aria-hidden>
      {down > 0 && (
        <g transform={`translate(0,${down})`}>
          <Headings {...table} lines={NONE} />
        </g>
      )}
      {right > 0 && (
        <g transform={`translate(${right},0)`}>
          <Headings {...table} frames={NONE} gutter={0} />
        </g>
      )}
      {right > 0 && down > 0 && (
        <g transform={`translate(${right},${down})`}>
          <Headings {...table} lines={NONE} frames={NONE} gutter={0} />
        </g>
      )}
    </g>
  );
}
