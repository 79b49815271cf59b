// Larrabee's solver: it steps through the solutions of the binary clauses in a fixed order of variables, and
// rejects those that break a ternary clause. It learns nothing, and backtracks one choice point at a time.

import { not } from '../cnf';
import type { ImplicationGraph } from './implications';

export type ChoicePoint = 'oldest' | 'newest';

interface Decision {
  literal: number;
  /** Whether the other value is still this search's to try. */
  isOpen: boolean;
  readonly trailLength: number;
  /** The variable's place in the order. */
  readonly place: number;
}

export class Search {
  /** Literals assigned so far: the unit of time. */
  steps = 0;
  /** Told the decisions of each dead end. */
  onDeadEnd?: (decisions: number[]) => void;
  private readonly holds: Uint8Array;
  private readonly trail: Int32Array;
  private trailLength = 0;
  private readonly decisions: Decision[] = [];
  private direction: 'forward' | 'backward' = 'forward';

  constructor(
    private readonly graph: ImplicationGraph,
    private readonly order: Int32Array,
  ) {
    this.holds = new Uint8Array(2 * graph.variableCount);
    this.trail = new Int32Array(graph.variableCount);
  }

  /** Starts on the subspace in which all of `prefix` holds. */
  begin(prefix: readonly number[]): void {
    this.undoTo(0);
    this.decisions.length = 0;
    let isConsistent = this.graph.units.every((literal) => this.assume(literal));
    for (const literal of prefix) {
      this.decisions.push({ literal, isOpen: false, trailLength: this.trailLength, place: -1 });
      isConsistent &&= this.assume(literal);
    }
    this.settle(isConsistent);
  }

  /** Searches until `steps` has reached `until` and the direction is forward, or until the subspace is settled. */
  run(until: number): 'solved' | 'exhausted' | 'paused' {
    const { decisions, order, holds } = this;
    for (;;) {
      if (this.direction === 'backward') {
        while (decisions.length > 0 && !decisions[decisions.length - 1].isOpen) decisions.pop();
        const decision = decisions.at(-1);
        if (!decision) return 'exhausted';
        this.undoTo(decision.trailLength);
        decision.isOpen = false;
        this.settle(this.assume((decision.literal = not(decision.literal))));
        continue;
      }
      let place = (decisions.at(-1)?.place ?? -1) + 1;
      while (place < order.length && holds[order[place]] | holds[not(order[place])]) place++;
      if (place === order.length) return 'solved';
      if (this.steps >= until) return 'paused';
      decisions.push({ literal: order[place], isOpen: true, trailLength: this.trailLength, place });
      this.settle(this.assume(order[place]));
    }
  }

  /**
   * Gives up the other value of a choice point that has at least `fewestVariables` unassigned below it.
   * Returns the subspace given up: the decisions before that point, and the other value.
   */
  split(which: ChoicePoint, fewestVariables: number): number[] | null {
    const isWorthGiving = ({ isOpen, trailLength }: Decision): boolean =>
      isOpen && this.graph.variableCount - trailLength >= fewestVariables;
    const index =
      which === 'oldest'
        ? this.decisions.findIndex(isWorthGiving)
        : this.decisions.findLastIndex(isWorthGiving);
    if (index < 0) return null;
    this.decisions[index].isOpen = false;
    return [...this.path().slice(0, index), not(this.decisions[index].literal)];
  }

  path(): number[] {
    return this.decisions.map(({ literal }) => literal);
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
