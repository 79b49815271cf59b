import type { ReactElement } from 'react';
import type { Circuit } from '../../../engine/circuit/circuit';
import { EXCITES, PROPAGATES, type AllTests } from '../../../engine/course/worked/all-tests';
import { range } from '../../../engine/support/lists';
import { setStep } from '../../../state/features/worked';
import { useSize, useTypeScale } from '../../kit/hooks';
import { SavePicture } from '../../kit/saving';
import { classes, labelWidth, shortened } from '../../kit/text';
import { cubeClass } from './Cubes';
import './all-tests.css';

const TOP = 36;
const [SMALLEST, LARGEST] = [24, 56];
const MARKS: Readonly<Record<number, string>> = {
  [EXCITES]: 'e',
  [PROPAGATES]: 'p',
  [EXCITES + PROPAGATES]: 'T',
};

/** The values of some inputs in Gray order, so that neighbours differ in one. */
const grayCodes = (bits: number): string[] =>
  range(2 ** bits).map((index) => (2 ** bits + (index ^ (index >> 1))).toString(2).slice(1));

const fits = (pattern: string, code: string): boolean =>
  [...pattern].every((bit, at) => bit === 'X' || bit === code[at]);

/** The stretches of an axis that a part of a cube covers. One that wraps round the edge has two. */
function runsOf(pattern: string, codes: readonly string[]): { start: number; length: number }[] {
  return codes.flatMap((code, start) => {
    if (!fits(pattern, code) || (start > 0 && fits(pattern, codes[start - 1]))) return [];
    const end = codes.findIndex((later, at) => at > start && !fits(pattern, later));
    return { start, length: (end < 0 ? codes.length : end) - start };
  });
}

interface Props {
  readonly circuit: Circuit;
  readonly map: NonNullable<AllTests['map']>;
  readonly cubes: readonly string[];
  /** The cube whose loop stands out, or −1. */
  readonly chosen: number;
}

export function KarnaughMap({ circuit, map: { inputs, cells }, cubes, chosen }: Props): ReactElement {
  const [[frame, pane], scale] = [useSize<HTMLDivElement>(), useTypeScale()];
  const split = inputs.length >> 1;
  const [rows, columns] = [grayCodes(split), grayCodes(inputs.length - split)];
  const [rowNames, columnNames] = [inputs.slice(0, split), inputs.slice(split)].map((nets) =>
    nets.map((net) => shortened(circuit.names[net], 10)).join(' '),
  );
  const left = Math.max(40, labelWidth(rowNames) + 14);
  const within = (size: number): number => Math.max(SMALLEST, Math.min(LARGEST, Math.floor(size)));
  const width = within((pane.width / scale - left - 30) / columns.length);
  const height = Math.min(width, within((pane.height / scale - TOP - 16) / rows.length));
  const size = {
    width: left + Math.max(columns.length * width, labelWidth(columnNames)) + 2,
    height: TOP + rows.length * height + 2,
  };
  const patterns = cubes.map((cube) => inputs.map((net) => cube[net]).join(''));
  return (
    <>
      <div className="savable">
        <div
          className="scroller karnaugh"
          ref={frame}
          tabIndex={0}
          role="group"
          aria-label="Map of the tests"
        >
          <svg
            data-picture="Karnaugh map"
            viewBox={`0 0 ${size.width} ${size.height}`}
            width={scale * size.width}
            height={scale * size.height}
          >
            <text className="axis" x={left} y={8}>
              {columnNames}
            </text>
            <text className="axis" x={left - 8} y={TOP - 10} textAnchor="end">
              {rowNames}
            </text>
            <g transform={`translate(${left},${TOP})`}>
              {columns.map((code, column) => (
                <text key={code} className="code" x={(column + 0.5) * width} y={-10} textAnchor="middle">
                  {code}
                </text>
              ))}
              {rows.map((code, row) => (
                <text key={code} className="code" x={-8} y={(row + 0.5) * height} textAnchor="end">
                  {code}
                </text>
              ))}
              {rows.flatMap((high, row) =>
                columns.map((low, column) => {
                  const mark = MARKS[cells[parseInt(`0${high}${low}`, 2)]];
                  const cube = patterns.findIndex((pattern) => fits(pattern, high + low));
                  return (
                    <g
                      key={high + low}
                      className={classes('square', mark === 'T' && 'test')}
                      transform={`translate(${column * width},${row * height})`}
                      onClick={() => cube >= 0 && setStep(cube)}
                    >
                      <rect {...{ width, height }} />
                      <text x={width / 2} y={height / 2}>
                        {mark}
                      </text>
                    </g>
                  );
                }),
              )}
              {patterns.flatMap((pattern, index) => {
                // Loops that overlap stay apart by their inset.
                const inset = 2.5 + (index % 3) * Math.min(2.5, height / 14);
                return runsOf(pattern.slice(0, split), rows).flatMap((down) =>
                  runsOf(pattern.slice(split), columns).map((across) => (
                    <rect
                      key={`${index} ${down.start} ${across.start}`}
                      className={classes('loop', cubeClass(index), index === chosen && 'current')}
                      x={across.start * width + inset}
                      y={down.start * height + inset}
                      width={across.length * width - 2 * inset}
                      height={down.length * height - 2 * inset}
                      rx={8}
                    />
                  )),
                );
              })}
            </g>
          </svg>
        </div>
        <SavePicture />
      </div>
      <p className="picture-note">
        T is a test, e only excites, and p only propagates. Loops of one colour are one cube.
      </p>
    </>
  );
}
