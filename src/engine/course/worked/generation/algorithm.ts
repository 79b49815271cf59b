// What PODEM, the D-algorithm and FAN have in common: each is a search that decides, implies, and backtracks.

import type { Board, Cube, Setting } from './board';

/** How often a net was asked to be 0 and 1 on the way back from the objectives. */
export interface Demand {
  readonly net: number;
  readonly counts: readonly [zeros: number, ones: number];
}

export interface Move {
  readonly purpose: 'excite' | 'propagate' | 'justify' | 'headlines';
  /** The gate that it serves, or −1. */
  readonly gate: number;
  readonly assigned: Cube;
  /** For PODEM and FAN. */
  readonly objectives?: readonly Setting[];
  readonly backtrace?: readonly Demand[];
}

export type DeadEnd = 'conflict' | 'unexcited' | 'no-frontier' | 'no-path';

export interface Algorithm {
  /** Whether a decision is a cube of one gate, and not the value of one line. */
  readonly decidesCubes?: boolean;
  /** What is assigned before any decision. */
  opening?(board: Board): Move | null;
  imply(board: Board): void;
  deadEnd(board: Board): DeadEnd | null;
  isDone(board: Board): boolean;
  /** The alternatives of the next decision, in the order in which they are tried. */
  choices(board: Board): Move[];
  /** The alternatives of a decision that a student has made, theirs first; or why the algorithm cannot make it. */
  judge(board: Board, assigned: Cube): Move[] | string;
  /** What is left to assign once the search is done. */
  closing?(board: Board): Move | null;
  /** The J-frontier, if the algorithm has one, and the headlines. */
  jFrontier?(board: Board): number[];
  headlines?(board: Board): number[];
}

/** The dead ends that every algorithm knows, and with `checksPaths` the lack of an X-path. */
export function deadEndOf(board: Board, checksPaths: boolean): DeadEnd | null {
  const { net, stuck } = board.site;
  if (board.conflict >= 0) return 'conflict';
  if (board.isOpen(net) || board.observedAt()) return null;
  if (board.bitOf(net) === stuck) return 'unexcited';
  const frontier = board.dFrontier();
  if (frontier.length === 0) return 'no-frontier';
  return checksPaths && !frontier.some((gate) => board.xPath(gate)) ? 'no-path' : null;
}

export function excitation({ site }: Board): Setting {
  return { net: site.net, bit: site.stuck ^ 1 };
}

/** A decision on one net: this value, and then the other. */
export function bothValues(move: Move): Move[] {
  const { purpose, gate, assigned } = move;
  return [move, { purpose, gate, assigned: assigned.map(({ net, bit }) => ({ net, bit: bit ^ 1 })) }];
}

export function isSameCube(a: Cube, b: Cube): boolean {
  return (
    a.length === b.length &&
    a.every(({ net, bit }) => b.some((other) => other.net === net && other.bit === bit))
  );
}
