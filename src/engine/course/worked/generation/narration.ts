// A search in words: the cells of the textbook's table, and a sentence for each row.

import { valueName } from '../../../atpg/podem/values';
import { firstGate, STEM, type Circuit } from '../../../circuit/circuit';
import { faultName, siteOf, type Fault } from '../../../circuit/faults';
import type { AlgorithmName } from '../../../formats/documents/worked-place';
import { counted, listed } from '../../../support/words';
import { endName } from '../logic';
import type { DeadEnd, Move } from './algorithm';
import type { Setting } from './board';
import type { Row, Search } from './log';
import { effortOf } from './reading';

export const ALGORITHM_LABELS: Readonly<Record<AlgorithmName, string>> = {
  podem: 'PODEM',
  d: 'D-algorithm',
  fan: 'FAN',
};

export type Phase = Move['purpose'] | 'backtrack' | 'end';

/** Each algorithm in a few lines, by the phase that a row is in. */
export const OUTLINES: Readonly<Record<AlgorithmName, Partial<Record<Phase, string>>>> = {
  podem: {
    excite: 'Aim to excite the fault; trace back to an input, set it, and simulate.',
    propagate: 'Then aim to open a gate of the D-frontier, in the same way.',
    backtrack: 'With no X-path left, flip the last input that has an untried value.',
    end: 'Stop when an output has D or D̄.',
  },
  d: {
    excite: 'Pick a primitive D-cube of the fault.',
    propagate: 'Drive D through a gate of the D-frontier, until an output has it.',
    justify: 'Justify each gate of the J-frontier with a singular cube.',
    backtrack: 'On a conflict, take the last untried cube.',
    end: 'Stop when the J-frontier is empty.',
  },
  fan: {
    excite: 'Set the fault’s line. Always imply both ways, and open unavoidable gates.',
    propagate: 'Trace all objectives back at once; decide a stem or a headline.',
    justify: 'With D at an output, go on until the bound lines are justified.',
    backtrack: 'On a conflict, flip the last decision.',
    headlines: 'Justify the headlines, which cannot fail.',
  },
};

export const DEAD_END_LABELS: Readonly<Record<DeadEnd, string>> = {
  conflict: 'conflict',
  unexcited: 'not excited',
  'no-frontier': 'D is lost',
  'no-path': 'no X-path',
};

export const SECOND_OPINIONS = {
  test: 'The SAT solver finds a test',
  untestable: 'The SAT solver proves it redundant',
} as const;

const AIMS: Readonly<Record<Move['purpose'], string>> = {
  excite: 'excite',
  propagate: 'drive through',
  justify: 'justify',
  headlines: 'justify headlines',
};

export function phaseOf({ kind, move }: Row): Phase {
  return kind === 'backtrack' ? 'backtrack' : (move?.purpose ?? 'excite');
}

export interface Cells {
  readonly objective: readonly string[];
  readonly assignment: readonly string[];
  readonly implications: readonly string[];
  readonly dFrontier: readonly string[];
  readonly jFrontier: readonly string[];
  readonly outcome: string;
}

/** Tells the rows of one search. */
export class Narrator {
  constructor(
    private readonly circuit: Circuit,
    private readonly fault: Fault,
    private readonly name: AlgorithmName,
  ) {}

  cells(row: Row): Cells {
    const { names } = this.circuit;
    const { move, implied, deadEnd, observedAt } = row;
    const aim =
      move &&
      `${AIMS[move.purpose]}${move.gate >= 0 && move.purpose !== 'excite' ? ` ${names[move.gate]}` : ''}`;
    const isFlip = row.kind === 'backtrack' && this.name !== 'd';
    const ending = observedAt ? `at ${endName(this.circuit, observedAt)}` : '';
    return {
      objective: isFlip
        ? ['backtrack']
        : (move?.objectives?.map((each) => this.told(each, '=')) ?? [aim ?? 'start']),
      assignment: move?.assigned.map((each) => `${names[each.net]}=${this.shown(each)}`) ?? [],
      implications: implied.map(
        ({ net, value, by }) => `${by === 'forward' ? '' : '←'}${names[net]}=${valueName(value)}`,
      ),
      ...{
        dFrontier: row.dFrontier.map((net) => names[net]),
        jFrontier: row.jFrontier.map((net) => names[net]),
      },
      outcome:
        deadEnd === 'conflict'
          ? `conflict at ${names[row.conflict]}`
          : deadEnd
            ? DEAD_END_LABELS[deadEnd]
            : ending && `effect ${ending}`,
    };
  }

  sentence(row: Row): string {
    return [this.action(row), this.consequence(row), this.outcome(row)].filter(Boolean).join(' ');
  }

  ending({ rows, verdict, secondOpinion, test = '' }: Search): string {
    const { decisions, backtracks } = effortOf(rows);
    const [fault, effort] = [
      faultName(this.circuit, this.fault),
      `${counted(decisions, 'decision')} and ${counted(backtracks, 'backtrack')}`,
    ];
    if (verdict === 'untestable')
      return `No alternative is left, after ${effort}. That proves that ${fault} has no test: it is redundant.`;
    if (verdict !== 'test')
      return `The search gives up after ${effort}, with neither a test nor a proof.${secondOpinion ? ` ${SECOND_OPINIONS[secondOpinion]}.` : ''}`;
    const set = [...test].flatMap((bit, net) => (bit === 'X' ? [] : this.told({ net, bit: Number(bit) })));
    const rest = set.length < firstGate(this.circuit) ? ' The other inputs do not matter.' : '';
    return `A test for ${fault}, after ${effort}: ${listed(set, 8) || 'any vector'}.${rest}`;
  }

  private told({ net, bit }: Setting, sign = ' = '): string {
    return `${this.circuit.names[net]}${sign}${bit}`;
  }

  /** A stem that is set against its own fault has D or D̄. */
  private shown({ net, bit }: Setting): string {
    const site = siteOf(this.circuit, this.fault);
    return site.pin === STEM && site.net === net && bit !== site.stuck ? ['D̄', 'D'][bit] : String(bit);
  }

  private action({ kind, move, cubes }: Row): string {
    const { names } = this.circuit;
    if (!move)
      return `Every line is X. To excite ${faultName(this.circuit, this.fault)}, ${names[siteOf(this.circuit, this.fault).net]} must be ${1 - (this.fault & 1)}.`;
    const { purpose, gate, assigned, objectives = [], backtrace = [] } = move;
    const settings = listed(
      assigned.map((each) => `${names[each.net]} = ${this.shown(each)}`),
      4,
    );
    if (purpose === 'headlines')
      return `Only headlines are left. Their trees share no line, so ${settings} ${assigned.length > 1 ? 'justify' : 'justifies'} them without a search.`;
    if (kind === 'forced') return `FAN sets the fault’s line at once: ${settings}.`;
    if (this.name === 'd') {
      const choice = cubes && cubes.rows.length > 1 ? `, one of ${cubes.rows.length}` : '';
      const cube = {
        excite: gate < 0 ? 'Excite the fault' : `A primitive D-cube of the fault${choice}`,
        propagate: `Drive the effect through ${names[gate]} with a propagation D-cube${choice}`,
        justify: `Justify ${names[gate]} with a singular cube${choice}`,
      }[purpose];
      return `${kind === 'backtrack' ? 'Backtrack. ' : ''}${cube}: ${settings}.`;
    }
    if (kind === 'backtrack') return `Backtrack to the last decision with an untried value: ${settings}.`;
    const aims = listed(
      objectives.map((each) => this.told(each)),
      3,
    );
    if (this.name === 'podem')
      return `The objective is ${aims}, to ${gate < 0 ? 'excite the fault' : `let the effect through ${names[gate]}`}. ${backtrace.length > 1 ? `The backtrace ends at ${settings}.` : 'That is an input, so it is set.'}`;
    const [zeros, ones] = backtrace.find(({ net }) => net === assigned[0].net)?.counts ?? [0, 0];
    const asked =
      zeros > 0 && ones > 0
        ? `stops at ${names[assigned[0].net]}, with ${counted(zeros, 'request')} for 0 and ${ones} for 1`
        : `picks the headline ${names[assigned[0].net]}, with ${counted(zeros + ones, 'request')}`;
    return `The multiple backtrace from ${aims} ${asked}. So ${settings}.`;
  }

  private consequence({ move, implied }: Row): string {
    const { names } = this.circuit;
    const told = (some: Row['implied']): string =>
      listed(
        some.map(({ net, value }) => `${names[net]} = ${valueName(value)}`),
        3,
      );
    const [opened, others] = [true, false].map((isOpened) =>
      implied.filter(({ by }) => (by === 'sensitization') === isOpened),
    );
    const gates = listed([...new Set(opened.map(({ gate }) => names[gate]))], 3);
    if (implied.length === 0) return move && move.purpose !== 'headlines' ? 'That implies nothing.' : '';
    return [
      opened.length > 0 &&
        `Every path goes through ${gates}, which forces ${told(opened)}: unique sensitization.`,
      others.length > 0 &&
        `That implies ${others.length <= 3 ? told(others) : counted(others.length, 'value')}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  private outcome({ deadEnd, conflict, observedAt, jFrontier }: Row): string {
    const { names } = this.circuit;
    if (deadEnd === 'conflict')
      return `But the inputs of ${names[conflict]} cannot give the value that it needs: a conflict.`;
    if (deadEnd === 'unexcited') return 'The fault’s line now has its stuck value: a dead end.';
    if (deadEnd === 'no-frontier') return 'The D-frontier is empty: a dead end.';
    if (deadEnd === 'no-path') return 'No X-path leads from the D-frontier to an output: a dead end.';
    if (!observedAt) return '';
    return `The effect is at ${endName(this.circuit, observedAt)}${jFrontier.length > 0 ? `, with ${counted(jFrontier.length, 'gate')} to justify` : ''}.`;
  }
}
