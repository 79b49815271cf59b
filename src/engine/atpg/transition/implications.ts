// Values of the good circuit, with all that follows from them forward and backward, and a search that justifies them.
// It works on a network's literals, where every gate is an AND or an XOR. An undriven net counts as an input, so what
// is impossible here is impossible whatever that net carries.

import { AND_NODE, SOURCE_NODE } from '../../sim/kernel/layout';
import type { Network } from '../../sim/network';
import { Wiring } from './wiring';

export type Justification = 'justified' | 'impossible' | 'given up';

export class Implications {
  readonly wiring: Wiring;
  /** By literal. A node is X while neither of its literals holds. */
  readonly holds: Uint8Array;
  /** The literals that hold, in the order in which they came to. */
  private readonly trail: Int32Array;
  private length = 0;

  constructor(network: Network) {
    this.wiring = new Wiring(network);
    this.holds = new Uint8Array(2 * network.nodeCount);
    this.trail = new Int32Array(network.nodeCount);
    for (const literal of network.constants) this.assume(literal);
  }

  /** A point that undo() can return to. */
  get mark(): number {
    return this.length;
  }

  undo(mark: number): void {
    while (this.length > mark) this.holds[this.trail[--this.length]] = 0;
  }

  /** Makes a literal hold, with its implications. After a contradiction it returns false, and the caller must undo. */
  assume(wanted: number): boolean {
    const { kinds, pins, readerStart, readingPins, pinNodes } = this.wiring;
    let next = this.length;
    if (!this.set(wanted)) return false;
    while (next < this.length) {
      const literal = this.trail[next++];
      const node = literal >> 1;
      if (kinds[node] !== SOURCE_NODE && !this.examine(node)) return false;
      for (let slot = readerStart[node]; slot < readerStart[node + 1]; slot++) {
        const pin = readingPins[slot];
        const reader = pinNodes[pin];
        const controls = pins[pin] !== literal && kinds[reader] === AND_NODE;
        if (!(controls ? this.set(2 * reader + 1) : this.examine(reader))) return false;
      }
    }
    return true;
  }

  /**
   * Decides values until all that has held since `from` follows from the inputs alone. `impossible` is a proof.
   * Unless it succeeds, it leaves the values as they were.
   */
  justify(from: number, backtrackLimit: number): Justification {
    const start = this.mark;
    /** Decisions whose other value has not been tried. */
    const open: { literal: number; mark: number; next: number }[] = [];
    let backtracks = 0;
    for (let next = from; next < this.length;) {
      const literal = this.cheapestCause(this.trail[next]);
      if (literal < 0) {
        next++;
        continue;
      }
      open.push({ literal, mark: this.mark, next });
      for (let fits = this.assume(literal); !fits;) {
        const last = open.pop();
        if (!last || backtracks++ >= backtrackLimit) {
          this.undo(start);
          return last ? 'given up' : 'impossible';
        }
        this.undo(last.mark);
        next = last.next;
        fits = this.assume(last.literal ^ 1);
      }
    }
    return 'justified';
  }

  private set(literal: number): boolean {
    const { holds } = this;
    if (holds[literal ^ 1]) return false;
    if (!holds[literal]) this.trail[this.length++] = literal;
    holds[literal] = 1;
    return true;
  }

  /** Sets what a gate's known pins and output imply for the others. */
  private examine(node: number): boolean {
    const { holds } = this;
    const { kinds, pins, pinStart } = this.wiring;
    const isAnd = kinds[node] === AND_NODE;
    const end = pinStart[node + 1];
    if (isAnd && holds[2 * node]) {
      for (let pin = pinStart[node]; pin < end; pin++) if (!this.set(pins[pin])) return false;
      return true;
    }
    let unknown = -1;
    let parity = 0;
    for (let pin = pinStart[node]; pin < end; pin++) {
      const literal = pins[pin];
      if (holds[literal]) parity ^= 1;
      else if (!holds[literal ^ 1]) {
        if (unknown >= 0) return true;
        unknown = literal;
      } else if (isAnd) return this.set(2 * node + 1);
    }
    if (unknown < 0) return this.set(isAnd ? 2 * node : 2 * node + (parity ^ 1));
    if (holds[2 * node + 1]) return this.set(isAnd ? unknown ^ 1 : unknown ^ parity ^ 1);
    return !holds[2 * node] || this.set(unknown ^ parity);
  }

  /** The easiest value of a pin that would help to bring a literal about, or −1 if its pins do so already. */
  private cheapestCause(literal: number): number {
    const { holds } = this;
    const { kinds, pins, pinStart, settingCosts } = this.wiring;
    const node = literal >> 1;
    const isAnd = kinds[node] === AND_NODE;
    let best = -1;
    for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) {
      const off = pins[pin] ^ 1;
      if (isAnd && holds[off]) return -1;
      if (holds[off] || holds[off ^ 1]) continue;
      const cause = isAnd || settingCosts[off] <= settingCosts[off ^ 1] ? off : off ^ 1;
      if (best < 0 || settingCosts[cause] < settingCosts[best]) best = cause;
    }
    return best;
  }
}
