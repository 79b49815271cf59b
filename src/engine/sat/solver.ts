// An incremental clause-learning solver: two watched literals, first-UIP learning with minimisation, VSIDS,
// saved phases, Luby restarts, and clause deletion by glue. Everything lives in flat arrays that reset() keeps,
// because test generation builds thousands of small formulas.

import { withRoom } from '../support/arrays';
import { neverStop, type ShouldStop } from '../support/job';
import { TRUE, type ClauseSink } from './cnf';
import { VariableOrder } from './variable-order';

export type Answer = 'satisfiable' | 'unsatisfiable' | 'unknown';

/** The literals of which one must be true if this positive one is. A clause must say so too. */
export type Options = (literal: number) => readonly number[] | undefined;

/** A clause in the arena. Its first two literals are watched, and each links to the next clause that watches it. */
const SIZE = 0;
const GLUE = 1;
const NEXT = 2;
const LITERALS = 4;
const NO_CLAUSE = -1;

const UNSET = 0;
const IS_TRUE = 1;
const IS_FALSE = 2;

const RESTART_UNIT = 64;
const FIRST_CLEAN_UP = 2000;
/** Original clauses have glue 0. Learnt ones up to this glue are kept too. */
const LASTING_GLUE = 2;

export class Solver implements ClauseSink {
  conflicts = 0;
  /** Literals propagated: the solver's measure of work. */
  propagations = 0;
  private variableCount = 0;
  private arena = new Int32Array(1024);
  private arenaEnd = 0;
  private learntCount = 0;
  private cleanUpAt = FIRST_CLEAN_UP;
  private contradicted = false;
  // By literal.
  private values = new Uint8Array(0);
  private watchers = new Int32Array(0);
  // By variable.
  private levels = new Int32Array(0);
  private reasons = new Int32Array(0);
  private phases = new Uint8Array(0);
  private seen = new Uint8Array(0);
  private readonly order = new VariableOrder();
  private trail = new Int32Array(0);
  private trailEnd = 0;
  private propagated = 0;
  /** Where each decision level starts on the trail. */
  private readonly levelStarts: number[] = [];
  private optionsOf: Options | null = null;
  /** With options: the trail up to here is justified, and was up to there when each level began. */
  private justified = 0;
  private readonly justifiedAtLevel: number[] = [];
  private failed: Set<number> = new Set();

  constructor() {
    this.reset();
  }

  /** Forgets the formula. */
  reset(): void {
    this.variableCount = this.arenaEnd = this.learntCount = this.trailEnd = this.propagated = 0;
    this.conflicts = this.propagations = this.levelStarts.length = 0;
    this.cleanUpAt = FIRST_CLEAN_UP;
    this.contradicted = false;
    this.optionsOf = null;
    this.justified = 0;
    this.order.clear();
    this.newLiteral();
    this.assign(TRUE, NO_CLAUSE);
  }

  newLiteral(): number {
    const variable = this.variableCount++;
    if (this.variableCount > this.levels.length) {
      const count = this.variableCount;
      [this.values, this.watchers] = [withRoom(this.values, 2 * count), withRoom(this.watchers, 2 * count)];
      [this.levels, this.reasons, this.trail] = [this.levels, this.reasons, this.trail].map((array) =>
        withRoom(array, count),
      );
      [this.phases, this.seen] = [withRoom(this.phases, count), withRoom(this.seen, count)];
    }
    this.values[2 * variable] = this.values[2 * variable + 1] = UNSET;
    this.watchers[2 * variable] = this.watchers[2 * variable + 1] = NO_CLAUSE;
    this.phases[variable] = 1;
    this.order.addVariable();
    return 2 * variable;
  }

  /** May be called between two solve()s, and ends the last model. */
  addClause(literals: readonly number[]): void {
    this.undoTo(0);
    const clause = this.reserve(literals.length);
    const { arena, values } = this;
    let size = 0;
    next: for (const literal of literals) {
      if (values[literal] === IS_TRUE) return;
      if (values[literal] === IS_FALSE) continue;
      // Only the two watched literals have to differ from the rest.
      for (let index = 0; index < size && index < 2; index++) {
        if (arena[clause + LITERALS + index] === (literal ^ 1)) return;
        if (arena[clause + LITERALS + index] === literal) continue next;
      }
      arena[clause + LITERALS + size++] = literal;
    }
    if (size === 0) this.contradicted = true;
    else if (size === 1) this.assign(arena[clause + LITERALS], NO_CLAUSE);
    else this.commit(clause, size, 0);
  }

  /** After a `satisfiable` answer: whether the model makes a literal true. */
  isTrue(literal: number): boolean {
    return this.values[literal] === IS_TRUE;
  }

  /**
   * Until reset(), the search decides only on options, and ends once every true literal has one; what is then
   * unassigned counts as false. Needs a formula whose other clauses have at most one positive literal.
   */
  justifyWith(optionsOf: Options): void {
    this.optionsOf = optionsOf;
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
      if (this.learntCount >= this.cleanUpAt) this.cleanUp();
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
      const literal = level < assumptions.length ? assumptions[level] : this.pickLiteral();
      if (literal < 0) return 'satisfiable';
      if (this.values[literal] === IS_FALSE) {
        this.failed = this.assumptionsAgainst(literal);
        return 'unsatisfiable';
      }
      this.justifiedAtLevel[level] = this.justified;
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

  /** The most active option of the earliest true literal that has none yet. */
  private pickOption(optionsOf: Options): number {
    const { values, trail, order } = this;
    next: for (; this.justified < this.trailEnd; this.justified++) {
      const options = trail[this.justified] & 1 ? undefined : optionsOf(trail[this.justified]);
      if (!options) continue;
      let best = -1;
      for (const option of options) {
        if (values[option] === IS_TRUE) continue next;
        if (values[option] === UNSET && (best < 0 || order.precedes(option >> 1, best >> 1))) best = option;
      }
      return best;
    }
    return -1;
  }

  private pickLiteral(): number {
    if (this.optionsOf) return this.pickOption(this.optionsOf);
    for (let variable = this.order.take(); variable >= 0; variable = this.order.take()) {
      if (this.values[2 * variable] === UNSET) return 2 * variable + this.phases[variable];
    }
    return -1;
  }

  private assign(literal: number, reason: number): void {
    this.values[literal] = IS_TRUE;
    this.values[literal ^ 1] = IS_FALSE;
    this.levels[literal >> 1] = this.levelStarts.length;
    this.reasons[literal >> 1] = reason;
    this.trail[this.trailEnd++] = literal;
  }

  private undoTo(level: number): void {
    if (this.levelStarts.length <= level) return;
    for (const start = this.levelStarts[level]; this.trailEnd > start;) {
      const literal = this.trail[--this.trailEnd];
      this.values[literal] = this.values[literal ^ 1] = UNSET;
      this.phases[literal >> 1] = literal & 1;
      this.order.insert(literal >> 1);
    }
    this.propagated = this.trailEnd;
    this.justified = this.justifiedAtLevel[level];
    this.levelStarts.length = level;
  }

  /** Makes every unit clause true. Returns a clause that is false, or NO_CLAUSE. */
  private propagate(): number {
    const { arena, values, watchers } = this;
    while (this.propagated < this.trailEnd) {
      const falsified = this.trail[this.propagated++] ^ 1;
      this.propagations++;
      /** Where in the arena the link to this clause is; −1 for the head of the list. */
      let link = -1;
      for (let clause = watchers[falsified]; clause !== NO_CLAUSE;) {
        const first = clause + LITERALS;
        const side = arena[first] === falsified ? 0 : 1;
        const other = arena[first + 1 - side];
        const next = arena[clause + NEXT + side];
        if (values[other] !== IS_TRUE) {
          const end = first + arena[clause + SIZE];
          let at = first + 2;
          while (at < end && (values[arena[at]] === IS_FALSE || arena[at] === other)) at++;
          if (at < end) {
            const replacement = (arena[first + side] = arena[at]);
            arena[at] = falsified;
            if (link < 0) watchers[falsified] = next;
            else arena[link] = next;
            arena[clause + NEXT + side] = watchers[replacement];
            watchers[replacement] = clause;
            clause = next;
            continue;
          }
          if (values[other] === IS_FALSE) return clause;
          this.assign(other, clause);
        }
        link = clause + NEXT + side;
        clause = next;
      }
    }
    return NO_CLAUSE;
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

  /** Room at the end of the arena for a clause, which exists only once it is committed. */
  private reserve(size: number): number {
    this.arena = withRoom(this.arena, this.arenaEnd + LITERALS + size);
    return this.arenaEnd;
  }

  private commit(clause: number, size: number, glue: number): void {
    const { arena, watchers } = this;
    arena[clause + SIZE] = size;
    arena[clause + GLUE] = glue;
    for (let side = 0; side < 2; side++) {
      arena[clause + NEXT + side] = watchers[arena[clause + LITERALS + side]];
      watchers[arena[clause + LITERALS + side]] = clause;
    }
    this.arenaEnd = clause + LITERALS + size;
    if (glue > LASTING_GLUE) this.learntCount++;
  }

  /** Drops the worse half of the learnt clauses. Needs level 0, where no reason is ever looked at. */
  private cleanUp(): void {
    const { arena, arenaEnd } = this;
    const learnt: number[] = [];
    for (let clause = 0; clause < arenaEnd; clause += LITERALS + arena[clause + SIZE]) {
      if (arena[clause + GLUE] > LASTING_GLUE) learnt.push(clause);
    }
    learnt.sort((a, b) => arena[b + GLUE] - arena[a + GLUE] || a - b);
    const dropped = new Set(learnt.slice(0, learnt.length >> 1));
    this.watchers.fill(NO_CLAUSE, 0, 2 * this.variableCount);
    this.arenaEnd = this.learntCount = 0;
    for (let clause = 0, size = 0; clause < arenaEnd; clause += LITERALS + size) {
      const glue = arena[clause + GLUE];
      size = arena[clause + SIZE];
      if (dropped.has(clause)) continue;
      arena.copyWithin(this.arenaEnd, clause, clause + LITERALS + size);
      this.commit(this.arenaEnd, size, glue);
    }
    this.cleanUpAt += 300;
  }
}

/** 1, 1, 2, 1, 1, 2, 4, … */
function luby(index: number): number {
  for (let rest = index; ; rest -= (1 << (31 - Math.clz32(rest))) - 1) {
    if ((rest & (rest + 1)) === 0) return (rest + 1) / 2;
  }
}
