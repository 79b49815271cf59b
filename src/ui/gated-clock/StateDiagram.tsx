import type { ElkNode } from 'elkjs/lib/elk-api';
import { useMemo, type ReactElement } from 'react';
import { ANY_STATE, transitionsFrom, type StateTable } from '../../engine/fsm/state-table';
import { range } from '../../engine/support/lists';
import { listed, percent } from '../../engine/support/words';
import { useLayouts } from '../../state/workspace/computed';
import { Arrowhead, Link } from '../pictures/s-graph/NodeLink';
import { boxOf, routeOf, sizeOf } from '../kit/elk-geometry';
import { Awaiting, Pane } from '../kit/panels';
import { classes, labelWidth, shortened } from '../kit/text';
import { Viewport } from '../kit/Viewport';
import '../pictures/diagrams.css';
import '../pictures/s-graph/s-graph.css';

const HEIGHT = 30;
/** Larger tables show their rows only as tooltips. */
const MOST_LABELLED_ROWS = 12;
/** In a crowded diagram, the arrows into a state that many others lead to would bury the rest. */
const MOST_ARROWS = 20;
const MOST_ARROWS_IN = 7;

interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly rows: readonly string[];
}

interface Diagram {
  readonly arrows: readonly Arrow[];
  readonly loops: readonly (readonly string[])[];
  /** The states whose incoming arrows are left out. */
  readonly hubs: readonly number[];
  readonly isLabelled: boolean;
  readonly elk: ElkNode;
}

function diagramOf(table: StateTable): Diagram {
  const states = range(table.stateNames.length);
  const every = states.flatMap((from) => {
    const rows = transitionsFrom(table, from).filter(({ to }) => to !== ANY_STATE);
    return [...new Set(rows.map(({ to }) => to))].map((to) => ({
      from,
      to,
      rows: rows.filter((row) => row.to === to).map(({ inputs, outputs }) => `${inputs}/${outputs}`),
    }));
  });
  const moves = every.filter(({ from, to }) => from !== to);
  const hubs = states.filter(
    (state) => moves.length > MOST_ARROWS && moves.filter(({ to }) => to === state).length > MOST_ARROWS_IN,
  );
  const arrows = moves.filter(({ from, to }) => !hubs.includes(to) || from === table.reset);
  const loops = states.map(
    (state) => every.find(({ from, to }) => from === state && to === state)?.rows ?? [],
  );
  const isLabelled = table.transitions.length <= MOST_LABELLED_ROWS;
  const loopWidth = (state: number): number =>
    loops[state].length === 0 ? 0 : 30 + Math.max(40, isLabelled ? labelWidth(loops[state].join(', ')) : 0);
  const elk = {
    id: 'states',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': 'DOWN',
      'elk.edgeRouting': 'POLYLINE',
      'elk.padding': '[top=12,left=24,bottom=24,right=12]',
      'elk.spacing.edgeEdge': '6',
      'elk.layered.spacing.nodeNodeBetweenLayers': '30',
      'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
    },
    children: states.map((state) => ({
      id: `state${state}`,
      width: Math.max(48, labelWidth(shortened(table.stateNames[state])) + 24),
      height: HEIGHT,
      // An empty label keeps the room for the self-loop.
      labels: [
        {
          text: ' ',
          width: loopWidth(state),
          height: HEIGHT,
          layoutOptions: { 'elk.nodeLabels.placement': 'OUTSIDE V_CENTER H_RIGHT' },
        },
      ],
    })),
    edges: arrows.map(({ from, to, rows }, index) => ({
      id: `arrow${index}`,
      sources: [`state${from}`],
      targets: [`state${to}`],
      labels: isLabelled
        ? [{ text: rows.join(', '), width: labelWidth(rows.join(', ')) + 8, height: 14 }]
        : [],
    })),
  };
  return { arrows, loops, hubs, isLabelled, elk };
}

interface Props {
  readonly table: StateTable;
  /** By state, the share of cycles that its self-loop could stop. */
  readonly shares: readonly (number | null)[];
  readonly chosen: readonly number[];
  readonly onToggle: (state: number) => void;
}

export function StateDiagram({ table, shares, chosen, onToggle }: Props): ReactElement {
  const diagrams = useMemo(() => [diagramOf(table)], [table]);
  const layouts = useLayouts(diagrams);
  const layout = layouts.value?.[0];
  if (!layout) return <Awaiting computed={layouts} doing="Drawing the state diagram" />;
  const [{ arrows, loops, hubs, isLabelled }] = diagrams;
  const names = table.stateNames;
  const likeliest = shares.indexOf(Math.max(...shares.map((share) => share ?? 0)));
  return (
    <Pane
      label="State diagram"
      tools={<span className="muted">Click a self-loop to stop the clock on it</span>}
    >
      <Viewport
        label="State diagram drawing"
        content={sizeOf(layout)}
        focus={boxOf(layout, likeliest < 0 ? table.reset : likeliest)}
        legibleScale={0.6}
      >
        <g className="s-graph state-diagram">
          {arrows.map(({ from, to, rows }, index) => {
            const label = layout.edges?.[index].labels?.[0];
            return (
              <g key={index}>
                <title>{`${names[from]} to ${names[to]}: ${listed(rows)}`}</title>
                <Link route={routeOf(layout.edges?.[index])} className="" />
                {label && (
                  <text className="rows" x={(label.x ?? 0) + 4} y={(label.y ?? 0) + 7}>
                    {label.text}
                  </text>
                )}
              </g>
            );
          })}
          {names.map((name, state) => {
            const { x, y, width } = boxOf(layout, state);
            const share = shares[state];
            return (
              <g
                key={state}
                className={classes('state', state === table.reset && 'reset')}
                transform={`translate(${x},${y})`}
              >
                {loops[state].length > 0 && (
                  <g
                    className={classes('loop', share !== null && 'usable')}
                    transform={`translate(${width},${HEIGHT / 2})`}
                    {...(share !== null && {
                      role: 'checkbox',
                      tabIndex: 0,
                      'aria-checked': chosen.includes(state),
                      'aria-label': `Self-loop of ${name}`,
                      onClick: () => onToggle(state),
                    })}
                    onKeyDown={({ key }) => [' ', 'Enter'].includes(key) && onToggle(state)}
                  >
                    <title>{`${listed(loops[state])}. ${share === null ? 'Not usable: it is never taken with the outputs unchanged.' : `It can stop ${percent(share, 1)} of the cycles.`}`}</title>
                    <rect className="hit" y={-HEIGHT / 2} width={68} height={HEIGHT} rx={6} />
                    <path className="arc" d="M-3,-8 C30,-26 30,26 0,9" />
                    <Arrowhead from={{ x: 8, y: 13 }} to={{ x: -3, y: 8 }} />
                    {isLabelled && (
                      <text className="rows" x={28} y={-7}>
                        {loops[state].join(', ')}
                      </text>
                    )}
                    <text className="share" x={28} y={isLabelled ? 7 : 0}>
                      {share === null ? '' : percent(share, 1)}
                    </text>
                  </g>
                )}
                <title>{state === table.reset ? `${name}, the reset state` : name}</title>
                <rect className="body" width={width} height={HEIGHT} rx={HEIGHT / 2} />
                {state === table.reset && (
                  <rect
                    className="body"
                    x={3}
                    y={3}
                    width={width - 6}
                    height={HEIGHT - 6}
                    rx={HEIGHT / 2 - 3}
                  />
                )}
                <text x={width / 2} y={HEIGHT / 2} textAnchor="middle">
                  {shortened(name)}
                </text>
              </g>
            );
          })}
        </g>
      </Viewport>
      {hubs.length > 0 && (
        <p className="picture-note">
          The many arrows into{' '}
          {listed(
            hubs.map((state) => names[state]),
            3,
          )}{' '}
          are left out.
        </p>
      )}
      {isLabelled && (
        <p className="picture-note">{`${table.inputNames.join(', ')} / ${table.outputNames.join(', ')}`}</p>
      )}
    </Pane>
  );
}
