// Larrabee's solver: it steps through the solutions of the binary clauses in a fixed order of variables, and
// rejects those that break a ternary clause. It learns nothing, and backtracks one choice point at a time.

import { not } from '../cnf';
import type { ImplicationGraph } from './implications';

export type ChoicePoint = 'oldest' | 'newest';

export class Search {
  /** Literals assigned so far: the unit of time. */
  steps = 0;
  /** Told the decisions of each dead end. */
  onDeadEnd?: (decisions: number[]) => void;
  private readonly holds: Uint8Array;
  private readonly trail: Int32Array;
  private trailLength = 0;
  /** The decisions, by depth. They are no objects, since collecting those holds up every worker of a team. */
  private depth = 0;
  private readonly literals: Int32Array;
  /** Whether the other value is still this search's to try. */
  private readonly isOpen: Uint8Array;
  private readonly trailLengths: Int32Array;
  /** The variable's place in the order. */
  private readonly places: Int32Array;
  private direction: 'forward' | 'backward' = 'forward';

  constructor(
    private readonly graph: ImplicationGraph,
    private readonly order: Int32Array,
  ) {
    this.holds = new Uint8Array(2 * graph.variableCount);
    this.trail = new Int32Array(graph.variableCount);
    this.literals = new Int32Array(graph.variableCount);
    this.isOpen = new Uint8Array(graph.variableCount);
    this.trailLengths = new Int32Array(graph.variableCount);
    this.places = new Int32Array(graph.variableCount);
  }

  /** Starts on the subspace in which all of `prefix` holds. */
  begin(prefix: readonly number[]): void {
    this.undoTo(0);
    this.depth = 0;
    let isConsistent = this.graph.units.every((literal) => this.assume(literal));
    for (const literal of prefix) {
      this.decide(literal, -1, false);
      isConsistent &&= this.assume(literal);
    }
    this.settle(isConsistent);
  }

  /** Searches until `steps` has reached `until` and the direction is forward, or until the subspace is settled. */
  run(until: number): 'solved' | 'exhausted' | 'paused' {
    const { literals, isOpen, order, holds } = this;
    for (;;) {
      if (this.direction === 'backward') {
        while (this.depth > 0 && !isOpen[this.depth - 1]) this.depth--;
        if (this.depth === 0) return 'exhausted';
        const last = this.depth - 1;
        this.undoTo(this.trailLengths[last]);
        isOpen[last] = 0;
        this.settle(this.assume((literals[last] = not(literals[last]))));
        continue;
      }
      let place = this.depth > 0 ? this.places[this.depth - 1] + 1 : 0;
      while (place < order.length && holds[order[place]] | holds[not(order[place])]) place++;
      if (place === order.length) return 'solved';
      if (this.steps >= until) return 'paused';
      this.decide(order[place], place, true);
      this.settle(this.assume(order[place]));
    }
  }

  /**
   * Gives up the other value of a choice point that has at least `fewestVariables` unassigned below it.
   * Returns the subspace given up: the decisions before that point, and the other value.
   */
  split(which: ChoicePoint, fewestVariables: number): number[] | null {
    const isWorthGiving = (isOpen: number, depth: number): boolean =>
      isOpen === 1 && this.graph.variableCount - this.trailLengths[depth] >= fewestVariables;
    const decisions = this.isOpen.subarray(0, this.depth);
    const depth =
      which === 'oldest' ? decisions.findIndex(isWorthGiving) : decisions.findLastIndex(isWorthGiving);
    if (depth < 0) return null;
    this.isOpen[depth] = 0;
    return [...this.literals.subarray(0, depth), not(this.literals[depth])];
  }

  path(): number[] {
    return [...this.literals.subarray(0, this.depth)];
  }

  /** The first `count` literals of the order that are not assigned. */
  nextChoices(count: number): number[] {
    return [...this.order]
      .filter((literal) => !(this.holds[literal] | this.holds[not(literal)]))
      .slice(0, count);
  }

  /** After `solved`: each variable's value. */
  model(): Uint8Array {
    return this.holds.filter((_, literal) => literal % 2 === 0);
  }

  private decide(literal: number, place: number, isOpen: boolean): void {
    this.literals[this.depth] = literal;
    this.places[this.depth] = place;
    this.isOpen[this.depth] = Number(isOpen);
    this.trailLengths[this.depth++] = this.trailLength;
  }

  private settle(isConsistent: boolean): void {
    this.direction = isConsistent ? 'forward' : 'backward';
    if (!isConsistent) this.onDeadEnd?.(this.path());
  }

  /** A ternary clause with two false literals forces the third: any other 2SAT solution would only be rejected. */
  private assume(first: number): boolean {
    const { holds, trail } = this;
    const { starts: edgeStarts, items: forced } = this.graph.implied;
    const { starts: pairStarts, items: pairs } = this.graph.ternary;
    let next = this.trailLength;
    if (!this.set(first)) return false;
    while (next < this.trailLength) {
      const literal = trail[next++];
      for (let edge = edgeStarts[literal]; edge < edgeStarts[literal + 1]; edge++)
        if (!this.set(forced[edge])) return false;
      for (let index = pairStarts[literal]; index < pairStarts[literal + 1]; index += 2) {
        const a = pairs[index];
        const b = pairs[index + 1];
        if (holds[a ^ 1] ? !this.set(b) : holds[b ^ 1] && !this.set(a)) return false;
      }
    }
    return true;
  }

  private set(literal: number): boolean {
    if (this.holds[literal ^ 1]) return false;
    if (this.holds[literal]) return true;
    this.holds[literal] = 1;
    this.trail[this.trailLength++] = literal;
    this.steps++;
    return true;
  }

  private undoTo(length: number): void {
    while (this.trailLength > length) this.holds[this.trail[--this.trailLength]] = 0;
  }
}
