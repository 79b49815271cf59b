import { scaleLinear, scaleLog } from 'd3-scale';
import { curveLinear, curveStepAfter, line } from 'd3-shape';
import { useId, useState, type ReactElement } from 'react';
import type { Curve } from '../../engine/atpg/test-run';
import { largest, range } from '../../engine/support/lists';
import { counted, percent } from '../../engine/support/words';
import { ChartKey } from '../kit/ChartKey';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import { seriesClass } from '../pictures/CoverageChart';
import '../pictures/charts.css';
import './self-test.css';

export interface PatternSeries {
  readonly name: string;
  /** Picks the colour and the dashes. */
  readonly index: number;
  readonly curve: Curve;
  readonly isEstimate?: boolean;
}

interface Props {
  readonly series: readonly PatternSeries[];
  readonly faults: number;
  readonly untestable?: number;
  /** The share at the foot of the vertical axis. */
  readonly floor?: number;
}

const MARGIN = { top: 12, right: 20, bottom: 36, left: 48 };
const KEY_STEP = 8;

/** With fewer faults above the foot of the axis than this, a curve is little but a vertical line. */
const FEWEST_SHOWN = 20;

/** A foot for the vertical axis that leaves room to see the last few percent. */
export function floorFor(detected: number, faults: number): number {
  const needed = Math.max(FEWEST_SHOWN, 2 * (faults - detected));
  return [0.9, 0.8, 0.6].find((floor) => (1 - floor) * faults >= needed) ?? 0;
}

function valueAt({ curve, isEstimate }: PatternSeries, length: number): number {
  const place = curve.findLastIndex(([each]) => each <= length);
  const [[from, low], [to, high]] = [curve[place], curve[place + 1] ?? curve[place]];
  return isEstimate && to > from ? low + ((high - low) * (length - from)) / (to - from) : low;
}

/** Coverage against patterns, on a logarithmic axis. The key reads every curve where the pointer is. */
export function PatternChart({ series, faults, untestable = 0, floor = 0 }: Props): ReactElement {
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const [[pointer, setPointer], clip] = [useState<number | null>(null), useId()];
  const longest = Math.max(10, largest(series.map(({ curve }) => curve[curve.length - 1][0])));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = scaleLog([1, longest], [MARGIN.left, right]).clamp(true);
  const y = scaleLinear([floor, 1], [bottom, MARGIN.top]);
  const heightOf = (count: number): number => y(count / Math.max(1, faults));
  const pathOf = ({ curve, isEstimate }: PatternSeries): string =>
    line<Curve[number]>(
      ([length]) => x(length),
      ([, count]) => heightOf(count),
    ).curve(isEstimate ? curveLinear : curveStepAfter)(curve.filter(([length]) => length > 0)) ?? '';
  const at = pointer === null ? longest : Math.round(x.invert(pointer));
  const ceiling = Math.min(bottom, heightOf(faults - untestable));
  const sample = ({ index }: PatternSeries): ReactElement => (
    <path className={`curve ${seriesClass(index)}`} d="M0,0 H26" />
  );
  return (
    <>
      <div className="chart" ref={frame}>
        {width > 0 && (
          <svg
            data-picture="random patterns"
            role="img"
            aria-label="Fault coverage against patterns"
            tabIndex={0}
            onPointerMove={({ clientX, currentTarget }) => {
              // In large type the chart is zoomed.
              const box = currentTarget.getBoundingClientRect();
              setPointer(((clientX - box.left) * width) / box.width);
            }}
            onPointerLeave={() => setPointer(null)}
            onBlur={() => setPointer(null)}
            onKeyDown={({ key }) => {
              const move = key === 'ArrowLeft' ? -KEY_STEP : key === 'ArrowRight' ? KEY_STEP : 0;
              if (move) setPointer(Math.max(MARGIN.left, Math.min(right, (pointer ?? right) + move)));
            }}
          >
            <clipPath id={clip}>
              <rect width={width} height={Math.max(0, bottom)} />
            </clipPath>
            {untestable > 0 && (
              <g className="ceiling">
                <rect
                  x={MARGIN.left}
                  y={MARGIN.top}
                  width={right - MARGIN.left}
                  height={Math.max(0, ceiling - MARGIN.top)}
                />
                <text x={MARGIN.left + 6} y={ceiling > MARGIN.top + 16 ? MARGIN.top + 9 : ceiling + 10}>
                  {untestable.toLocaleString('en')} proved untestable
                </text>
              </g>
            )}
            {y.ticks(height < 200 ? 2 : 5).map((share) => (
              <g key={share} className="tick" transform={`translate(0,${y(share)})`}>
                <line x1={MARGIN.left} x2={right} />
                <text x={MARGIN.left - 8} textAnchor="end">
                  {Math.round(100 * share)}%
                </text>
              </g>
            ))}
            {range(Math.floor(Math.log10(longest)) + 1).map((power) => (
              <g key={power} className="tick" transform={`translate(${x(10 ** power)},0)`}>
                <line y1={bottom} y2={bottom + 4} />
                <text y={bottom + 13} textAnchor="middle">
                  {(10 ** power).toLocaleString('en', { notation: 'compact' })}
                </text>
              </g>
            ))}
            <text className="axis-title" x={(MARGIN.left + right) / 2} y={height - 8} textAnchor="middle">
              {pointer === null ? 'patterns (logarithmic)' : `after ${counted(at, 'pattern')}`}
            </text>
            {pointer !== null && (
              <line className="cursor" x1={x(at)} x2={x(at)} y1={MARGIN.top} y2={bottom} />
            )}
            <g clipPath={`url(#${clip})`}>
              {series.toReversed().map((each) => {
                const [end, count] = each.curve[each.curve.length - 1];
                return (
                  <g key={each.name} className={seriesClass(each.index)}>
                    <path className="curve" data-curve={each.name} d={pathOf(each)} />
                    {!each.isEstimate && <circle cx={x(end)} cy={heightOf(count)} r={3.5} />}
                  </g>
                );
              })}
            </g>
            <ChartKey
              x={MARGIN.left}
              y={height}
              entries={series.map((each) => ({
                sample: sample(each),
                text: `${each.name}, ${percent(valueAt(each, longest), faults)}`,
              }))}
            />
          </svg>
        )}
        <SavePicture />
      </div>
      <ul className="curve-key">
        {series.map((each) => (
          <li key={each.name} className={seriesClass(each.index)}>
            <svg width={26} height={10} viewBox="0 -5 26 10" aria-hidden>
              {sample(each)}
            </svg>
            <span>{each.name}</span>
            <b className="counter">{percent(valueAt(each, at), faults)}</b>
          </li>
        ))}
      </ul>
    </>
  );
}
