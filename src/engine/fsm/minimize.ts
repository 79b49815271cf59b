// Two-level minimisation of several outputs at once, in the spirit of Espresso: expand each cube to a prime
// against the off-set, then keep a small cover.

import { cheapest, range } from '../support/lists';
import { contains, overlap, type Cube } from './state-table';

/** What is said of a cube: "1", "0" or "-" for each output. Whatever no row says is don't care. */
export interface Row {
  readonly inputs: Cube;
  readonly outputs: Cube;
}

export interface Product {
  readonly inputs: Cube;
  /** The outputs that it feeds. */
  readonly outputs: readonly number[];
}

export function minimize(rows: readonly Row[]): Product[] {
  const outputCount = rows[0]?.outputs.length ?? 0;
  const outputsAt = (row: Row, value: string): number[] =>
    range(outputCount).filter((output) => row.outputs[output] === value);
  const onesOf = rows.map((row) => outputsAt(row, '1'));

  // Candidates: each row expanded for all its outputs together, and, where it has few, for each alone.
  const primes = new Set<Cube>();
  rows.forEach((row, index) => {
    const ones = onesOf[index];
    for (const outputs of ones.length === 0
      ? []
      : ones.length === 1 || ones.length > 8
        ? [ones]
        : [ones, ...ones.map((one) => [one])]) {
      primes.add(
        expanded(
          row.inputs,
          rows.filter((other) => outputs.some((output) => other.outputs[output] === '0')),
        ),
      );
    }
  });

  // An item to cover is one output of one row.
  const candidates = [...primes].map((inputs) => {
    const forbidden = new Set(
      rows.filter((row) => overlap(inputs, row.inputs)).flatMap((row) => outputsAt(row, '0')),
    );
    const items = rows.flatMap((row, index) =>
      contains(inputs, row.inputs)
        ? onesOf[index]
            .filter((output) => !forbidden.has(output))
            .map((output) => index * outputCount + output)
        : [],
    );
    return { inputs, items, cost: 2 + inputs.replaceAll('-', '').length };
  });
  const products: Product[] = [];
  for (;;) {
    const best = cheapest(candidates, ({ items, cost }) => cost / items.length);
    if (!best || best.items.length === 0) return products;
    const covered = new Set(best.items);
    products.push({
      inputs: best.inputs,
      outputs: [...new Set(best.items.map((item) => item % outputCount))],
    });
    for (const candidate of candidates)
      candidate.items = candidate.items.filter((item) => !covered.has(item));
  }
}

/** Keeps few enough of the cube's literals to stay clear of every row of `offSet`. */
function expanded(cube: Cube, offSet: readonly Row[]): Cube {
  const literals = range(cube.length).filter((index) => cube[index] !== '-');
  const clashes = offSet.map(({ inputs }) =>
    literals.filter((index) => inputs[index] !== '-' && inputs[index] !== cube[index]),
  );
  const kept = new Set<number>();
  for (
    let open = clashes;
    open.length > 0;
    open = open.filter((list) => !list.some((index) => kept.has(index)))
  ) {
    const weights = new Float64Array(cube.length);
    for (const list of open) for (const index of list) weights[index] += 1 / list.length ** 2;
    const best = cheapest(literals, (index) => -weights[index]);
    if (best === undefined || weights[best] === 0) throw new Error('A function is given as both 0 and 1.');
    kept.add(best);
  }
  for (const index of kept) {
    if (clashes.every((list) => list.some((other) => other !== index && kept.has(other)))) kept.delete(index);
  }
  return Array.from(cube, (value, index) => (kept.has(index) ? value : '-')).join('');
}
