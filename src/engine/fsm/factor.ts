import type { CircuitBuilder } from '../circuit/builder';
import { Gate } from '../circuit/gates';
import type { Product } from './minimize';

/** A pair of inputs becomes a gate of its own once this many gates share it; below that it saves no pins. */
const SHARED_BY = 4;

/** Drives `outputs` with sums of `products` over `inputs`. New nets are named from `prefix`. */
export function addSumsOfProducts(
  builder: CircuitBuilder,
  prefix: string,
  inputs: readonly string[],
  outputs: readonly string[],
  products: readonly Product[],
): void {
  let count = 0;
  const newGate = (type: Gate, pins: string[]): string =>
    builder.gate(builder.unusedName(`${prefix}${++count}`), type, pins);
  const inverted = new Map<string, string>();
  const literal = (net: string, value: string): string => {
    if (value === '0' && !inverted.has(net))
      inverted.set(net, builder.gate(builder.unusedName(`${prefix}_not_${net}`), Gate.Not, [net]));
    return value === '0' ? (inverted.get(net) ?? net) : net;
  };

  const terms = products.map((product) =>
    inputs.flatMap((net, index) =>
      product.inputs[index] === '-' ? [] : literal(net, product.inputs[index]),
    ),
  );
  sharePairs(terms, (pair) => newGate(Gate.And, pair));
  const feeding = outputs.map((_, output) =>
    [...products.keys()].filter((index) => products[index].outputs.includes(output)),
  );
  const isOne = (indexes: number[]): boolean => indexes.some((index) => terms[index].length === 0);
  // A product that is all of an output, and feeds no other, can drive it without a gate between.
  const isAlone = (indexes: number[]): boolean =>
    indexes.length === 1 && products[indexes[0]].outputs.length === 1 && terms[indexes[0]].length > 1;
  const nets = new Map<number, string>();
  const netOf = (index: number): string => {
    if (!nets.has(index))
      nets.set(index, terms[index].length === 1 ? terms[index][0] : newGate(Gate.And, terms[index]));
    return nets.get(index) ?? '';
  };
  const sums = feeding.map((indexes) =>
    isOne(indexes) || isAlone(indexes) ? [] : [...new Set(indexes.map(netOf))],
  );
  sharePairs(sums, (pair) => newGate(Gate.Or, pair));
  outputs.forEach((name, output) => {
    const indexes = feeding[output];
    if (indexes.length === 0 || isOne(indexes))
      builder.gate(name, indexes.length === 0 ? Gate.Zero : Gate.One, []);
    else if (isAlone(indexes)) builder.gate(name, Gate.And, terms[indexes[0]]);
    else builder.gate(name, sums[output].length === 1 ? Gate.Buffer : Gate.Or, sums[output]);
  });
}

/** Replaces the commonest pair of nets in the lists by one new net, again and again. */
function sharePairs(lists: string[][], join: (pair: string[]) => string): void {
  const counts = new Map<string, number>();
  // No name has a space in it.
  const tally = (list: readonly string[], change: number): void =>
    list.forEach((a, index) => {
      for (const b of list.slice(0, index)) {
        const key = a < b ? `${a} ${b}` : `${b} ${a}`;
        counts.set(key, (counts.get(key) ?? 0) + change);
      }
    });
  for (const list of lists) tally(list, 1);
  for (;;) {
    let [commonest, most] = ['', SHARED_BY - 1];
    for (const [key, count] of counts) if (count > most) [commonest, most] = [key, count];
    if (commonest === '') return;
    const pair = commonest.split(' ');
    const net = join(pair);
    lists.forEach((list, index) => {
      if (!pair.every((each) => list.includes(each))) return;
      tally(list, -1);
      tally((lists[index] = [...list.filter((each) => !pair.includes(each)), net]), 1);
    });
  }
}
