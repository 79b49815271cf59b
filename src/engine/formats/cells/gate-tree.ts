// From a cell's function to gates. The gates depend on the truth table alone, so a netlist has the same faults
// whether its cells come from Liberty, from Verilog or from our own tables.

import { Gate, inversion } from '../../circuit/gates';
import { cheapest, range, sum } from '../../support/lists';
import { primeCover } from '../netlists/lowering';
import { evaluate, not, pinsOf, type Logic } from './logic';

/** A pin, or a gate over smaller trees. */
export type GateTree = string | { readonly type: Gate; readonly inputs: readonly GateTree[] };

/** A wider function becomes gates as it is written. */
const WIDEST_TABLE = 10;

/** Bit n of a row is the value of pin n. */
type Table = readonly boolean[];

const bitsIn = (mask: number): number[] => range(WIDEST_TABLE).flatMap((pin) => mask & (1 << pin) || []);
const negated = (table: Table): Table => table.map((value) => !value);
const fixed = (table: Table, mask: number, values: number): Table =>
  table.map((_, row) => table[(row & ~mask) | (values & mask)]);
const supportOf = (table: Table): number =>
  sum(bitsIn(table.length - 1).filter((bit) => table.some((value, row) => value !== table[row ^ bit])));

/** The smallest set of pins, with the first one in it, for which the function `splits`. */
function partOf(support: number, splits: (part: number) => boolean): number | undefined {
  const lowest = support & -support;
  return range(support).find((part) => part & lowest && (part & ~support) === 0 && splits(part));
}

/** The function as an AND, or an XOR, of two that share no pin. */
function factors(table: Table, op: 'and' | 'xor'): [Table, Table] | null {
  const [support, one] = [supportOf(table), table.indexOf(true)];
  const part = partOf(support, (mask) =>
    table.every((value, row) => {
      const [inside, outside] = [table[(row & mask) | (one & ~mask)], table[(row & ~mask) | (one & mask)]];
      return value === (op === 'and' ? inside && outside : inside === outside);
    }),
  );
  if (part === undefined) return null;
  const rest = fixed(table, part, one);
  return [fixed(table, ~part, one), op === 'and' ? rest : negated(rest)];
}

function joined(op: 'and' | 'or' | 'xor', operands: readonly Logic[]): Logic {
  const of = operands.flatMap((each) => (typeof each === 'object' && each.op === op ? each.of : [each]));
  return of.length > 1 ? { op, of } : of[0];
}

/** A formula that reads each pin once where that is possible, and else a multiplexer or a sum of products. */
function formulaOf(table: Table, pins: readonly string[]): Logic {
  const bits = bitsIn(supportOf(table));
  const literal = (bit: number, isOne: boolean): Logic =>
    isOne ? pins[Math.log2(bit)] : not(pins[Math.log2(bit)]);
  const formula = (part: Table): Logic => formulaOf(part, pins);
  if (bits.length < 2) return bits.length === 0 ? table[0] : literal(bits[0], table[bits[0]]);
  const [product, dual] = [factors(table, 'and'), factors(negated(table), 'and')];
  if (product) return joined('and', product.map(formula));
  if (dual) return joined('or', dual.map(negated).map(formula));
  const parity = factors(table, 'xor');
  if (parity) return joined('xor', parity.map(formula));

  const sumOf = (ones: Table): Logic => {
    const select = bits.find(
      (bit) => (supportOf(fixed(ones, bit, 0)) & supportOf(fixed(ones, bit, bit))) === 0,
    );
    if (select)
      return joined(
        'or',
        [0, select].map((value) =>
          joined('and', [literal(select, value > 0), formula(fixed(ones, select, value))]),
        ),
      );
    const products = primeCover(range(ones.length), (row) => ones[row]);
    // A product that others cover would be a redundancy of our own making.
    const covers = (product: (typeof products)[number], row: number): boolean =>
      ((row ^ product.row) & ~product.free) === 0;
    for (const product of [...products]) {
      const others = products.filter((other) => other !== product);
      if (ones.every((isOne, row) => !isOne || others.some((other) => covers(other, row))))
        products.splice(products.indexOf(product), 1);
    }
    return joined(
      'or',
      products.map(({ row, free }) =>
        joined(
          'and',
          bits.filter((bit) => !(free & bit)).map((bit) => literal(bit, (row & bit) > 0)),
        ),
      ),
    );
  };
  return cheapest([sumOf(table), not(sumOf(negated(table)))], (each) => costOf(treeOf(each, false))) ?? false;
}

/** Gates count most; among equals, the fewest that invert. */
function costOf(tree: GateTree): number {
  return typeof tree === 'string' ? 0 : 10 + inversion(tree.type) + sum(tree.inputs.map(costOf));
}

const UPRIGHT = { and: Gate.And, or: Gate.Or, xor: Gate.Xor };
const withInversion = (type: Gate, isInverted: boolean): Gate => (type + Number(isInverted)) as Gate;

/** With `mayTurn`, De Morgan's law moves inversions to where they cost the least. */
function treeOf(logic: Logic, isInverted: boolean, mayTurn = true): GateTree {
  if (typeof logic === 'boolean') return { type: logic === isInverted ? Gate.Zero : Gate.One, inputs: [] };
  if (typeof logic === 'string') return isInverted ? { type: Gate.Not, inputs: [logic] } : logic;
  const { op, of } = logic;
  if (op === 'not') return treeOf(of[0], !isInverted, mayTurn);
  if (of.length === 0) return treeOf(op === 'and', isInverted);
  const trees = (inverted: boolean): GateTree[] => of.map((operand) => treeOf(operand, inverted, mayTurn));
  const plain = { type: withInversion(UPRIGHT[op], isInverted), inputs: trees(false) };
  if (!mayTurn) return plain;
  const opposites = trees(true);
  if (op !== 'xor') {
    const turned = { type: withInversion(op === 'and' ? Gate.Or : Gate.And, !isInverted), inputs: opposites };
    return costOf(turned) < costOf(plain) ? turned : plain;
  }
  const turns = opposites.map((opposite, at) => costOf(opposite) < costOf(plain.inputs[at]));
  return {
    type: withInversion(Gate.Xor, isInverted !== (turns.filter(Boolean).length % 2 === 1)),
    inputs: turns.map((isTurned, at) => (isTurned ? opposites : plain.inputs)[at]),
  };
}

export function gateTreeOf(logic: Logic): GateTree {
  const pins = [...pinsOf(logic)].sort();
  if (pins.length > WIDEST_TABLE) return treeOf(logic, false, false);
  const table = range(2 ** pins.length).map((row) =>
    evaluate(logic, (pin) => ((row >> pins.indexOf(pin)) & 1) === 1),
  );
  return treeOf(formulaOf(table, pins), false);
}

/** A function that is one pin, or its inverse: the pin, and its value where the function is 1. */
export function literalOf(tree: GateTree): { pin: string; level: number } | null {
  if (typeof tree === 'string') return { pin: tree, level: 1 };
  return tree.type === Gate.Not && typeof tree.inputs[0] === 'string'
    ? { pin: tree.inputs[0], level: 0 }
    : null;
}
