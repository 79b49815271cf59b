// Your move: the student makes the decisions, and any that the algorithm could make counts.

import type { Circuit } from '../../../circuit/circuit';
import type { Fault } from '../../../circuit/faults';
import type { AlgorithmName } from '../../../formats/documents/worked-place';
import { listed } from '../../../support/words';
import type { Refusal } from '../logic';
import { isSameCube, type Move } from './algorithm';
import type { Log, Search } from './log';
import { BACKTRACK, moveText, splitMoves } from './moves';
import { startLog } from './search';
import { readMove, whyNotAsClaimed } from './written-move';

export interface Game extends Search {
  /** How many of the moves were valid, and why the next is not. */
  readonly validCount: number;
  readonly objection?: string;
  /** What the algorithm would do now, as a move. */
  readonly suggestion?: string;
  /** After a backtrack to a decision with several cubes left: the row whose values hold again, and how many. */
  readonly resumed?: { readonly row: number; readonly left: number };
}

interface Decision {
  readonly undo: () => void;
  /** The row that it was made after. */
  readonly row: number;
  readonly all: readonly Move[];
  untried: readonly Move[];
}

class Referee {
  verdict: Search['verdict'] = 'open';
  /** The decision whose next cube the student must pick. */
  resumed: Decision | null = null;
  private readonly decisions: Decision[] = [];

  constructor(private readonly log: Log) {
    this.noticeTest();
  }

  /** Returns why the move is not valid, or makes it. */
  play(text: string): string | undefined {
    const { board, algorithm, rows } = this.log;
    if (this.verdict !== 'open') return 'The search is over.';
    if (text === BACKTRACK) return this.backtrack();
    if (this.isStuck())
      return 'No further assignment can give a test from here. Look at the fault’s line and at the D-frontier.';
    const written = readMove(board, text);
    if (typeof written === 'string') return written;
    const judged = algorithm.judge(board, written.cube);
    if (typeof judged === 'string') return judged;
    const mistake = whyNotAsClaimed(board, algorithm, judged[0], written.claims);
    if (mistake) return mistake;
    if (!this.resumed) {
      this.decisions.push({ undo: board.saved(), row: rows.length - 1, all: judged, untried: judged });
      return void this.make('decision', judged[0]);
    }
    const isMeant = ({ assigned }: Move): boolean => isSameCube(assigned, judged[0].assigned);
    const move = this.resumed.untried.find(isMeant);
    if (move) return void this.make('backtrack', move);
    return this.resumed.all.some(isMeant)
      ? 'That cube has been tried here, and led to no test.'
      : `The decision that is taken back was about ${board.circuit.names[this.resumed.all[0].gate]}. Try its other cubes first.`;
  }

  suggestion(): string | undefined {
    const { board, algorithm } = this.log;
    if (this.verdict !== 'open') return undefined;
    if (this.isStuck()) return BACKTRACK;
    return moveText(board.circuit, (this.resumed?.untried ?? algorithm.choices(board))[0].assigned);
  }

  private isStuck(): boolean {
    return !this.resumed && this.log.isAtDeadEnd;
  }

  private backtrack(): string | undefined {
    const { board } = this.log;
    const names = (nets: readonly number[]): string => listed(nets.map((net) => board.circuit.names[net]));
    if (!this.isStuck()) {
      if (this.resumed) return 'This decision still has cubes that were not tried.';
      if (board.isOpen(board.site.net))
        return `This is no dead end: ${names([board.site.net])} is still X, so the fault may yet be excited.`;
      if (board.observedAt())
        return 'This is no dead end: the effect is at an output, and nothing conflicts.';
      return `This is no dead end: the D-frontier has ${names(board.dFrontier())}.`;
    }
    while (this.decisions.at(-1)?.untried.length === 0) this.decisions.pop();
    const last = this.decisions.at(-1);
    if (!last) return void (this.verdict = 'untestable');
    last.undo();
    if (last.untried.length === 1) this.make('backtrack', last.untried[0]);
    else this.resumed = last;
    return undefined;
  }

  private make(kind: 'decision' | 'backtrack', move: Move): void {
    const decision = this.decisions[this.decisions.length - 1];
    decision.untried = decision.untried.filter(({ assigned }) => !isSameCube(assigned, move.assigned));
    this.resumed = null;
    this.log.make(kind, move, this.decisions.length - 1, decision.all);
    this.noticeTest();
  }

  private noticeTest(): void {
    const { board, algorithm, isAtDeadEnd } = this.log;
    if (!isAtDeadEnd && algorithm.isDone(board)) this.verdict = 'test';
  }
}

/** Plays the moves up to the first that is not valid. */
export function playMoves(
  circuit: Circuit,
  fault: Fault,
  name: AlgorithmName,
  moves: string,
): Game | Refusal {
  const log = startLog(circuit, fault, name);
  if ('refusal' in log) return log;
  const referee = new Referee(log);
  let [validCount, objection]: [number, string?] = [0];
  for (const move of splitMoves(moves)) {
    if ((objection = referee.play(move))) break;
    validCount++;
  }
  const { verdict, resumed } = referee;
  return {
    ...{ validCount, objection, suggestion: referee.suggestion(), ...log.ended(verdict) },
    resumed: resumed ? { row: resumed.row, left: resumed.untried.length } : undefined,
  };
}
