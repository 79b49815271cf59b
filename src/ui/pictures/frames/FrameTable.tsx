// A table of vectors: a row for each line, a column for each time frame, and X left blank.

import type { ReactElement } from 'react';
import type { FrameView } from '../../../engine/atpg/podem/replay';
import { FAULTY, GOOD, isEffect, UNKNOWN, valueIn, valueName } from '../../../engine/atpg/podem/values';
import { flipFlopAt } from '../../../engine/circuit/circuit';
import { rolesOf, type Design } from '../../../engine/circuit/design';
import { lineName, STEM, type FaultSite } from '../../../engine/circuit/faults';
import { Gate } from '../../../engine/circuit/gates';
import { largest } from '../../../engine/support/lists';
import { selectLine, useSelection } from '../../../state/workspace/selection';
import { clocksClass, clocksMark, roleClass, roleMark } from '../roles';
import { classes, labelWidth, shortened } from '../../kit/text';
import './frames.css';

export interface Line {
  readonly net: number;
  readonly pin: number;
}

/** A frame, or with `folded` a run of so many frames from it on, whose values are not shown. */
export interface Column extends FrameView {
  readonly folded?: number;
}

/** From an index up to, but without, another. */
export type Span = readonly [number, number];

export const CELL = { width: 30, height: 17 };
export const HEADER_HEIGHT = 2 * CELL.height;
const KIND_WIDTH = 26;

/** The value that a line shows: a faulty branch differs from its net. */
export function valueOn(values: Uint8Array, { net, pin }: Line, site: FaultSite | null): number {
  const isFaultyBranch = site !== null && pin !== STEM && pin === site.pin && net === site.net;
  return isFaultyBranch ? (values[net] & GOOD) | valueIn(FAULTY, site.stuck) : values[net];
}

export function labelColumnWidth(design: Design, lines: readonly Line[]): number {
  return (
    KIND_WIDTH +
    10 +
    largest([18, ...lines.map((line) => labelWidth(shortened(lineName(design.circuit, line))))])
  );
}

interface Props {
  readonly design: Design;
  readonly site: FaultSite;
  readonly lines: readonly Line[];
  readonly frames: readonly Column[];
  readonly onUnfold?: () => void;
  readonly timeName?: (time: number) => string;
  /** The part to draw; by default all. */
  readonly rows?: Span;
  readonly columns?: Span;
  /** By default, as wide as the names of the lines. */
  readonly labelsWidth?: number;
  /** Room left free between the labels and the first frame. */
  readonly gutter?: number;
  /** Replaces a flip-flop's group number beside its name. */
  readonly flipFlopKind?: (flipFlop: number) => string;
  readonly cellClass?: (time: number, line: Line) => string | false | undefined;
  /** The frame to mark, as the one being worked on or the one that detects. */
  readonly markedTime?: number;
}

function numbered<Item>(items: readonly Item[], span?: Span): [number, Item][] {
  return [...items.entries()].slice(span?.[0], span?.[1]);
}

/** Between two frames: nothing on its left has a say in what is on its right. */
function ResetMark({ x, height, isFirst }: { x: number; height: number; isFirst: boolean }): ReactElement {
  // The names of the lines would cover half of the first label.
  const [centre, middle] = [isFirst ? 4 : 0, HEADER_HEIGHT + 22];
  return (
    <g className="reset-mark" transform={`translate(${x},0)`}>
      <line y2={height} />
      <rect x={centre - 5} y={middle - 17} width={10} height={34} rx={3} />
      <text transform={`translate(${centre},${middle}) rotate(-90)`}>reset</text>
    </g>
  );
}

/** An SVG group, from the origin. */
export function FrameTable(props: Props): ReactElement {
  const { design, site, lines, frames, timeName = String, gutter = 0 } = props;
  const labelsWidth = props.labelsWidth ?? labelColumnWidth(design, lines);
  const { circuit } = design;
  const selectedNet = useSelection(({ net }) => net);
  const [width, height] = [
    labelsWidth + gutter + frames.length * CELL.width,
    HEADER_HEIGHT + lines.length * CELL.height,
  ];
  // Four digits fill a column, so then every other frame is named.
  const hasRoomForName = (time: number): boolean =>
    timeName(time).length < 4 || (time - (props.markedTime ?? 0)) % 2 === 0;
  const centreOf = (column: number): number => labelsWidth + gutter + (column + 0.5) * CELL.width;
  const [rows, spanned] = [numbered(lines, props.rows), numbered(frames, props.columns)];
  const columns = spanned.filter(([, { folded }]) => !folded);
  const hasClock = circuit.flipFlopCount > 0;

  return (
    <g className="frame-table">
      <rect className="sheet" width={width} height={height} />
      {hasClock && (
        <text className="caption" x={labelsWidth - 6} y={CELL.height / 2}>
          frame
        </text>
      )}
      <text className="caption" x={labelsWidth - 6} y={1.5 * CELL.height}>
        {hasClock ? 'clock' : 'vector'}
      </text>
      {columns.map(([column, { time, clocks }]) => (
        <g
          key={time}
          className={classes('frame-head', clocksClass(design, clocks))}
          transform={`translate(${centreOf(column)},0)`}
        >
          <rect
            className={classes('tint', time === props.markedTime && 'marked')}
            x={-CELL.width / 2}
            width={CELL.width}
            height={height}
          />
          <text
            className={classes('time', time === props.markedTime && 'marked')}
            y={(hasClock ? 0.5 : 1.5) * CELL.height}
          >
            {hasRoomForName(time) && timeName(time)}
          </text>
          {hasClock && (
            <>
              <rect
                className="clock"
                x={1 - CELL.width / 2}
                y={CELL.height + 1}
                width={CELL.width - 2}
                height={CELL.height - 2}
                rx={3}
              />
              <text
                className="clock-mark"
                y={1.5 * CELL.height}
                {...(clocksMark(design, clocks).length > 4 && {
                  textLength: CELL.width - 4,
                  lengthAdjust: 'spacingAndGlyphs',
                })}
              >
                {clocksMark(design, clocks)}
              </text>
            </>
          )}
        </g>
      ))}
      {rows.map(([row, line]) => {
        const name = lineName(circuit, line);
        const flipFlop = line.pin === STEM ? flipFlopAt(circuit, line.net) : -1;
        const isSite = line.net === site.net && line.pin === site.pin;
        const role = rolesOf(design)[flipFlop];
        const port =
          circuit.types[line.net] === Gate.Input ? 'in' : circuit.outputIndex[line.net] >= 0 ? 'out' : '';
        return (
          <g
            key={`${line.net} ${line.pin}`}
            data-line={name}
            transform={`translate(0,${HEADER_HEIGHT + (row + 0.5) * CELL.height})`}
          >
            <line className="rule" x2={width} y1={-CELL.height / 2} y2={-CELL.height / 2} />
            <g
              className={classes('row-label', isSite && 'site', line.net === selectedNet && 'selected')}
              onClick={() => isSite || selectLine(line.net, line.pin)}
            >
              <title>{name}</title>
              <rect y={-CELL.height / 2} width={labelsWidth} height={CELL.height} />
              <text className={classes('kind', flipFlop >= 0 && roleClass(role))} x={5}>
                {flipFlop >= 0
                  ? (props.flipFlopKind?.(flipFlop) ?? `FF${roleMark(role)}`)
                  : line.pin === STEM
                    ? port
                    : ''}
              </text>
              <text x={labelsWidth - 6} textAnchor="end">
                {shortened(name)}
              </text>
            </g>
            {columns.map(([column, { time }]) => {
              const emphasis = props.cellClass?.(time, line);
              return (
                emphasis && (
                  <g key={time} className={classes('cell', emphasis)}>
                    <rect
                      x={centreOf(column) - CELL.width / 2 + 1.5}
                      y={1 - CELL.height / 2}
                      width={CELL.width - 3}
                      height={CELL.height - 2}
                      rx={3}
                    />
                  </g>
                )
              );
            })}
            {/* One text for the whole row leaves the browser less to lay out. */}
            <text className="values">
              {columns.map(([column, { time, values }]) => {
                const value = valueOn(values, line, site);
                return (
                  value !== UNKNOWN && (
                    <tspan
                      key={time}
                      className={classes(
                        isEffect(value) && 'effect',
                        props.cellClass?.(time, line) === 'observed' && 'observed',
                      )}
                      x={centreOf(column)}
                      data-time={time}
                    >
                      {valueName(value)}
                    </tspan>
                  )
                );
              })}
            </text>
          </g>
        );
      })}
      {spanned.map(
        ([column, { time, folded }]) =>
          folded && (
            <g
              key={time}
              className="folded-frames"
              transform={`translate(${centreOf(column)},0)`}
              onClick={props.onUnfold}
            >
              <rect x={-CELL.width / 2} width={CELL.width} height={height} />
              <text y={CELL.height / 2}>⋯</text>
              {lines.length > 0 && (
                <text transform={`translate(0,${Math.min(height / 2, 12 * CELL.height)}) rotate(-90)`}>
                  {folded} frames
                </text>
              )}
            </g>
          ),
      )}
      {columns.map(
        ([column, { time, reset }]) =>
          reset && (
            <ResetMark
              key={time}
              x={centreOf(column) - CELL.width / 2}
              height={height}
              isFirst={column === 0}
            />
          ),
      )}
      <rect className="border" width={width} height={height} />
    </g>
  );
}
