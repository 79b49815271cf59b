import type { ReactElement } from 'react';
import { printedFigures, type PaperTable } from '../../engine/course/papers/table';
import { largest } from '../../engine/support/lists';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import { circuitNameOf, KIND_NAMES, measurementsOf, type ShownRow } from './rows';
import { marksIn, type Band, type Series } from './chart-marks';
import { Strip } from './Strip';
import '../pictures/charts.css';
import './claim-chart.css';

const MARGIN = { left: 44, right: 10 };

const LETTER_WIDTH = 6.4;
const LONGEST_LABEL = 16;
/** Between the paper's circuits and others. */
const GAP = 16;

const shortened = (label: string): string =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;

/** The printed figures beside ours: a band for each circuit, and a strip for each measure. */
export function ClaimChart({ table, rows }: { table: PaperTable; rows: readonly ShownRow[] }): ReactElement {
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const kinds = [...new Set(rows.map(({ kind }) => kind))];
  const room = width - MARGIN.left - MARGIN.right - GAP * (kinds.length - 1);
  const bandWidth = room / rows.length;
  const bands = rows.map((row, index): Band => ({
    label: circuitNameOf(row),
    centre: MARGIN.left + (index + 0.5) * bandWidth + GAP * kinds.indexOf(row.kind),
    printed: printedFigures(table, row.row),
    measurements: measurementsOf(row),
  }));
  const right = width - MARGIN.right;
  const labelWidth = LETTER_WIDTH * largest(bands.map(({ label }) => shortened(label).length));
  const isSlanted = labelWidth > bandWidth;
  const labelHeight = isSlanted ? 16 + 0.6 * labelWidth : 22;
  const bottom = height - labelHeight - (kinds.length > 1 ? 16 : 0);
  const stripHeight = bottom / table.chart.length;
  const details = bands.flatMap(({ measurements }) =>
    table.chart.flatMap(({ key }) => measurements[key] ?? []),
  );
  const drawn = new Set(
    bands.flatMap((band) => table.chart.flatMap((panel) => marksIn(band, panel).map(({ series }) => series))),
  );
  const names: Record<Series, string> = {
    printed: 'printed',
    heuristic: 'the paper’s heuristic',
    ours: drawn.has('heuristic') ? 'our best' : 'ours',
    evidence: table.evidence?.find(({ key }) => key === table.chart[0].evidence)?.title.toLowerCase() ?? '',
  };
  const key = [
    ...(Object.keys(names) as Series[])
      .filter((series) => drawn.has(series))
      .map((series) => ({
        sample: <rect className={`bar ${series}`} x={6} y={-5} width={14} height={10} />,
        text: names[series],
      })),
    ...(table.chart.some(({ from }) => from)
      ? [
          {
            sample: (
              <g className="figure printed">
                <path className="slope" d="M8,0H19" />
                <circle className="from" cx={8} r={3} />
                <circle className="to" cx={19} r={3} />
              </g>
            ),
            text: 'from, to',
          },
        ]
      : []),
    ...(details.some(({ spread, lowerBound }) => spread ?? lowerBound !== undefined)
      ? [
          {
            sample: <path className="whisker" d="M13,-6V6M10,-6h6M10,6h6" />,
            text: details.some(({ spread }) => spread) ? '8 samples in 10' : 'lower bound',
          },
        ]
      : []),
  ];
  const keyWidths = key.map(({ text }) => 34 + LETTER_WIDTH * text.length);

  return (
    <div className="chart claim-chart" ref={frame}>
      {width > 0 && (
        <svg data-picture="printed against ours" role="img" aria-label="The printed figures beside ours">
          {table.chart.map((panel, index) => (
            <Strip
              key={panel.key}
              {...{ panel, bands, bandWidth, names, right }}
              left={MARGIN.left}
              top={index * stripHeight}
              bottom={(index + 1) * stripHeight}
            />
          ))}
          {key.map(({ sample, text }, index) => (
            <g
              key={text}
              transform={`translate(${keyWidths.slice(index).reduce((x, each) => x - each, width)},10)`}
            >
              {sample}
              <text x={26}>{text}</text>
            </g>
          ))}
          {bands.map(({ label, centre }, index) => (
            <text
              key={rows[index].key}
              className="circuit-label"
              transform={`translate(${centre},${bottom + 10}) rotate(${isSlanted ? -38 : 0})`}
              textAnchor={isSlanted ? 'end' : 'middle'}
            >
              {shortened(label)}
            </text>
          ))}
          {kinds.length > 1 &&
            kinds.map((kind) => {
              const own = bands.filter((_, index) => rows[index].kind === kind);
              const [from, to] = [own[0].centre - bandWidth / 2, own[own.length - 1].centre + bandWidth / 2];
              return (
                <g key={kind} className="tick">
                  <line x1={from} x2={to} y1={height - 17} y2={height - 17} />
                  <text x={(from + to) / 2} y={height - 8} textAnchor="middle">
                    {KIND_NAMES[kind]}
                    {kind === 'paper' &&
                      !rows.some((row) => row.kind === kind && row.source) &&
                      ', not at hand'}
                  </text>
                </g>
              );
            })}
        </svg>
      )}
      <SavePicture />
    </div>
  );
}
