// Several MISRs on the same responses, without clocking any of them.
//
// A MISR is linear: its signature is the sum of what each 1 that entered it has become by the end. A 1 in pattern t of
// N is followed by K·(N − 1 − t) clocks for the later patterns, which act as that power of x, modulo the polynomial.
// So the powers are summed for each sink, by table and a byte of patterns at a time, and each sum is put through the
// register once, at the end. The registers' bits lie side by side in a few integers, and are all worked on at once.

import { lowestBit } from '../../support/bits';
import { range, sum } from '../../support/lists';
import { powerModulo, productModulo, X_ITSELF } from './polynomial';
import type { Register } from './register';
import type { Entry } from './wiring';

export class MisrBank {
  /** 32-bit integers in a value of the bank. */
  readonly size: number;
  private readonly offsets: number[];
  /** For each bit of a value: its register's bits as a value, and its place in that register. */
  private readonly masks: Int32Array;
  private readonly places: number[];
  /** The weight of the next pattern, and what each bit of it becomes for the pattern after. */
  private weight: Int32Array;
  private readonly lighter: Int32Array;
  /** For each byte of lanes and each of its 256 values, the sum of the weights of its patterns. */
  private readonly table: Int32Array;
  /** For an input, the value 0, 1, 2, … clocks after a 1 has entered there. */
  private readonly echoes = new Map<number, Int32Array>();

  constructor(
    private readonly registers: readonly Register[],
    private readonly clocksPerPattern: number,
    patterns: number,
    private readonly lanes: number,
  ) {
    const degrees = registers.map(({ degree }) => degree);
    this.size = Math.ceil(sum(degrees) / 32);
    this.offsets = degrees.map((_, index) => sum(degrees.slice(0, index)));
    this.places = degrees.flatMap(range);
    const forEachBit = (part: (register: Register, place: number) => bigint): Int32Array =>
      this.packed(
        registers.flatMap((register, index) =>
          range(register.degree).map((place) => part(register, place) << BigInt(this.offsets[index])),
        ),
      );
    this.masks = forEachBit(({ degree }) => (1n << BigInt(degree)) - 1n);
    // The polynomial P counts as 0, so (P + 1) / x is the inverse of x.
    const backward = new Map(
      registers.map((each) => [
        each,
        powerModulo(each.polynomial >> 1n, BigInt(clocksPerPattern), each.polynomial),
      ]),
    );
    this.lighter = forEachBit((each, place) =>
      productModulo(1n << BigInt(place), backward.get(each) ?? 0n, each.polynomial),
    );
    const clocksAfterFirst = BigInt(clocksPerPattern * Math.max(0, patterns - 1));
    this.weight = this.packed([
      this.joined(registers.map(({ polynomial }) => powerModulo(X_ITSELF, clocksAfterFirst, polynomial))),
    ]);
    this.table = new Int32Array((lanes / 8) * 256 * this.size);
  }

  /** Moves on to the next word of patterns, of which the first `count` lanes are in use. */
  nextWord(count: number): void {
    const { size, table } = this;
    for (let lane = 0; lane < this.lanes; lane++) {
      const from = (lane >> 3) * 256 * size;
      const span = (1 << (lane & 7)) * size;
      for (let part = 0; part < size; part++) {
        const weight = lane < count ? this.weight[part] : 0;
        for (let at = from + part; at < from + span; at += size) table[at + span] = table[at] ^ weight;
      }
      const next = new Int32Array(size);
      for (let part = 0; part < size; part++)
        for (let bits = this.weight[part]; bits !== 0; bits &= bits - 1) {
          const row = (32 * part + lowestBit(bits)) * size;
          for (let each = 0; each < size; each++) next[each] ^= this.lighter[row + each];
        }
      this.weight = next;
    }
  }

  /** Adds the weights of the lanes that are 1 in the word at `words[from]` to the value at `sums[to]`. */
  add(words: Int32Array, from: number, sums: Int32Array, to: number): void {
    const { size, table } = this;
    for (let part = 0; part < this.lanes >> 5; part++) {
      const bits = words[from + part];
      if (bits === 0) continue;
      const a = (1024 * part + (bits & 255)) * size;
      const b = (1024 * part + 256 + ((bits >> 8) & 255)) * size;
      const c = (1024 * part + 512 + ((bits >> 16) & 255)) * size;
      const d = (1024 * part + 768 + (bits >>> 24)) * size;
      for (let each = 0; each < size; each++)
        sums[to + each] ^= table[a + each] ^ table[b + each] ^ table[c + each] ^ table[d + each];
    }
  }

  /** Adds to `signatures` what the sum at `sums[from]` comes to, for a sink that enters the registers at `entry`. */
  settle(sums: Int32Array, from: number, { input, delay }: Entry, signatures: Int32Array): void {
    const { size, masks, places } = this;
    const echo = this.echoOf(input);
    for (let part = 0; part < size; part++)
      for (let bits = sums[from + part]; bits !== 0; bits &= bits - 1) {
        const bit = 32 * part + lowestBit(bits);
        for (let each = 0; each < size; each++)
          signatures[each] ^= echo[(delay + places[bit]) * size + each] & masks[bit * size + each];
      }
  }

  /** The state of each register in a value. */
  states(value: Int32Array): bigint[] {
    const whole = value.reduceRight((high, part) => (high << 32n) | BigInt(part >>> 0), 0n);
    return this.registers.map(({ degree }, index) =>
      BigInt.asUintN(degree, whole >> BigInt(this.offsets[index])),
    );
  }

  private echoOf(input: number): Int32Array {
    let echo = this.echoes.get(input);
    if (echo) return echo;
    const { registers } = this;
    const length = this.clocksPerPattern + Math.max(...registers.map(({ degree }) => degree));
    let states = registers.map(({ degree }) => 1n << BigInt(input % degree));
    const values = range(length).map(() => {
      const value = this.joined(states);
      states = states.map((state, index) => registers[index].next(state));
      return value;
    });
    this.echoes.set(input, (echo = this.packed(values)));
    return echo;
  }

  private joined(states: readonly bigint[]): bigint {
    return states.reduce((whole, state, index) => whole | (state << BigInt(this.offsets[index])), 0n);
  }

  private packed(values: readonly bigint[]): Int32Array {
    return Int32Array.from(
      values.flatMap((value) =>
        range(this.size).map((part) => Number(BigInt.asIntN(32, value >> BigInt(32 * part)))),
      ),
    );
  }
}
