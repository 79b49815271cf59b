// Cells that the model has no gate for, spelled out in gates that it has.

import type { CircuitBuilder } from '../circuit/builder';
import { Gate } from '../circuit/gates';
import { range } from '../support/lists';

/** Drives `name` with `whenOne` if `select` is 1, and with `whenZero` if it is 0. */
export function addMultiplexer(
  builder: CircuitBuilder,
  name: string,
  [select, whenZero, whenOne]: readonly string[],
  line = 0,
): string {
  const helper = (suffix: string, type: Gate, inputs: string[]): string =>
    builder.gate(builder.unusedName(`${name}_${suffix}`), type, inputs, line);
  const unselected = helper('not', Gate.Not, [select]);
  const terms = [
    helper('when0', Gate.And, [unselected, whenZero]),
    helper('when1', Gate.And, [select, whenOne]),
  ];
  return builder.gate(name, Gate.Or, terms, line);
}

const bitCount = (row: number): number => row.toString(2).replaceAll('0', '').length;

/** Each simple gate's output, from how many of its `width` inputs are 1. */
const SIMPLE_GATES: readonly [Gate, (ones: number, width: number) => boolean][] = [
  [Gate.Zero, () => false],
  [Gate.One, () => true],
  [Gate.Buffer, (ones, width) => width === 1 && ones === 1],
  [Gate.Not, (ones, width) => width === 1 && ones === 0],
  [Gate.And, (ones, width) => ones === width],
  [Gate.Nand, (ones, width) => ones < width],
  [Gate.Or, (ones) => ones > 0],
  [Gate.Nor, (ones) => ones === 0],
  [Gate.Xor, (ones) => ones % 2 === 1],
  [Gate.Xnor, (ones) => ones % 2 === 0],
];

/** Drives `name` with bit `row` of `table`, where the first input is the lowest bit of `row`. */
export function addLookupTable(
  builder: CircuitBuilder,
  name: string,
  table: bigint,
  inputs: readonly string[],
  line: number,
): void {
  const rows = range(2 ** inputs.length);
  const isOne = (row: number): boolean => ((table >> BigInt(row)) & 1n) === 1n;
  for (const [type, output] of SIMPLE_GATES) {
    if (!rows.every((row) => isOne(row) === output(bitCount(row), inputs.length))) continue;
    builder.gate(name, type, type === Gate.Zero || type === Gate.One ? [] : inputs, line);
    return;
  }

  const complements = new Map<number, string>();
  const literal = (index: number, value: number): string => {
    if (value === 1) return inputs[index];
    const complement =
      complements.get(index) ??
      builder.gate(builder.unusedName(`${name}_not${index}`), Gate.Not, [inputs[index]], line);
    complements.set(index, complement);
    return complement;
  };
  const products = cover(rows, isOne).map(({ row, free }) =>
    range(inputs.length)
      .filter((index) => !((free >> index) & 1))
      .map((index) => literal(index, (row >> index) & 1)),
  );
  if (products.length === 1) {
    builder.gate(name, products[0].length === 1 ? Gate.Buffer : Gate.And, products[0], line);
    return;
  }
  const terms = products.map((product, index) =>
    product.length === 1
      ? product[0]
      : builder.gate(builder.unusedName(`${name}_and${index}`), Gate.And, product, line),
  );
  builder.gate(name, Gate.Or, terms, line);
}

/** Prime products that cover the ones. Bare minterms would give X where the table's value is certain. */
function cover(rows: number[], isOne: (row: number) => boolean): { row: number; free: number }[] {
  const products: { row: number; free: number }[] = [];
  const covered = new Set<number>();
  for (const row of rows) {
    if (!isOne(row) || covered.has(row)) continue;
    let members = [row];
    let free = 0;
    for (let bit = 1; bit < rows.length; bit *= 2) {
      const mirrored = members.map((member) => member ^ bit);
      if (!mirrored.every(isOne)) continue;
      members = [...members, ...mirrored];
      free |= bit;
    }
    for (const member of members) covered.add(member);
    products.push({ row, free });
  }
  return products;
}
