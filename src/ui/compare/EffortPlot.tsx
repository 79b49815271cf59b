import { scaleLog } from 'd3-scale';
import type { ReactElement } from 'react';
import type { EffortPair } from '../../engine/atpg/podem/effort';
import type { Circuit } from '../../engine/circuit/circuit';
import { faultName, type Fault } from '../../engine/circuit/faults';
import { largest, range } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { useSize, useTypeScale } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import { classes } from '../kit/text';
import { SIDES } from './sides';
import '../pictures/charts.css';

interface Props {
  readonly rows: readonly EffortPair[];
  readonly names: readonly string[];
  readonly circuit: Circuit;
  readonly selected: Fault | null;
  readonly onPick: (fault: Fault) => void;
}

/** By which searches found a test: neither, A, B, both. Each has a shape of its own. */
const KINDS = [
  { name: 'neither', label: 'Neither finds a test', shape: 'M-3.5,-3.5 l7,7 m0,-7 l-7,7' },
  { name: 'series-1', label: 'Only I finds one', shape: 'M-4,-4 h8 v8 h-8 z' },
  { name: 'series-2', label: 'Only II finds one', shape: 'M0,-5 l5,9 h-10 z' },
  { name: 'both', label: 'Both find one', shape: 'M-3.5,0 a3.5,3.5 0 1,0 7,0 a3.5,3.5 0 1,0 -7,0' },
];
const MARGIN = { left: 78, right: 190, top: 16, bottom: 50 };

const kindOf = ({ efforts: [a, b] }: EffortPair): number =>
  Number(a.verdict === 'test') + 2 * Number(b.verdict === 'test');

/** A point for each fault, on logarithmic axes. Below the diagonal, design II is the easier. */
export function EffortPlot({ rows, names, circuit, selected, onPick }: Props): ReactElement {
  const [frame, size] = useSize<HTMLDivElement>();
  const typeScale = useTypeScale();
  const [width, height] = [size.width / typeScale, size.height / typeScale];
  const steps = rows.flatMap(({ efforts }) => efforts.map(({ searchSteps }) => searchSteps));
  const domain = [steps.some((count) => count < 10) ? 1 : 10, Math.max(100, 1.5 * largest(steps))];
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const [x, y] = [scaleLog(domain, [MARGIN.left, right]), scaleLog(domain, [bottom, MARGIN.top])];
  const ticks = range(7)
    .map((power) => 10 ** power)
    .filter((tick) => tick >= domain[0] && tick <= domain[1]);
  // Faults on one spot share a point, which stands for the first of them.
  const points = new Map<string, { row: EffortPair; count: number; at: string }>();
  for (const row of rows) {
    const [across, up] = [x(row.efforts[0].searchSteps), y(row.efforts[1].searchSteps)];
    const key = `${kindOf(row)} ${Math.round(across / 3)} ${Math.round(up / 3)}`;
    const known = points.get(key);
    const shown = known && row.fault !== selected ? known : { row, at: `translate(${across},${up})` };
    points.set(key, { ...shown, count: (known?.count ?? 0) + 1 });
  }
  const describe = ({ fault, efforts }: EffortPair, count: number): string =>
    [
      faultName(circuit, fault) + (count > 1 ? ` and ${count - 1} more` : ''),
      ...efforts.map(
        ({ verdict, searchSteps }, side) => `${SIDES[side]}: ${verdict}, ${counted(searchSteps, 'step')}`,
      ),
    ].join('\n');

  return (
    <div className="chart effort-plot" ref={frame}>
      {right > MARGIN.left && (
        <svg
          {...size}
          viewBox={`0 0 ${width} ${height}`}
          role="img"
          aria-label="Search steps of each fault under two designs"
          data-picture="search effort"
        >
          {ticks.map((tick) => (
            <g key={tick} className="tick">
              <line x1={x(tick)} x2={x(tick)} y1={MARGIN.top} y2={bottom} />
              <line x1={MARGIN.left} x2={right} y1={y(tick)} y2={y(tick)} />
              <text x={x(tick)} y={bottom + 14} textAnchor="middle">
                {tick.toLocaleString('en')}
              </text>
              <text x={MARGIN.left - 7} y={y(tick)} textAnchor="end">
                {tick.toLocaleString('en')}
              </text>
            </g>
          ))}
          <path className="equal" d={`M${MARGIN.left},${bottom} L${right},${MARGIN.top}`} />
          <text className="side" x={MARGIN.left + 10} y={MARGIN.top + 14}>
            easier under I
          </text>
          <text className="side" x={right - 10} y={bottom - 14} textAnchor="end">
            easier under II
          </text>
          <text className="axis" x={(MARGIN.left + right) / 2} y={height - 14}>
            Search steps under {names[0]}
          </text>
          <text className="axis" transform={`translate(14,${(MARGIN.top + bottom) / 2}) rotate(-90)`}>
            Search steps under {names[1]}
          </text>
          {[...points].map(([key, { row, count, at }]) => (
            <g
              key={key}
              className={classes('effort', KINDS[kindOf(row)].name, row.fault === selected && 'selected')}
              transform={at}
              data-fault={faultName(circuit, row.fault)}
              onClick={() => onPick(row.fault)}
            >
              <title>{describe(row, count)}</title>
              <circle r={6} />
              <path d={KINDS[kindOf(row)].shape} />
            </g>
          ))}
          <g transform={`translate(${right + 22},${MARGIN.top + 10})`}>
            {KINDS.map(({ name, label, shape }, kind) => (
              <g
                key={name}
                className={`effort-key ${name}`}
                transform={`translate(0,${38 * (KINDS.length - 1 - kind)})`}
              >
                <path d={shape} />
                <text x={12}>{label}</text>
                <text className="count" x={12} y={15}>
                  {counted(rows.filter((row) => kindOf(row) === kind).length, 'fault')}
                </text>
              </g>
            ))}
            <text x={-4} y={38 * KINDS.length + 8}>
              Click a point for both
            </text>
            <text x={-4} y={38 * KINDS.length + 24}>
              searches, side by side.
            </text>
          </g>
        </svg>
      )}
      <SavePicture />
    </div>
  );
}
