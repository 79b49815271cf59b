import { scaleBand, scaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import { decidingPeer, type Attempt } from '../../engine/sat/parallel/attempt';
import { Arrowhead } from '../pictures/s-graph/NodeLink';
import { ChartKey } from '../kit/ChartKey';
import { useSize } from '../kit/hooks';
import { SavePicture } from '../kit/saving';
import { workerColour } from './worker-colour';
import '../pictures/charts.css';

const MARGIN = { top: 4, right: 16, bottom: 34, left: 34 };
const TALLEST_ROW = 44;
const MOST_ARROWS = 120;
const MOST_SPANS = 4000;

const KEY = [
  {
    sample: <rect className="span" style={workerColour(0)} y={-5} width={26} height={10} />,
    text: 'a worker searches; each has its own row and colour',
  },
  {
    sample: (
      <g className="hand-over">
        <path d="M0,0H26" />
        <Arrowhead from={{ x: 0, y: 0 }} to={{ x: 26, y: 0 }} />
      </g>
    ),
    text: 'part of the search is handed over',
  },
];

/** A row for each worker: a bar while it searches, and an arrow for each hand-over. */
export function Timeline({ attempt: { peers } }: { attempt: Attempt }): ReactElement {
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const end = Math.max(1, decidingPeer(peers)?.time ?? 0);
  const bottom = Math.min(height - MARGIN.bottom, MARGIN.top + TALLEST_ROW * peers.length);
  const x = scaleLinear([0, end], [MARGIN.left, width - MARGIN.right]).clamp(true);
  const y = scaleBand([...peers.keys()], [MARGIN.top, bottom]).padding(0.35);
  const middle = (worker: number): number => (y(worker) ?? 0) + y.bandwidth() / 2;
  const spans = peers
    .flatMap((peer, worker) => peer.spans.map((span) => ({ ...span, worker })))
    .filter(({ start }) => start < end)
    .sort((a, b) => a.start - b.start);
  const handOvers = spans.flatMap(({ handOver, ...span }) => (handOver ? { ...span, ...handOver } : []));
  const labelEvery = Math.ceil(12 / y.step());
  return (
    <>
      <div className="chart timeline" ref={frame}>
        {width > 0 && (
          <svg data-picture="timeline" role="img" aria-label="Timeline of the workers">
            {peers.map(
              (_, worker) =>
                worker % labelEvery === 0 && (
                  <text key={worker} x={MARGIN.left - 8} y={middle(worker)} textAnchor="end">
                    {worker + 1}
                  </text>
                ),
            )}
            {x.ticks(5).map((tick) => (
              <g key={tick} className="tick" transform={`translate(${x(tick)},0)`}>
                <line y1={MARGIN.top} y2={bottom} />
                <text y={bottom + 9} textAnchor="middle">
                  {tick.toLocaleString('en', { notation: 'compact' })}
                </text>
              </g>
            ))}
            <text x={(MARGIN.left + width) / 2} y={bottom + 25} textAnchor="middle">
              solver steps, by worker
            </text>
            {spans.slice(0, MOST_SPANS).map(({ worker, start, end: until }, index) => (
              <rect
                key={index}
                className="span"
                style={workerColour(worker)}
                x={x(start)}
                width={Math.max(1, x(until) - x(start) - 0.5)}
                y={y(worker)}
                height={y.bandwidth()}
              />
            ))}
            {handOvers.slice(0, MOST_ARROWS).map(({ from, time, worker, start }, index) => {
              const [tail, head] = [
                { x: x(time), y: middle(from) },
                { x: x(start), y: middle(worker) - (Math.sign(worker - from) * y.bandwidth()) / 2 },
              ];
              return (
                <g key={index} className="hand-over">
                  <path d={`M${tail.x},${tail.y} L${head.x},${head.y}`} />
                  <Arrowhead from={tail} to={head} />
                </g>
              );
            })}
            <ChartKey x={MARGIN.left} y={bottom + MARGIN.bottom} entries={KEY} />
          </svg>
        )}
        <SavePicture />
      </div>
      {handOvers.length > MOST_ARROWS && (
        <p className="picture-note">
          Arrows show the first {MOST_ARROWS} hand-overs
          {spans.length > MOST_SPANS && `, and bars the first ${MOST_SPANS}`}.
        </p>
      )}
    </>
  );
}
