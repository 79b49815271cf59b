import { scaleLinear, scaleSymlog } from 'd3-scale';
import { line } from 'd3-shape';
import type { ReactElement } from 'react';
import type { Aliasing } from '../../engine/labs/self-test/aliasing';
import { largest, range } from '../../engine/support/lists';
import { ChartKey, type KeyEntry } from '../kit/ChartKey';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import '../pictures/charts.css';

const MARGIN = { top: 22, right: 24, bottom: 36, left: 48 };

const KEY: readonly KeyEntry[] = [
  {
    sample: <rect className="ladder-bar" x={7} y={-6} width={12} height={12} />,
    text: 'Simulated, with a primitive MISR',
  },
  {
    sample: <rect className="ladder-bar own" x={7} y={-6} width={12} height={12} />,
    text: 'Simulated, with yours',
  },
  { sample: <path className="curve series-3" d="M0,0 H26" />, text: 'Detected faults × 2⁻ⁿ' },
];

/** A bar for each MISR that was run on the same responses, beside the estimate. The user's own stands apart. */
export function AliasingChart({ aliasing, degree }: { aliasing: Aliasing; degree: number }): ReactElement {
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const { ladder, checked, aliased } = aliasing;
  const [right, bottom, last] = [width - MARGIN.right, height - MARGIN.bottom, ladder.at(-1)?.degree ?? 2];
  const estimate = (stages: number): number => checked / 2 ** stages;
  const bars = [
    ...ladder.map((rung) => ({ ...rung, place: rung.degree, isOwn: false })),
    { degree, aliased: aliased.length, place: last + 2.5, isOwn: true },
  ];
  const highest = Math.max(10, largest(bars.flatMap((bar) => [bar.aliased, estimate(bar.degree)])));
  const x = scaleLinear([1.2, last + 3.5], [MARGIN.left, right]);
  const y = scaleSymlog([0, highest], [bottom, MARGIN.top]);
  const barWidth = Math.max(2, Math.min(34, 0.7 * (x(1) - x(0))));
  const curve = range(4 * (last - 2) + 1).map((step): [number, number] => [
    x(2 + step / 4),
    y(estimate(2 + step / 4)),
  ]);
  return (
    <>
      <div className="chart" ref={frame}>
        {width > 0 && (
          <svg data-picture="aliasing" role="img" aria-label="Aliased faults against the length of the MISR">
            {[0, ...range(Math.floor(Math.log10(highest)) + 1).map((power) => 10 ** power)].map((count) => (
              <g key={count} className="tick" transform={`translate(0,${y(count)})`}>
                <line x1={MARGIN.left} x2={right} />
                <text x={MARGIN.left - 8} textAnchor="end">
                  {count.toLocaleString('en', { notation: 'compact' })}
                </text>
              </g>
            ))}
            {bars.map(({ place, aliased: count, isOwn }) => (
              <rect
                key={place}
                className={isOwn ? 'ladder-bar own' : 'ladder-bar'}
                x={x(place) - barWidth / 2}
                y={y(count) - 1}
                width={barWidth}
                height={Math.max(0, bottom - y(count)) + 1}
              />
            ))}
            <path className="curve series-3" d={line()(curve) ?? ''} />
            <path
              className="curve series-3"
              d={`M${x(last + 1.7)},${y(estimate(degree))} H${x(last + 3.3)}`}
            />
            {bars.map(({ place, degree: stages, aliased: count, isOwn }) => (
              <g key={place} textAnchor="middle">
                <text className="bar-count" x={x(place)} y={y(count) - 10}>
                  {count.toLocaleString('en')}
                </text>
                <text x={x(place)} y={bottom + 13}>
                  {isOwn ? `yours: ${stages}` : stages}
                </text>
              </g>
            ))}
            <text className="axis-title" x={(MARGIN.left + right) / 2} y={height - 8} textAnchor="middle">
              aliased faults (logarithmic) against the stages of the MISR, n
            </text>
            <ChartKey x={MARGIN.left} y={height} entries={KEY} />
          </svg>
        )}
        <SavePicture />
      </div>
      <ul className="curve-key">
        {KEY.map(({ sample, text }) => (
          <li key={text}>
            <svg width={26} height={12} viewBox="0 -6 26 12" aria-hidden>
              {sample}
            </svg>
            <span>{text}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
