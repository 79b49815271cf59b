// Cells that the model has no gate for, spelled out in gates that it has.

import type { CircuitBuilder } from '../../circuit/builder';
import { Gate } from '../../circuit/gates';
import { range } from '../../support/lists';

export type GateSink = Pick<CircuitBuilder, 'gate' | 'unusedName'>;

/** Drives `name` with `whenOne` if `select` is 1, and with `whenZero` if it is 0. `stem` names the inner gates. */
export function addMultiplexer(
  builder: GateSink,
  name: string,
  [select, whenZero, whenOne]: readonly string[],
  line = 0,
  stem = name,
): string {
  const helper = (suffix: string, type: Gate, inputs: string[]): string =>
    builder.gate(builder.unusedName(`${stem}_${suffix}`), type, inputs, line);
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

/** Wider covers are not tried against the simple gates' truth tables. */
const WIDEST_TABLE = 8;

/** Drives `name` with bit `row` of `table`, where the first input is the lowest bit of `row`. */
export function addLookupTable(
  builder: GateSink,
  name: string,
  table: bigint,
  inputs: readonly string[],
  line: number,
): void {
  const isOne = (row: number): boolean => ((table >> BigInt(row)) & 1n) === 1n;
  if (addIfSimple(builder, name, inputs, isOne, line)) return;
  const cubes = primeCover(range(2 ** inputs.length), isOne).map(({ row, free }) =>
    inputs.map((_, index) => ((free >> index) & 1 ? '-' : (row >> index) & 1)).join(''),
  );
  addCover(builder, name, inputs, { cubes, isOffSet: false }, line);
}

function addIfSimple(
  builder: GateSink,
  name: string,
  inputs: readonly string[],
  isOne: (row: number) => boolean,
  line: number,
): boolean {
  const rows = range(2 ** inputs.length);
  const [type] =
    SIMPLE_GATES.find(([, output]) =>
      rows.every((row) => isOne(row) === output(bitCount(row), inputs.length)),
    ) ?? [];
  if (type !== undefined)
    builder.gate(name, type, type === Gate.Zero || type === Gate.One ? [] : inputs, line);
  return type !== undefined;
}

/** Drives `name` with a sum of cubes ("0", "1" or "-" for each input), or its complement: as one gate if it can. */
export function addCover(
  builder: GateSink,
  name: string,
  inputs: readonly string[],
  { cubes, isOffSet }: { cubes: readonly string[]; isOffSet: boolean },
  line: number,
): void {
  const isOne = (row: number): boolean =>
    isOffSet !== cubes.some((cube) => inputs.every((_, index) => cube[index] !== '10'[(row >> index) & 1]));
  if (inputs.length <= WIDEST_TABLE && addIfSimple(builder, name, inputs, isOne, line)) return;
  const drive = (plain: Gate, inverted: Gate, pins: string[]): void =>
    void builder.gate(name, isOffSet ? inverted : plain, pins, line);
  const products = cubes.map((cube) => range(inputs.length).filter((index) => cube[index] !== '-'));
  if (products.length === 0) return drive(Gate.Zero, Gate.One, []);
  if (products.some(({ length }) => length === 0)) return drive(Gate.One, Gate.Zero, []);
  if (!cubes.some((cube) => cube.includes('1'))) {
    const pins = products.flat().map((index) => inputs[index]);
    if (pins.length === 1) return drive(Gate.Not, Gate.Buffer, pins);
    if (products.length === 1) return drive(Gate.Nor, Gate.Or, pins);
    if (products.length === pins.length) return drive(Gate.Nand, Gate.And, pins);
  }

  const complements: string[] = [];
  const helper = (suffix: string, type: Gate, pins: string[]): string =>
    builder.gate(builder.unusedName(`${name}_${suffix}`), type, pins, line);
  const literals = products.map((product, cube) =>
    product.map((index) =>
      cubes[cube][index] === '1'
        ? inputs[index]
        : (complements[index] ??= helper(`not${index}`, Gate.Not, [inputs[index]])),
    ),
  );
  if (literals.length > 1)
    drive(
      Gate.Or,
      Gate.Nor,
      literals.map((pins, cube) => (pins.length === 1 ? pins[0] : helper(`and${cube}`, Gate.And, pins))),
    );
  else if (literals[0].length > 1) drive(Gate.And, Gate.Nand, literals[0]);
  else drive(Gate.Buffer, Gate.Not, literals[0]);
}

/** Prime products that cover the ones. Bare minterms would give X where the table's value is certain. */
export function primeCover(rows: number[], isOne: (row: number) => boolean): { row: number; free: number }[] {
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
