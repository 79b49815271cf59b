// Which states and arrows a state diagram shows, and the same as a graph for ELK.

import type { ElkNode } from 'elkjs/lib/elk-api';
import { ANY_STATE, transitionsFrom, type StateTable } from '../../engine/fsm/state-table';
import { range, sum } from '../../engine/support/lists';
import { labelWidth, shortened } from '../kit/text';

export const STATE_HEIGHT = 26;
/** Larger tables show their rows only as tooltips. */
const MOST_LABELLED_ROWS = 8;
/** A larger machine shows its usable self-loops, and their neighbours up to FEW_STATES. */
const MOST_STATES = 20;
const FEW_STATES = 7;
/** In a crowded diagram, the arrows into a state that many others lead to would bury the rest. */
const MOST_ARROWS = 20;
const MOST_ARROWS_IN = 7;

interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly rows: readonly string[];
}

export interface StateGraph {
  readonly states: readonly number[];
  readonly arrows: readonly Arrow[];
  /** By state, the rows of its self-loop. */
  readonly loops: readonly (readonly string[])[];
  /** The states whose incoming arrows are left out. */
  readonly hubs: readonly number[];
  readonly isLabelled: boolean;
  readonly elk: ElkNode;
}

function arrowsOf(table: StateTable): Arrow[] {
  return table.stateNames.flatMap((_, from) => {
    const rows = transitionsFrom(table, from).filter(({ to }) => to !== ANY_STATE);
    return [...new Set(rows.map(({ to }) => to))].map((to) => ({
      from,
      to,
      rows: rows.filter((row) => row.to === to).map(({ inputs, outputs }) => `${inputs}/${outputs}`),
    }));
  });
}

function shownStates(
  table: StateTable,
  arrows: readonly Arrow[],
  shares: readonly (number | null)[],
): number[] {
  const all = range(table.stateNames.length);
  if (all.length <= MOST_STATES) return all;
  const shown = new Set([table.reset, ...all.filter((state) => shares[state] !== null)]);
  for (const state of shown)
    for (const { from, to } of arrows) if (from === state && shown.size < FEW_STATES) shown.add(to);
  return [...shown];
}

export function stateGraph(table: StateTable, shares: readonly (number | null)[]): StateGraph {
  const every = arrowsOf(table);
  const states = shownStates(table, every, shares);
  const moves = every.filter(({ from, to }) => from !== to && states.includes(from) && states.includes(to));
  const hubs = states.filter(
    (state) => moves.length > MOST_ARROWS && moves.filter(({ to }) => to === state).length > MOST_ARROWS_IN,
  );
  const arrows = moves.filter(({ from, to }) => !hubs.includes(to) || from === table.reset);
  const loops = table.stateNames.map(
    (_, state) => every.find(({ from, to }) => from === state && to === state)?.rows ?? [],
  );
  const isLabelled = sum(every.map(({ rows }) => rows.length)) <= MOST_LABELLED_ROWS;
  const loopWidth = (state: number): number =>
    loops[state].length === 0 ? 0 : 30 + Math.max(40, isLabelled ? labelWidth(loops[state].join(', ')) : 0);
  const elk = {
    id: 'states',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': 'DOWN',
      'elk.edgeRouting': 'POLYLINE',
      'elk.padding': '[top=6,left=12,bottom=6,right=6]',
      'elk.spacing.edgeEdge': '6',
      'elk.layered.spacing.nodeNodeBetweenLayers': isLabelled ? '30' : '22',
      'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
    },
    children: states.map((state) => ({
      id: `state${state}`,
      width: Math.max(48, labelWidth(shortened(table.stateNames[state])) + 24),
      height: STATE_HEIGHT,
      // An empty label keeps the room for the self-loop.
      labels: [
        {
          text: ' ',
          width: loopWidth(state),
          height: STATE_HEIGHT,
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
  return { states, arrows, loops, hubs, isLabelled, elk };
}
