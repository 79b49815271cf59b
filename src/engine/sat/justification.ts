// A way to decide for formulas in which a true literal needs one of some options, and a false one needs nothing.
// It decides only on options, so the search never visits the part of a formula that the question does not reach.

import { IS_TRUE, UNSET } from './propagator';
import type { VariableOrder } from './variable-order';

/** The literals of which one must be true if this positive one is. A clause must say so too. */
export type Options = (literal: number) => readonly number[] | undefined;

export class Justification {
  /** The trail up to here is justified, and was up to there when each level began. */
  private justified = 0;
  private readonly justifiedAtLevel: number[] = [];
  /** The number of decision levels after the last decision. */
  private depth = 0;

  constructor(
    private readonly optionsOf: Options,
    private readonly order: VariableOrder,
  ) {}

  /** Before each decision, be it an assumption. What was justified at a level that has been undone is so no longer. */
  returnTo(level: number): void {
    if (level < this.depth) this.justified = this.justifiedAtLevel[level];
    this.depth = level;
  }

  /** After each decision. */
  descend(): void {
    this.justifiedAtLevel[this.depth++] = this.justified;
  }

  /** The most active option of the earliest true literal that has none yet, or −1. */
  pick(trail: Int32Array, trailEnd: number, values: Uint8Array): number {
    const { optionsOf, order } = this;
    next: for (; this.justified < trailEnd; this.justified++) {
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
}
