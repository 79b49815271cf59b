import { scaleSymlog } from 'd3-scale';
import type { ReactElement } from 'react';
import { figureText, type Mark } from '../../engine/course/papers/table';
import { largest, range } from '../../engine/support/lists';
import { ChartKey } from '../kit/ChartKey';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import '../pictures/charts.css';

interface Point {
  readonly name: string;
  readonly printed: number;
  readonly ours: number;
  readonly mark: Mark;
}

const MARGIN = { top: 12, right: 20, bottom: 40, left: 52 };
const SHAPES = {
  same: 'M-3,0a3,3 0 1,0 6,0a3,3 0 1,0 -6,0',
  better: 'M-5,-4H5L0,5Z',
  different: 'M0,-5L5,0L0,5L-5,0Z',
};

const KEY = [
  ...(['same', 'better', 'different'] as const).map((mark) => ({
    sample: <path className={mark} d={SHAPES[mark]} transform="translate(13,0)" />,
    text: { same: 'ours is the same', better: 'ours is better', different: 'ours differs' }[mark],
  })),
  { sample: <line className="diagonal" x2={26} />, text: 'where both agree' },
];

/** Our figures against the printed ones. Those that agree lie on the diagonal. */
export function AgreementChart({ points }: { points: readonly Point[] }): ReactElement {
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const top = 1.2 * Math.max(10, largest(points.flatMap(({ printed, ours }) => [printed, ours])));
  const side = Math.min(width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom);
  const bottom = MARGIN.top + side;
  const [x, y] = [
    scaleSymlog([0, top], [MARGIN.left, MARGIN.left + side]),
    scaleSymlog([0, top], [bottom, MARGIN.top]),
  ];
  const ticks = [0, ...range(9).map((power) => 10 ** power)].filter(
    (tick, index) => tick <= top && (top < 1e4 || index % 3 === 0),
  );
  return (
    <div className="chart agreement" ref={frame}>
      {side > 0 && (
        <svg data-picture="agreement" role="img" aria-label="Our figures against the printed ones">
          {ticks.map((tick) => {
            const text = tick.toLocaleString('en', { notation: 'compact' });
            return (
              <g key={tick} className="tick">
                <line x1={x(0)} x2={x(top)} y1={y(tick)} y2={y(tick)} />
                <line x1={x(tick)} x2={x(tick)} y1={y(0)} y2={y(top)} />
                <text x={x(0) - 8} y={y(tick)} textAnchor="end">
                  {text}
                </text>
                <text x={x(tick)} y={bottom + 13} textAnchor="middle">
                  {text}
                </text>
              </g>
            );
          })}
          <line className="diagonal" x1={x(0)} y1={y(0)} x2={x(top)} y2={y(top)} />
          <text className="axis-title" x={MARGIN.left + side / 2} y={bottom + 30} textAnchor="middle">
            printed (logarithmic)
          </text>
          <text
            className="axis-title"
            transform={`translate(10,${MARGIN.top + side / 2}) rotate(-90)`}
            textAnchor="middle"
          >
            ours
          </text>
          {points.map(({ name, printed, ours, mark }) => (
            <path
              key={name}
              className={mark}
              d={SHAPES[mark]}
              transform={`translate(${x(printed)},${y(ours)})`}
            >
              <title>{`${name}: ${figureText(printed)} printed, ${figureText(ours)} ours`}</title>
            </path>
          ))}
          <ChartKey x={MARGIN.left} y={bottom + MARGIN.bottom} entries={KEY} />
        </svg>
      )}
      <SavePicture />
    </div>
  );
}
