// Binary decision diagrams with complement edges. A function is 2 × node, plus 1 if negated, so TRUE, FALSE and
// not() are those of literals. Variables are ordered by their number.

import { FALSE, not, TRUE } from './cnf';

/** Thrown when the diagrams outgrow their limit. */
export class TooManyNodes extends Error {}

export const MOST_NODES = 2 ** 20;
const CACHE_SIZE = 2 ** 16;

export class Bdds {
  private readonly variables = [Infinity];
  private readonly lows = [TRUE];
  private readonly highs = [TRUE];
  private readonly unique: Map<number, number>[] = [];
  /** Operands and result of recent ANDs. */
  private readonly cache = new Int32Array(3 * CACHE_SIZE);

  constructor(private readonly mostNodes = MOST_NODES) {}

  variable(variable: number): number {
    return this.node(variable, FALSE, TRUE);
  }

  and(a: number, b: number): number {
    if (a === TRUE || a === b) return b;
    if (b === TRUE) return a;
    if (a === FALSE || b === FALSE || a === not(b)) return FALSE;
    const slot = 3 * ((Math.imul(a, 40503) + Math.imul(b, 12289)) & (CACHE_SIZE - 1));
    if (this.cache[slot] === a && this.cache[slot + 1] === b) return this.cache[slot + 2];
    const top = Math.min(this.variables[a >> 1], this.variables[b >> 1]);
    const low = this.and(this.cofactor(a, top, 0), this.cofactor(b, top, 0));
    const result = this.node(top, low, this.and(this.cofactor(a, top, 1), this.cofactor(b, top, 1)));
    this.cache[slot] = a;
    this.cache[slot + 1] = b;
    return (this.cache[slot + 2] = result);
  }

  or(a: number, b: number): number {
    return not(this.and(not(a), not(b)));
  }

  xor(a: number, b: number): number {
    return this.or(this.and(a, not(b)), this.and(not(a), b));
  }

  /** From "0", "1" or "-" for each variable. */
  ofCube(cube: string): number {
    return [...cube].reduce(
      (sofar, value, variable) =>
        value === '-' ? sofar : this.and(sofar, this.variable(variable) ^ (value === '0' ? 1 : 0)),
      TRUE,
    );
  }

  /** Whether the function is true all over a cube. This makes no nodes. */
  covers(root: number, cube: string): boolean {
    const reached = new Set([root]);
    for (const each of reached) {
      if (each === FALSE) return false;
      const top = this.variables[each >> 1];
      if (each !== TRUE && cube[top] !== '1') reached.add(this.cofactor(each, top, 0));
      if (each !== TRUE && cube[top] !== '0') reached.add(this.cofactor(each, top, 1));
    }
    return true;
  }

  /** Disjoint cubes that together are the function. */
  *cubes(root: number, width: number): Iterable<string> {
    const pending: [number, string][] = [[root, '']];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [each, prefix] = next;
      const top = this.variables[each >> 1];
      if (each === TRUE) yield prefix.padEnd(width, '-');
      else if (each !== FALSE)
        for (const value of [1, 0])
          pending.push([this.cofactor(each, top, value), prefix.padEnd(top, '-') + value]);
    }
  }

  /** The share of all assignments that make the function true. */
  density(root: number, known = new Map<number, number>()): number {
    if (root <= FALSE) return root === TRUE ? 1 : 0;
    const top = this.variables[root >> 1];
    if (!known.has(root))
      known.set(
        root,
        (this.density(this.cofactor(root, top, 0), known) +
          this.density(this.cofactor(root, top, 1), known)) /
          2,
      );
    return known.get(root) ?? 0;
  }

  private cofactor(each: number, variable: number, value: number): number {
    return this.variables[each >> 1] === variable
      ? (value ? this.highs : this.lows)[each >> 1] ^ (each & 1)
      : each;
  }

  private node(variable: number, low: number, high: number): number {
    if (low === high) return low;
    // Only the low edge may be negated, which makes the form canonical.
    if (high & 1) return not(this.node(variable, not(low), not(high)));
    const [table, key] = [(this.unique[variable] ??= new Map()), low * 2 * MOST_NODES + high];
    const known = table.get(key);
    if (known !== undefined) return known;
    if (this.variables.length >= this.mostNodes) throw new TooManyNodes();
    this.lows.push(low);
    this.highs.push(high);
    table.set(key, 2 * this.variables.length);
    return 2 * (this.variables.push(variable) - 1);
  }
}
