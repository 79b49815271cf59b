// An incremental clause-learning solver: first-UIP learning with minimisation, VSIDS, saved phases, Luby restarts,
// and clause deletion by glue.

import { withRoom } from '../support/arrays';
import { neverStop, type ShouldStop } from '../support/job';
import { Justification, type Options } from './justification';
import { IS_FALSE, LITERALS, NO_CLAUSE, Propagator, SIZE, UNSET } from './propagator';
import { VariableOrder } from './variable-order';

export type Answer = 'satisfiable' | 'unsatisfiable' | 'unknown';

const RESTART_UNIT = 64;

export class Solver extends Propagator {
  conflicts = 0;
  // By variable.
  private phases = new Uint8Array(0);
  private seen = new Uint8Array(0);
  private readonly order = new VariableOrder();
  private justification: Justification | null = null;
  private failed: Set<number> = new Set();

  constructor() {
    super();
    this.reset();
  }

  override reset(): void {
    this.conflicts = 0;
    this.justification = null;
    this.order.clear();
    super.reset();
  }

  override newLiteral(): number {
    const literal = super.newLiteral();
    const variable = literal >> 1;
    if (variable >= this.phases.length)
      [this.phases, this.seen] = [withRoom(this.phases, variable + 1), withRoom(this.seen, variable + 1)];
    this.phases[variable] = 1;
    this.order.addVariable();
    return literal;
  }

  /**
   * Until reset(), the search decides only on options, and ends once every true literal has one; what is then
   * unassigned counts as false. Needs a formula whose other clauses have at most one positive literal.
   */
  justifyWith(optionsOf: Options): void {
    this.justification = new Justification(optionsOf, this.order);
  }

  /** After an `unsatisfiable` answer: assumptions that are enough to make it so. */
  failedAssumptions(): ReadonlySet<number> {
    return this.failed;
  }

  /** Searches for a model in which all the assumptions hold, for at most `conflictLimit` more conflicts. */
  solve(
    assumptions: readonly number[] = [],
    conflictLimit = Infinity,
    shouldStop: ShouldStop = neverStop,
  ): Answer {
    const lastConflict = this.conflicts + conflictLimit;
    if (this.failed.size > 0) this.failed = new Set();
    for (let restart = 1; ; restart++) {
      this.undoTo(0);
      if (this.contradicted) return 'unsatisfiable';
      this.cleanUpIfDue();
      const answer = this.search(
        assumptions,
        Math.min(lastConflict, this.conflicts + RESTART_UNIT * luby(restart)),
      );
      if (answer !== 'unknown' || this.conflicts >= lastConflict || shouldStop()) return answer;
    }
  }

  private search(assumptions: readonly number[], lastConflict: number): Answer {
    for (;;) {
      const conflict = this.propagate();
      if (conflict !== NO_CLAUSE) {
        this.contradicted = this.levelStarts.length === 0;
        if (this.contradicted) return 'unsatisfiable';
        this.learnFrom(conflict);
        if (++this.conflicts >= lastConflict) return 'unknown';
        continue;
      }
      // Assumption i is decided at level i + 1, even if it holds already.
      const level = this.levelStarts.length;
      this.justification?.returnTo(level);
      const literal = level < assumptions.length ? assumptions[level] : this.pickLiteral();
      if (literal < 0) return 'satisfiable';
      if (this.values[literal] === IS_FALSE) {
        this.failed = this.assumptionsAgainst(literal);
        return 'unsatisfiable';
      }
      this.justification?.descend();
      this.levelStarts.push(this.trailEnd);
      if (this.values[literal] === UNSET) this.assign(literal, NO_CLAUSE);
    }
  }

  private assumptionsAgainst(assumption: number): Set<number> {
    const { arena, seen, trail, reasons, levels } = this;
    const failed = new Set([assumption]);
    seen[assumption >> 1] = Number(levels[assumption >> 1] > 0);
    for (let at = this.trailEnd - 1; at >= (this.levelStarts[0] ?? this.trailEnd); at--) {
      const variable = trail[at] >> 1;
      if (!seen[variable]) continue;
      const reason = reasons[variable];
      if (reason === NO_CLAUSE) failed.add(trail[at]);
      else
        for (let index = reason + LITERALS, end = index + arena[reason + SIZE]; index < end; index++)
          if (levels[arena[index] >> 1] > 0) seen[arena[index] >> 1] = 1;
      seen[variable] = 0;
    }
    return failed;
  }

  private pickLiteral(): number {
    if (this.justification) return this.justification.pick(this.trail, this.trailEnd, this.values);
    for (let variable = this.order.take(); variable >= 0; variable = this.order.take()) {
      if (this.values[2 * variable] === UNSET) return 2 * variable + this.phases[variable];
    }
    return -1;
  }

  protected onUndone(literal: number): void {
    this.phases[literal >> 1] = literal & 1;
    this.order.insert(literal >> 1);
  }

  /** Resolves back to the first unique implication point, learns that clause, and jumps to where it is unit. */
  private learnFrom(conflict: number): void {
    const { arena, seen, levels, reasons, trail } = this;
    const earlier: number[] = [];
    let pivot = -1;
    for (let clause = conflict, open = 0, at = this.trailEnd; ; clause = reasons[pivot >> 1]) {
      for (let index = clause + LITERALS, end = index + arena[clause + SIZE]; index < end; index++) {
        const variable = arena[index] >> 1;
        if (arena[index] === pivot || seen[variable] || levels[variable] === 0) continue;
        seen[variable] = 1;
        this.order.bump(variable);
        if (levels[variable] === this.levelStarts.length) open++;
        else earlier.push(arena[index]);
      }
      do pivot = trail[--at];
      while (!seen[pivot >> 1]);
      seen[pivot >> 1] = 0;
      if (--open === 0) break;
    }

    const learnt = earlier.filter((literal) => !this.isImpliedBySeen(literal >> 1));
    for (const literal of earlier) seen[literal >> 1] = 0;
    learnt.sort((a, b) => levels[b >> 1] - levels[a >> 1]);
    const glue =
      1 +
      learnt.reduce(
        (count, literal, index) =>
          count + Number(index === 0 || levels[literal >> 1] !== levels[learnt[index - 1] >> 1]),
        0,
      );
    this.order.decay();
    this.undoTo(learnt.length > 0 ? levels[learnt[0] >> 1] : 0);
    if (learnt.length === 0) return this.assign(pivot ^ 1, NO_CLAUSE);
    const clause = this.reserve(learnt.length + 1);
    this.arena[clause + LITERALS] = pivot ^ 1;
    this.arena.set(learnt, clause + LITERALS + 1);
    this.commit(clause, learnt.length + 1, glue);
    this.assign(pivot ^ 1, clause);
  }

  private isImpliedBySeen(variable: number): boolean {
    const { arena } = this;
    const reason = this.reasons[variable];
    if (reason === NO_CLAUSE) return false;
    for (let index = reason + LITERALS, end = index + arena[reason + SIZE]; index < end; index++) {
      if (!this.seen[arena[index] >> 1] && this.levels[arena[index] >> 1] > 0) return false;
    }
    return true;
  }
}

/** 1, 1, 2, 1, 1, 2, 4, … */
function luby(index: number): number {
  for (let rest = index; ; rest -= (1 << (31 - Math.clz32(rest))) - 1) {
    if ((rest & (rest + 1)) === 0) return (rest + 1) / 2;
  }
}
