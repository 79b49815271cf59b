import { useMemo, type ReactElement } from 'react';
import type { StateTable } from '../../engine/fsm/state-table';
import { listed, percent } from '../../engine/support/words';
import { useLayouts } from '../../state/workspace/computed';
import { Arrowhead, Link } from '../pictures/s-graph/NodeLink';
import { boxOf, routeOf, sizeOf } from '../kit/elk-geometry';
import { Awaiting, Pane } from '../kit/panels';
import { classes, shortened } from '../kit/text';
import { Viewport } from '../kit/Viewport';
import { STATE_HEIGHT as HEIGHT, stateGraph } from './state-graph';
import '../pictures/diagrams.css';
import '../pictures/s-graph/s-graph.css';

interface Props {
  readonly table: StateTable;
  /** By state, the share of cycles that its self-loop could stop. */
  readonly shares: readonly (number | null)[];
  readonly chosen: readonly number[];
  readonly onToggle: (state: number) => void;
}

export function StateDiagram({ table, shares, chosen, onToggle }: Props): ReactElement {
  const diagrams = useMemo(() => [stateGraph(table, shares)], [table, shares]);
  const layouts = useLayouts(diagrams);
  const layout = layouts.value?.[0];
  if (!layout) return <Awaiting computed={layouts} doing="Drawing the state diagram" />;
  const [{ states, arrows, loops, hubs, isLabelled }] = diagrams;
  const names = table.stateNames;
  const likeliest = shares.indexOf(Math.max(...shares.map((share) => share ?? 0)));
  return (
    <Pane label="State diagram" tools={<span className="muted">Click a self-loop</span>}>
      <Viewport
        label="State diagram drawing"
        content={sizeOf(layout)}
        focus={boxOf(layout, states.indexOf(likeliest < 0 ? table.reset : likeliest))}
        outline={states.map((_, place) => boxOf(layout, place))}
        legibleScale={0.92}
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
          {states.map((state, place) => {
            const { x, y, width } = boxOf(layout, place);
            const [name, share] = [names[state], shares[state]];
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
      {states.length < names.length && (
        <p className="picture-note">
          {states.length} of {names.length} states are shown, with every usable self-loop.
        </p>
      )}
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
