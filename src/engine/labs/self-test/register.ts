// A linear feedback shift register. Bit k of a state is stage k. With inputs it is a MISR.

import type { RegisterSetup } from '../../formats/documents/self-test-setup';
import { bitOf, exponentsOf, fromExponents, powerModulo, X_ITSELF, type Polynomial } from './polynomial';

export class Register {
  readonly degree: number;
  /** The characteristic polynomial, for either kind of feedback. */
  readonly polynomial: Polynomial;
  readonly isInternal: boolean;
  /** The exponents below the degree. */
  readonly taps: readonly number[];

  constructor({ exponents, feedback }: RegisterSetup) {
    [this.degree, ...this.taps] = exponents;
    this.polynomial = fromExponents(exponents);
    this.isInternal = feedback === 'internal';
  }

  /**
   * Internal XORs shift up and add the top stage at every tap, which multiplies the state by x.
   * External XORs shift down, and the top stage takes the sum of the taps.
   */
  next(state: bigint): bigint {
    if (this.isInternal) return bitOf(state, this.degree - 1) ? (state << 1n) ^ this.polynomial : state << 1n;
    const sum = this.taps.reduce((parity, tap) => parity ^ bitOf(state, tap), 0);
    return (state >> 1n) | (BigInt(sum) << BigInt(this.degree - 1));
  }

  /** The stages whose sum a stage takes at the next clock. */
  feeding(stage: number): readonly number[] {
    const top = this.degree - 1;
    if (!this.isInternal) return stage === top ? this.taps : [stage + 1];
    return [...(stage > 0 ? [stage - 1] : []), ...(this.taps.includes(stage) ? [top] : [])];
  }

  /** Takes a state through so many clocks at once: the register obeys its own polynomial. */
  leap(clocks: bigint | number): (state: bigint) => bigint {
    const power = powerModulo(X_ITSELF, BigInt(clocks), this.polynomial);
    const terms = new Set(exponentsOf(power));
    return (state) => {
      let result = 0n;
      for (let [exponent, term] = [0, state]; exponent < this.degree; exponent++, term = this.next(term))
        if (terms.has(exponent)) result ^= term;
      return result;
    };
  }
}
