import { scaleLinear, scaleSymlog, type ScaleContinuousNumeric } from 'd3-scale';
import type { ReactElement } from 'react';
import { figureText } from '../../engine/course/papers/figures';
import type { Panel } from '../../engine/course/papers/table';
import { largest, range } from '../../engine/support/lists';
import { marksIn, type Band, type ChartMark, type Point, type Series } from './chart-marks';

const TITLE_HEIGHT = 42;
const WIDEST_SLOT = { bar: 56, slope: 150 };
/** With narrower marks, a circuit shows only our figure, and the others under the pointer. */
const ROOM_FOR_FIGURES = 19;

const compact = (value: number): string =>
  value.toLocaleString('en', { notation: 'compact' }).replace('-', '−');
const textOf = ({ figure }: Point): string =>
  typeof figure === 'number' && figure >= 1e5 ? compact(figure) : figureText(figure);

interface Props {
  readonly panel: Panel;
  readonly bands: readonly Band[];
  readonly bandWidth: number;
  readonly names: Readonly<Record<Series, string>>;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** One measure for every circuit. */
export function Strip({ panel, bands, bandWidth, names, left, right, top, bottom }: Props): ReactElement {
  const marks = bands.map((band) => marksIn(band, panel));
  const mostMarks = Math.max(2, largest(marks.map(({ length }) => length)));
  const slot = Math.min(WIDEST_SLOT[panel.from ? 'slope' : 'bar'], (0.86 * bandWidth) / mostMarks);
  const [floor, ceiling] = panel.limits ?? [-Infinity, Infinity];
  const others = bands.flatMap((band) => marksIn(band, { ...panel, key: panel.scaledLike ?? panel.key }));
  const values = [...marks.flat(), ...others].flatMap(({ from, to }) => [
    ...to.reach,
    ...(from?.reach ?? []),
  ]);
  // A slope shows a change, so its axis need not start from 0 as a bar's must.
  const lowest = Math.max(floor, Math.min(...values, ...(panel.from && values.length > 0 ? [] : [0])));
  const highest = Math.min(ceiling, Math.max(lowest + 1, ...values));
  const pixels = [bottom - (panel.from || lowest < 0 ? 18 : 2), top + TITLE_HEIGHT];
  const y = (
    panel.isLogarithmic ? scaleSymlog([lowest, highest], pixels) : scaleLinear([lowest, highest], pixels)
  ).clamp(true);
  const powers = [0, ...range(10).map((power) => 10 ** power)].filter(
    (tick) => lowest <= tick && tick <= highest,
  );
  const ticks = (panel.isLogarithmic ? powers : y.ticks(Math.max(2, (pixels[0] - pixels[1]) / 36)))
    .filter(Number.isInteger)
    .filter((tick, index, all) => index === 0 || y(all[index - 1]) - y(tick) >= 12);
  const Mark = panel.from ? Slope : Bar;
  return (
    <g>
      <text className="strip-title" y={top + (top > 0 ? 14 : 10)}>
        {panel.title}
        {panel.isLogarithmic && <tspan> (logarithmic)</tspan>}
      </text>
      {bands.map(
        ({ centre }, index) =>
          index % 2 === 1 && (
            <rect
              key={index}
              className="stripe"
              x={centre - bandWidth / 2}
              y={top + TITLE_HEIGHT - 20}
              width={bandWidth}
              height={bottom - top - TITLE_HEIGHT + 20}
            />
          ),
      )}
      {ticks.map((tick) => (
        <g key={tick} className={tick === 0 ? 'tick zero' : 'tick'} transform={`translate(0,${y(tick)})`}>
          <line x1={left} x2={right} />
          <text x={left - 8} textAnchor="end">
            {compact(tick)}
          </text>
        </g>
      ))}
      {bands.flatMap(({ label, centre }, index) =>
        marks[index].map((mark, place, { length }) => {
          const { series, from, to } = mark;
          const figures = [from ?? [], to]
            .flat()
            .map(({ figure, doubt }) => figureText(figure) + (doubt && ` (${doubt})`));
          const x = centre + slot * (place - (length - 1) / 2);
          return (
            <g key={`${index} ${series}`} className={`figure ${series}`} transform={`translate(${x},0)`}>
              <title>{`${label}, ${names[series]}: ${figures.join(' → ')}`}</title>
              <Mark {...{ mark, slot, y }} />
            </g>
          );
        }),
      )}
      {slot < ROOM_FOR_FIGURES &&
        bands.map(({ centre }, index) => {
          const ours = marks[index].find(({ series }) => series === 'ours') ?? marks[index].at(0);
          if (!ours) return null;
          const tallest = largest(marks[index].map(({ to }) => to.value));
          // Above a taller neighbour, the figure would seem to be that one's.
          const isAside = !panel.from && y(ours.to.value) - y(tallest) > 4;
          const edge = slot * (marks[index].indexOf(ours) - marks[index].length / 2);
          return (
            <g key={index} className={`figure ${ours.series}`}>
              <text
                x={centre + (isAside ? edge + 1 : 0)}
                y={y(isAside ? ours.to.value : tallest) - 8}
                textAnchor={isAside ? 'start' : 'middle'}
              >
                {textOf(ours.to)}
              </text>
            </g>
          );
        })}
    </g>
  );
}

interface MarkProps {
  readonly mark: ChartMark;
  readonly slot: number;
  readonly y: ScaleContinuousNumeric<number, number>;
}

function Whisker({
  point: { reach },
  x,
  y,
}: {
  point: Point;
  x: number;
  y: MarkProps['y'];
}): ReactElement | null {
  if (reach[0] === reach[1]) return null;
  // An end that is off the axis has no cap.
  const [lowest, highest] = y.domain();
  const caps = reach.filter((end) => lowest <= end && end <= highest).map((end) => `M${x - 3},${y(end)}h6`);
  return <path className="whisker" d={`M${x},${y(reach[0])}V${y(reach[1])}${caps.join('')}`} />;
}

function Bar({ mark: { series, to }, slot, y }: MarkProps): ReactElement {
  const isBeyond = to.value < y.domain()[0] || to.value > y.domain()[1];
  const [start, end] = [y(0), y(to.value)];
  const [isDown, showsFigure] = [end > start, slot >= ROOM_FOR_FIGURES];
  // A long figure leans away from its neighbour.
  const anchor = 6 * textOf(to).length < slot + 6 ? 'middle' : series === 'printed' ? 'end' : 'start';
  return (
    <>
      <rect
        className={`bar ${series}`}
        x={-0.42 * slot}
        y={Math.min(start, end)}
        width={0.84 * slot}
        height={Math.max(0.5, Math.abs(end - start))}
      />
      {isBeyond && <path className="break" d={`M${-slot / 2},${end + (isDown ? -9 : 15)}l${slot},-6`} />}
      <Whisker point={to} x={showsFigure ? 0.32 * slot : 0} y={y} />
      {showsFigure && (
        <text
          x={{ start: -0.42, middle: 0, end: 0.42 }[anchor] * slot}
          y={end + (isDown ? 9 : -8)}
          textAnchor={anchor}
        >
          {textOf(to)}
        </text>
      )}
    </>
  );
}

/** From a ring to a dot. The higher figure is written above its point, and the lower below. */
function Slope({ mark: { from, to }, slot, y }: MarkProps): ReactElement {
  const reach = 0.26 * slot;
  const ends = [
    { point: from ?? to, x: -reach, other: to },
    { point: to, x: reach, other: from ?? to },
  ];
  const isFlat = from?.figure === to.figure;
  // A range is written beyond its whisker.
  const figureY = ({ figure, value, reach: [least, most] }: Point, isLower: boolean): number =>
    typeof figure === 'number' ? y(value) + (isLower ? 12 : -12) : isLower ? y(least) + 8 : y(most) - 8;
  return (
    <>
      {ends.map(({ point, x }) => (
        <Whisker key={x} {...{ point, x, y }} />
      ))}
      <path className="slope" d={`M${ends.map(({ point, x }) => `${x},${y(point.value)}`).join('L')}`} />
      {ends.map(({ point, x }) => (
        <circle key={x} className={x < 0 ? 'from' : 'to'} cx={x} cy={y(point.value)} r={3.5} />
      ))}
      {slot >= ROOM_FOR_FIGURES &&
        ends.slice(isFlat ? 1 : 0).map(({ point, x, other }) => (
          <text key={x} x={isFlat ? 0 : x} y={figureY(point, point.value < other.value)} textAnchor="middle">
            {textOf(point)}
          </text>
        ))}
    </>
  );
}
