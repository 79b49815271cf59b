// A partial assignment of the good circuit, closed under what single gates imply, forwards and backwards.

import { AND_NODE, SOURCE_NODE } from '../../sim/kernel/layout';
import type { Wiring } from './wiring';

/** So that an AND is a minimum and an inversion is a change of sign. */
export const [FALSE, UNSET, TRUE] = [-1, 0, 1];

export class Implications {
  /** By literal. */
  readonly values: Int8Array;
  /** The true literals, oldest first. */
  readonly trail: Int32Array;
  size = 0;
  /** Gates looked at. */
  work = 0;
  /** The size of the trail when nothing is assumed. */
  readonly bottom: number;
  private implied = 0;

  constructor(readonly wiring: Wiring) {
    this.values = new Int8Array(2 * wiring.nodeCount);
    this.trail = new Int32Array(wiring.nodeCount);
    for (const literal of wiring.constants) this.set(literal);
    this.imply();
    this.bottom = this.size;
  }

  /** Makes a literal true. False means a contradiction, which the caller must undo. */
  assume(literal: number): boolean {
    return this.require(literal) && this.imply();
  }

  undoTo(size: number): void {
    const { values, trail } = this;
    for (let at = size; at < this.size; at++) values[trail[at]] = values[trail[at] ^ 1] = UNSET;
    this.size = this.implied = size;
  }

  /** Starts over from literals that are known to agree. */
  restart(literals: ArrayLike<number> = []): void {
    this.undoTo(this.bottom);
    for (let index = 0; index < literals.length; index++) this.require(literals[index]);
    this.imply();
  }

  private set(literal: number): void {
    this.values[literal] = TRUE;
    this.values[literal ^ 1] = FALSE;
    this.trail[this.size++] = literal;
  }

  private require(literal: number): boolean {
    if (this.values[literal] !== UNSET) return this.values[literal] === TRUE;
    // An undriven net is X for ever.
    if (literal >> 1 >= this.wiring.inputCount && this.wiring.kinds[literal >> 1] === SOURCE_NODE)
      return false;
    this.set(literal);
    return true;
  }

  private imply(): boolean {
    const { readerStart, readers, kinds } = this.wiring;
    while (this.implied < this.size) {
      const node = this.trail[this.implied++] >> 1;
      if (kinds[node] !== SOURCE_NODE && !this.settle(node)) return false;
      const end = readerStart[node + 1];
      this.work += 1 + end - readerStart[node];
      for (let at = readerStart[node]; at < end; at++) if (!this.settle(readers[at])) return false;
    }
    return true;
  }

  /** Sets whatever one gate forces. */
  private settle(node: number): boolean {
    const { values } = this;
    const { pinStart, pins, kinds } = this.wiring;
    const [first, end] = [pinStart[node], pinStart[node + 1]];
    const isAnd = kinds[node] === AND_NODE;
    let unsetCount = 0;
    let unset = 0;
    let parity = 0;
    for (let pin = first; pin < end; pin++) {
      const value = values[pins[pin]];
      if (value === UNSET) {
        unsetCount++;
        unset = pins[pin];
      } else if (value === TRUE) parity ^= 1;
      else if (isAnd) return this.require(2 * node + 1);
    }
    if (unsetCount === 0) return this.require(2 * node + (isAnd ? 0 : parity ^ 1));
    const output = values[2 * node];
    if (output === UNSET) return true;
    if (!isAnd) return unsetCount > 1 || this.require(unset ^ parity ^ (output === TRUE ? 0 : 1));
    if (output === FALSE) return unsetCount > 1 || this.require(unset ^ 1);
    for (let pin = first; pin < end; pin++) if (!this.require(pins[pin])) return false;
    return true;
  }
}
