// Clauses and a partial assignment, with unit propagation by two watched literals. Everything lives in flat arrays
// that reset() keeps, because test generation builds thousands of small formulas.

import { withRoom } from '../support/arrays';
import { TRUE, type ClauseSink } from './cnf';

/** A clause in the arena. Its first two literals are watched, and each links to the next clause that watches it. */
export const SIZE = 0;
const GLUE = 1;
const NEXT = 2;
export const LITERALS = 4;
export const NO_CLAUSE = -1;

export const UNSET = 0;
export const IS_TRUE = 1;
export const IS_FALSE = 2;

const FIRST_CLEAN_UP = 2000;
/** Original clauses have glue 0. Learnt ones up to this glue are kept too. */
const LASTING_GLUE = 2;

export abstract class Propagator implements ClauseSink {
  /** Literals propagated: the solver's measure of work. */
  propagations = 0;
  protected arena = new Int32Array(1024);
  protected contradicted = false;
  // By literal.
  protected values = new Uint8Array(0);
  private watchers = new Int32Array(0);
  // By variable.
  protected levels = new Int32Array(0);
  protected reasons = new Int32Array(0);
  protected trail = new Int32Array(0);
  protected trailEnd = 0;
  /** Where each decision level starts on the trail. */
  protected readonly levelStarts: number[] = [];
  private propagated = 0;
  private variableCount = 0;
  private arenaEnd = 0;
  private learntCount = 0;
  private cleanUpAt = FIRST_CLEAN_UP;

  /** Forgets the formula. */
  reset(): void {
    this.variableCount = this.arenaEnd = this.learntCount = this.trailEnd = this.propagated = 0;
    this.propagations = this.levelStarts.length = 0;
    this.cleanUpAt = FIRST_CLEAN_UP;
    this.contradicted = false;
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
    }
    this.values[2 * variable] = this.values[2 * variable + 1] = UNSET;
    this.watchers[2 * variable] = this.watchers[2 * variable + 1] = NO_CLAUSE;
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

  /** Hears of each literal as it is taken back. */
  protected abstract onUndone(literal: number): void;

  protected assign(literal: number, reason: number): void {
    this.values[literal] = IS_TRUE;
    this.values[literal ^ 1] = IS_FALSE;
    this.levels[literal >> 1] = this.levelStarts.length;
    this.reasons[literal >> 1] = reason;
    this.trail[this.trailEnd++] = literal;
  }

  protected undoTo(level: number): void {
    if (this.levelStarts.length <= level) return;
    for (const start = this.levelStarts[level]; this.trailEnd > start;) {
      const literal = this.trail[--this.trailEnd];
      this.values[literal] = this.values[literal ^ 1] = UNSET;
      this.onUndone(literal);
    }
    this.propagated = this.trailEnd;
    this.levelStarts.length = level;
  }

  /** Makes every unit clause true. Returns a clause that is false, or NO_CLAUSE. */
  protected propagate(): number {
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

  /** Room at the end of the arena for a clause, which exists only once it is committed. */
  protected reserve(size: number): number {
    this.arena = withRoom(this.arena, this.arenaEnd + LITERALS + size);
    return this.arenaEnd;
  }

  protected commit(clause: number, size: number, glue: number): void {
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
  protected cleanUpIfDue(): void {
    if (this.learntCount < this.cleanUpAt) return;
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
