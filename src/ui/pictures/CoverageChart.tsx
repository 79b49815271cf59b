import { scaleLinear, scaleSymlog } from 'd3-scale';
import { curveStepAfter, line } from 'd3-shape';
import { useState, type ReactElement } from 'react';
import { largest, range } from '../../engine/support/lists';
import { counted, percent } from '../../engine/support/words';
import type { Coverage } from '../../state/workspace/jobs';
import { ChartKey, type KeyEntry } from '../kit/ChartKey';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import './charts.css';

export interface Series {
  /** Picks the colour, the dashes and the letter. */
  readonly index: number;
  readonly name: string;
  readonly coverage: Coverage;
  /** Multiplies vectors into the unit of the horizontal axis. */
  readonly stretch?: (vectors: number) => number;
}

const SERIES_STYLES = 6;
const MARGIN = { top: 14, right: 86, bottom: 36, left: 48 };
const LABEL_SPACING = 15;
const KEY_STEP = 8;
const BOUND_LABEL_WIDTH = 110;

export const seriesClass = (index: number): string => `series-${index % SERIES_STYLES}`;
export const seriesLetter = (index: number): string =>
  String.fromCharCode(65 + (index % 26)) + (index >= 26 ? Math.floor(index / 26) : '');

function keyEntry({ index, name, coverage: { tally } }: Series, isLettered: boolean): KeyEntry {
  const found = `${tally.detected.toLocaleString('en')} of ${counted(tally.faults, 'fault')}`;
  return {
    sample: <path className={`curve ${seriesClass(index)}`} d="M0,0 H26" />,
    text: `${isLettered ? `${seriesLetter(index)}: ` : ''}${name}, ${found} in ${counted(tally.vectors, 'vector')}`,
  };
}

/** Coverage against test length, on an axis that is logarithmic because most faults fall early. */
export function CoverageChart({
  series,
  unit = 'vectors',
  fewest,
}: {
  series: readonly Series[];
  unit?: string;
  /** No test that detects as much is shorter. */
  fewest?: number;
}): ReactElement {
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const [pointer, setPointer] = useState<number | null>(null);
  const curves = series.map(({ coverage: { curve, tally }, stretch = (vectors: number) => vectors }) =>
    curve.map(([vectors, detected]): [number, number] => [
      stretch(vectors),
      detected / Math.max(1, tally.faults),
    ]),
  );
  const longest = Math.max(10, largest(curves.map((curve) => curve[curve.length - 1][0])));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = scaleSymlog([0, longest], [MARGIN.left, right]);
  const y = scaleLinear([0, 1], [bottom, MARGIN.top]);
  const path = line(
    ([length]: [number, number]) => x(length),
    ([, share]) => y(share),
  ).curve(curveStepAfter);
  const factors = (right - MARGIN.left) / Math.log10(longest) > 150 ? [1, 2, 5] : [1];
  const ticks = [0, ...range(10).flatMap((power) => factors.map((factor) => factor * 10 ** power))].filter(
    (tick) => tick <= longest,
  );

  const at = pointer === null ? longest : Math.max(0, Math.min(longest, Math.round(x.invert(pointer))));
  const readings = series
    .map((each, place) => ({
      ...each,
      share: curves[place].findLast(([length]) => length <= at)?.[1] ?? 0,
      labelY: 0,
    }))
    .sort((a, b) => b.share - a.share);
  readings.forEach(
    (reading, place) =>
      (reading.labelY = Math.max(
        y(reading.share),
        place > 0 ? readings[place - 1].labelY + LABEL_SPACING : 0,
      )),
  );

  return (
    <div className="chart" ref={frame}>
      {width > 0 && (
        <svg
          data-picture="coverage"
          role="img"
          aria-label={`Fault coverage against ${unit}`}
          onPointerMove={({ clientX, currentTarget }) => {
            // In large type the chart is zoomed.
            const box = currentTarget.getBoundingClientRect();
            setPointer(((clientX - box.left) * width) / box.width);
          }}
          onPointerLeave={() => setPointer(null)}
          tabIndex={0}
          onBlur={() => setPointer(null)}
          onKeyDown={({ key }) => {
            const move = key === 'ArrowLeft' ? -KEY_STEP : key === 'ArrowRight' ? KEY_STEP : 0;
            if (move) setPointer(Math.max(MARGIN.left, Math.min(right, (pointer ?? right) + move)));
          }}
        >
          {(height < 220 ? [0, 0.5, 1] : [0, 0.25, 0.5, 0.75, 1]).map((share) => (
            <g key={share} className="tick" transform={`translate(0,${y(share)})`}>
              <line x1={MARGIN.left} x2={right} />
              <text x={MARGIN.left - 8} textAnchor="end">
                {100 * share}%
              </text>
            </g>
          ))}
          {ticks.map((tick) => (
            <g key={tick} className="tick" transform={`translate(${x(tick)},0)`}>
              <line y1={bottom} y2={bottom + 4} />
              <text y={bottom + 13} textAnchor="middle">
                {tick.toLocaleString('en', { notation: 'compact' })}
              </text>
            </g>
          ))}
          <text className="axis-title" x={(MARGIN.left + right) / 2} y={height - 8} textAnchor="middle">
            {pointer === null ? `${unit} (logarithmic)` : `after ${counted(at, unit.slice(0, -1))}`}
          </text>
          {fewest !== undefined && <LowerBound {...{ fewest, bottom }} x={x(fewest)} />}
          {pointer !== null && <line className="cursor" x1={x(at)} x2={x(at)} y1={MARGIN.top} y2={bottom} />}
          {series.map(({ index, name, coverage: { tally } }, place) => {
            const [end, share] = curves[place][curves[place].length - 1];
            const ceiling = y(1 - tally.untestable / Math.max(1, tally.faults));
            return (
              <g key={index} className={seriesClass(index)}>
                <title>{name}</title>
                <line className="level" x1={x(end)} x2={right} y1={y(share)} y2={y(share)} />
                {series.length === 1 && tally.untestable > 0 && (
                  <g className="ceiling">
                    <rect
                      x={MARGIN.left}
                      y={MARGIN.top}
                      width={right - MARGIN.left}
                      height={ceiling - MARGIN.top}
                    />
                    <text x={MARGIN.left + 6} y={ceiling > MARGIN.top + 16 ? ceiling - 8 : ceiling + 10}>
                      {tally.untestable.toLocaleString('en')} proved untestable
                    </text>
                  </g>
                )}
                <path className="curve" d={path(curves[place]) ?? ''} />
                <circle cx={x(end)} cy={y(share)} r={3.5} />
              </g>
            );
          })}
          {readings.map(({ index, share, labelY }) => (
            <text key={index} className={`reading ${seriesClass(index)}`} x={right + 10} y={labelY}>
              {series.length > 1 && `${seriesLetter(index)} `}
              {percent(share, 1)}
            </text>
          ))}
          <ChartKey
            x={MARGIN.left}
            y={height}
            entries={series.map((each) => keyEntry(each, series.length > 1))}
          />
        </svg>
      )}
      <SavePicture />
    </div>
  );
}

/** Its label goes to the side that has room. */
function LowerBound({ fewest, x, bottom }: { fewest: number; x: number; bottom: number }): ReactElement {
  const side = x - MARGIN.left > BOUND_LABEL_WIDTH ? -1 : 1;
  return (
    <g className="lower-bound">
      <line x1={x} x2={x} y1={MARGIN.top} y2={bottom} />
      <text x={x + 5 * side} y={bottom - 9} textAnchor={side < 0 ? 'end' : 'start'}>
        needs at least {fewest.toLocaleString('en')}
      </text>
    </g>
  );
}
