// A whole step, and the few values of the good circuit by which it detects a fault.

import { valueAt } from '../../circuit/steps';
import { X } from '../../circuit/gates';
import { AND_NODE, ON_OUTPUT } from '../../sim/kernel/layout';
import type { Injection } from '../../sim/network';
import { Effect, NOWHERE } from './effect';
import { FALSE, Implications, TRUE } from './implications';
import type { Wiring } from './wiring';

export class Witness {
  readonly good: Implications;
  private readonly effect: Effect;
  private readonly isWanted: Uint8Array;

  constructor(private readonly wiring: Wiring) {
    this.good = new Implications(wiring);
    this.effect = new Effect(this.good);
    this.isWanted = new Uint8Array(wiring.nodeCount);
  }

  /** True literals such that any step which keeps them detects the fault; null if `values` do not detect it. */
  conditionsOf(site: Injection, values: string): number[] | null {
    const literals: number[] = [];
    for (let node = 0; node < values.length; node++)
      if (valueAt(values, node) !== X) literals.push(2 * node + 1 - valueAt(values, node));
    this.good.restart(literals);
    const { effect, isWanted } = this;
    const { kinds, pinStart, pins, costs } = this.wiring;
    const asItIs = (literal: number): number => (this.good.values[literal] === TRUE ? literal : literal ^ 1);
    const shownAt = effect.trace(site);
    if (shownAt === NOWHERE) return null;
    const conditions = [asItIs(2 * shownAt)];
    const want = (pin: number): void => {
      if (!effect.reaches(pin)) conditions.push(asItIs(pins[pin]));
      else if (pin !== site.pin) isWanted[pins[pin] >> 1] = 1;
    };
    const costOf = (pin: number): number => (effect.reaches(pin) ? 0 : costs[pins[pin] ^ 1]);
    isWanted[shownAt] = 1;
    for (let at = effect.size - 1; at >= 0; at--) {
      const node = effect.region[at];
      if (!isWanted[node]) continue;
      isWanted[node] = 0;
      if (node === site.node && site.pin === ON_OUTPUT) continue;
      const needsOne = kinds[node] === AND_NODE && effect.faultyValue(node) === FALSE;
      let best = NOWHERE;
      for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) {
        if (!needsOne) want(pin);
        else if (effect.faultyAt(pin) === FALSE && (best === NOWHERE || costOf(pin) < costOf(best)))
          best = pin;
      }
      if (needsOne) want(best);
    }
    return conditions;
  }
}
