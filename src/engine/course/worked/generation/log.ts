// A search as the textbook's table: a row for each assignment, with all that follows from it.

import { firstGate } from '../../../circuit/circuit';
import { range } from '../../../support/lists';
import type { End } from '../logic';
import type { Algorithm, DeadEnd, Move } from './algorithm';
import type { Board, Implication } from './board';

export interface Row {
  /** A row that is `forced` has no alternative: the start, and FAN's last. */
  readonly kind: 'forced' | 'decision' | 'backtrack';
  readonly move: Move | null;
  /** How many decisions are in force before it. */
  readonly depth: number;
  /** The D-algorithm's cubes for this gate: a value for each input, then the output. */
  readonly cubes?: { readonly rows: readonly (readonly number[])[]; readonly chosen: number };
  readonly implied: readonly Implication[];
  /** Every net that is not as in the row before, with its value. */
  readonly changes: readonly (readonly [net: number, value: number])[];
  /** The gates that read what was assigned, and stay X. One that the move was meant for comes first. */
  readonly stillOpen: readonly number[];
  readonly dFrontier: readonly number[];
  readonly jFrontier: readonly number[];
  readonly observedAt?: End;
  readonly deadEnd: DeadEnd | null;
  /** The gate of a conflict. */
  readonly conflict: number;
}

export interface Search {
  readonly rows: readonly Row[];
  readonly verdict: 'test' | 'untestable' | 'aborted' | 'open';
  /** 0, 1 or X for each input, then for each flip-flop. */
  readonly test?: string;
  /** After an abort, if the production solver can tell. */
  readonly secondOpinion?: 'test' | 'untestable';
  readonly headlines: readonly number[];
}

export class Log {
  readonly rows: Row[] = [];
  private readonly shown: Uint8Array;

  constructor(
    readonly board: Board,
    readonly algorithm: Algorithm,
  ) {
    this.shown = new Uint8Array(board.circuit.netCount);
    this.make('forced', algorithm.opening?.(board) ?? null, 0);
  }

  /** Assigns, implies and writes the row. `among` are the alternatives of the move's decision. */
  make(kind: Row['kind'], move: Move | null, depth: number, among: readonly Move[] = []): void {
    const { board, algorithm, shown } = this;
    const cubes = move && move.gate >= 0 && algorithm.decidesCubes ? this.cubesOf(move, among) : undefined;
    board.implied = [];
    for (const setting of move?.assigned ?? []) board.assign(setting);
    algorithm.imply(board);
    const changes = [...board.logic.sources, ...board.logic.gates]
      .filter((net) => board.valueOf(net) !== shown[net])
      .map((net) => [net, (shown[net] = board.valueOf(net))] as const);
    const readers = move?.assigned.flatMap(({ net }) => board.readersOf(net)) ?? [];
    const meant = new Set([move?.gate, ...(move?.backtrace ?? []).map(({ net }) => net)]);
    this.rows.push({
      stillOpen: readers
        .filter((gate) => board.isOpen(gate))
        .sort((a, b) => Number(meant.has(b)) - Number(meant.has(a))),
      ...{ kind, move, depth, cubes, changes, implied: board.implied, conflict: board.conflict },
      ...{ dFrontier: board.dFrontier(), jFrontier: algorithm.jFrontier?.(board) ?? [] },
      ...{ observedAt: board.observedAt(), deadEnd: algorithm.deadEnd(board) },
    });
  }

  get isAtDeadEnd(): boolean {
    return this.rows[this.rows.length - 1].deadEnd !== null;
  }

  ended(verdict: Search['verdict']): Search {
    const { board, algorithm, rows } = this;
    const closing = verdict === 'test' && algorithm.closing?.(board);
    if (closing) this.make('forced', closing, rows[rows.length - 1].depth);
    const bits = range(firstGate(board.circuit)).map((net) => (board.isOpen(net) ? 'X' : board.bitOf(net)));
    const test = verdict === 'test' ? bits.join('') : undefined;
    return { rows, verdict, test, headlines: algorithm.headlines?.(board) ?? [] };
  }

  private cubesOf(move: Move, among: readonly Move[]): Row['cubes'] {
    const { board } = this;
    const ofGate = among.filter(({ gate }) => gate === move.gate);
    const rows = ofGate.map(({ gate, assigned }) => {
      const undo = board.saved();
      for (const setting of assigned) board.assign(setting);
      const row = [...board.inputsOf(gate), board.isOpen(gate) ? board.evaluate(gate) : board.valueOf(gate)];
      undo();
      return row;
    });
    return { rows, chosen: ofGate.indexOf(move) };
  }
}
