// Vectors against faults. Only what is in view is drawn, under headings that stay.

import { useEffect, useEffectEvent, useMemo, useState, type MouseEvent, type ReactElement } from 'react';
import { faultName } from '../../../engine/circuit/faults';
import { stepValues } from '../../../engine/circuit/steps';
import { largest, range } from '../../../engine/support/lists';
import { setStep } from '../../../state/features/worked';
import { selectFault, useSelectedFault } from '../../../state/workspace/selection';
import { useSize, useTypeScale } from '../../kit/hooks';
import { SavePicture } from '../../kit/saving';
import { classes, labelWidth, shortened } from '../../kit/text';
import { Outline } from './Outline';
import type { FaultTable } from './table';
import './dictionary.css';

/** A cell is as large as the pane allows, within these. */
const [SMALLEST, LARGEST] = [13, 26];
const [LONGEST_NAME, LONGEST_VECTOR] = [16, 18];
const MARK_ROOM = 34;

interface Props {
  readonly table: FaultTable;
  /** The vector that is chosen, or −1. */
  readonly step: number;
  readonly isSorted: boolean;
}

const within = (size: number): number => Math.max(SMALLEST, Math.min(LARGEST, Math.floor(size)));

export function Matrix({ table, step, isSorted }: Props): ReactElement {
  const { circuit, faults, steps, detectors, cover } = table;
  const [[scroller, pane], scale, selected] = [useSize<HTMLDivElement>(), useTypeScale(), useSelectedFault()];
  const [scroll, setScroll] = useState({ x: 0, y: 0 });
  const order = useMemo(() => {
    const all = range(faults.length);
    // What no vector detects has no pattern to show, and comes last.
    const countOf = (index: number): number => detectors[index].length || Infinity;
    const compare = (a: number, b: number): number =>
      countOf(a) - countOf(b) || detectors[a][0] - detectors[b][0] || a - b;
    return isSorted ? all.sort(compare) : all;
  }, [faults, detectors, isSorted]);
  const nameOf = (index: number): string => shortened(faultName(circuit, faults[index]), LONGEST_NAME);
  const top = useMemo(
    () =>
      14 +
      largest(
        faults.slice(0, 2000).map((fault) => labelWidth(shortened(faultName(circuit, fault), LONGEST_NAME))),
      ),
    [circuit, faults],
  );
  const vectorOf = (row: number): string => shortened(stepValues(steps[row]), LONGEST_VECTOR);
  const numberRoom = 14 + labelWidth(String(steps.length));
  const left = numberRoom + 8 + labelWidth(vectorOf(0)) + MARK_ROOM;
  const room = {
    width: Math.max(0, pane.width / scale - left - 6),
    height: Math.max(0, pane.height / scale - top - 2),
  };
  const [width, height] = [within(room.width / order.length), within(room.height / steps.length)];
  const [across, down] = [Math.floor(room.width / width), Math.floor(room.height / height)];
  const firstColumn = Math.max(0, Math.min(order.length - across, Math.round(scroll.x / scale / width)));
  const firstRow = Math.max(0, Math.min(steps.length - down, Math.round(scroll.y / scale / height)));
  const columns = order.slice(firstColumn, firstColumn + across);
  const rows = range(Math.min(down, steps.length)).map((row) => firstRow + row);
  const size = { width: left + columns.length * width + 4, height: top + rows.length * height + 1 };

  const centre = (column: number, row?: number): void =>
    void scroller.current?.scrollTo({
      left: scale * width * (column - across / 2),
      top: row === undefined ? undefined : scale * height * (row - down / 2),
    });
  const selectedColumn = selected === null ? -1 : order.indexOf(faults.indexOf(selected));
  const bringIntoView = useEffectEvent(() => {
    if (selectedColumn >= 0 && (selectedColumn < firstColumn || selectedColumn >= firstColumn + across))
      centre(selectedColumn);
  });
  useEffect(() => bringIntoView(), [selectedColumn, across]);
  const pick = ({ clientX, clientY, currentTarget }: MouseEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    const [x, y] = [(clientX - box.left) / scale - left, (clientY - box.top) / scale - top];
    if (x >= 0 && x < columns.length * width) selectFault(faults[columns[Math.floor(x / width)]]);
    if (y >= 0 && y < rows.length * height) setStep(rows[Math.floor(y / height)]);
  };
  const [isChosen, isEssential] = [new Set(cover?.chosen), new Set(cover?.essential)];
  const inView = { column: firstColumn, row: firstRow, columns: columns.length, rows: rows.length };

  return (
    <>
      {order.length * SMALLEST > room.width && pane.width > 0 && (
        <Outline {...{ table, order, inView }} onPick={centre} />
      )}
      <div className="savable">
        <div
          className="dictionary"
          ref={scroller}
          tabIndex={0}
          role="group"
          aria-label="Vectors against faults"
          onScroll={({ currentTarget }) =>
            setScroll({ x: currentTarget.scrollLeft, y: currentTarget.scrollTop })
          }
        >
          <div
            style={{
              width: scale * (left + order.length * width + 4),
              height: scale * (top + steps.length * height + 1),
            }}
          >
            <svg
              data-picture="dictionary"
              viewBox={`0 0 ${size.width} ${size.height}`}
              width={scale * size.width}
              height={scale * size.height}
              onClick={pick}
            >
              {columns.map((index, column) => (
                <g
                  key={index}
                  className={classes(
                    'column',
                    detectors[index].length === 0 && 'missed',
                    faults[index] === selected && 'current',
                  )}
                  transform={`translate(${left + column * width},0)`}
                >
                  <rect width={width} height={size.height} />
                  <text transform={`translate(${width / 2},${top - 6}) rotate(-90)`}>{nameOf(index)}</text>
                </g>
              ))}
              {rows.map((row, at) => (
                <g
                  key={row}
                  className={classes('row', isChosen.has(row) && 'covering', row === step && 'current')}
                  transform={`translate(0,${top + at * height})`}
                >
                  <rect x={4} width={size.width - 8} height={height} />
                  <line x1={4} x2={size.width - 4} />
                  <text className="number" x={numberRoom} y={height / 2}>
                    {row + 1}
                  </text>
                  <text x={numberRoom + 8} y={height / 2}>
                    {vectorOf(row)}
                  </text>
                  <text className="mark" x={left - MARK_ROOM + 6} y={height / 2}>
                    {isChosen.has(row) && '✓'}
                    {isEssential.has(row) && '★'}
                  </text>
                </g>
              ))}
              {columns.flatMap((index, column) =>
                detectors[index]
                  .filter((row) => row >= firstRow && row < firstRow + rows.length)
                  .map((row) => {
                    const isOnly = cover !== undefined && detectors[index].length === 1;
                    return (
                      <circle
                        key={`${index} ${row}`}
                        className={classes('hit', isChosen.has(row) && 'covering', isOnly && 'only')}
                        cx={left + (column + 0.5) * width}
                        cy={top + (row - firstRow + 0.5) * height}
                        r={Math.min(width, height) * (isOnly ? 0.4 : 0.28)}
                      />
                    );
                  }),
              )}
            </svg>
          </div>
        </div>
        <SavePicture />
      </div>
    </>
  );
}
