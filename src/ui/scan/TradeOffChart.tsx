import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { useState, type ReactElement } from 'react';
import type { TradeOffPoint } from '../../engine/dft/trade-off';
import { largest } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { useDesign } from '../../state/project/document';
import { adoptPoint } from '../../state/features/partition';
import { ChartKey, type KeyEntry } from '../kit/ChartKey';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import { classes } from '../kit/text';
import '../pictures/charts.css';
import './scan.css';

const MARGIN = { top: 40, right: 108, bottom: 40, left: 56 };
/** Points closer than this show their figures only under the pointer. */
const ROOM_FOR_COSTS = 105;
const ROOM_FOR_COUNTS = 24;

const costText = ({ cost }: TradeOffPoint): string =>
  `${counted(cost.pins, 'pin')}, ${counted(cost.gates, 'gate')}`;

const KEY: readonly KeyEntry[] = [
  {
    sample: (
      <g className="sample">
        <circle cx={13} r={4} />
      </g>
    ),
    text: 'the best design, proved optimal',
  },
  {
    sample: (
      <g className="sample gap">
        <line x1={13} x2={13} y2={8} />
        <circle cx={13} cy={-2} r={4} />
      </g>
    ),
    text: 'the best design found, with a line down to the lower bound',
  },
  { sample: <path className="yours" d="M13,-7 l7,7 l-7,7 l-7,-7 Z" />, text: 'your design' },
];

export function TradeOffChart({ points }: { points: readonly TradeOffPoint[] }): ReactElement {
  const design = useDesign();
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const [pointed, setPointed] = useState<number | null>(null);
  const yours = { clocks: Math.max(1, design.groups.length), scan: design.scan.length };
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = scaleLinear([1, Math.max(2, points.length, yours.clocks)], [MARGIN.left + 18, right]);
  const y = scaleLinear(
    [0, Math.max(1, yours.scan, largest(points.map(({ plan }) => plan.scan.length)))],
    [bottom - 14, MARGIN.top],
  );
  const spacing = x(2) - x(1);
  const trend = line<TradeOffPoint>(
    ({ clocks }) => x(clocks),
    ({ plan }) => y(plan.scan.length),
  );

  return (
    <div className="chart trade-off" ref={frame}>
      {width > 0 && (
        <svg data-picture="scan against clocks" role="group" aria-label="Scan flip-flops against clocks">
          {y
            .ticks(5)
            .filter(Number.isInteger)
            .map((tick) => (
              <g key={tick} className="tick" transform={`translate(0,${y(tick)})`}>
                <line x1={MARGIN.left} x2={width - 16} />
                <text x={MARGIN.left - 8} textAnchor="end">
                  {tick}
                </text>
              </g>
            ))}
          {[...new Set([1, ...x.ticks(10).filter(Number.isInteger)])].map((tick) => (
            <text key={tick} x={x(tick)} y={bottom + 6} textAnchor="middle">
              {tick}
            </text>
          ))}
          <text x={(MARGIN.left + right) / 2} y={height - 12} textAnchor="middle">
            clocks
          </text>
          <text transform={`translate(14,${(MARGIN.top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
            scan flip-flops
          </text>
          <path className="trend" d={trend(points) ?? ''} />
          <path
            className="yours"
            d="M0,-12 L12,0 L0,12 L-12,0 Z"
            transform={`translate(${x(yours.clocks)},${y(yours.scan)})`}
          />
          {points.map((point) => {
            const { clocks, plan, lowerBound } = point;
            const count = plan.scan.length;
            const showsCost = pointed === clocks || spacing >= ROOM_FOR_COSTS;
            const showsCount =
              showsCost ||
              ((pointed === null ||
                Math.abs(clocks - pointed) * spacing > ROOM_FOR_COSTS ||
                clocks < pointed) &&
                (clocks - 1) % Math.ceil(ROOM_FOR_COUNTS / spacing) === 0);
            return (
              <g
                key={clocks}
                className={classes('point', count > lowerBound && 'gap')}
                transform={`translate(${x(clocks)},${y(count)})`}
                onClick={() => adoptPoint(point)}
                onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && adoptPoint(point)}
                onPointerEnter={() => setPointed(clocks)}
                onPointerLeave={() => setPointed(null)}
                onFocus={() => setPointed(clocks)}
                onBlur={() => setPointed(null)}
              >
                <circle
                  className="reach"
                  role="button"
                  tabIndex={0}
                  aria-label={`${counted(clocks, 'clock')}, ${count} scanned: ${costText(point)}`}
                  r={Math.max(5, Math.min(14, spacing / 2))}
                />
                <line y2={y(lowerBound) - y(count)} />
                <circle r={spacing > 16 ? 5 : 2.5} />
                {showsCount && (
                  <text className="count" x={6} y={showsCost ? -29 : -15}>
                    {count}
                    {showsCost && (count > lowerBound ? `, at least ${lowerBound}` : ', optimal')}
                  </text>
                )}
                {showsCost && (
                  <text x={6} y={-15}>
                    {costText(point)}
                  </text>
                )}
              </g>
            );
          })}
          <ChartKey x={MARGIN.left} y={height} entries={KEY} />
        </svg>
      )}
      <SavePicture />
    </div>
  );
}
