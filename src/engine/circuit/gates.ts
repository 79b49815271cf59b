/** What drives a net. Every net has exactly one driver, so a net and its driver share one id. */
export const Gate = {
  Input: 0,
  FlipFlop: 1,
  Zero: 2,
  One: 3,
  /** A net that is read but never driven: X for ever. */
  Undriven: 4,
  And: 5,
  Nand: 6,
  Or: 7,
  Nor: 8,
  Xor: 9,
  Xnor: 10,
  Buffer: 11,
  Not: 12,
} as const;
export type Gate = (typeof Gate)[keyof typeof Gate];

export const GATE_NAMES: readonly string[] = [
  ...['input', 'flip-flop', 'constant 0', 'constant 1', 'undriven net'],
  ...['AND', 'NAND', 'OR', 'NOR', 'XOR', 'XNOR', 'buffer', 'NOT'],
];

/** A logic value is 0, 1 or X. */
export const X = 2;
export const VALUE_NAMES = '01X';

export function isLogic(type: number): boolean {
  return type >= Gate.And;
}

export function isParity(type: number): boolean {
  return type === Gate.Xor || type === Gate.Xnor;
}

/** 1 if the gate inverts, else 0. */
export function inversion(type: number): number {
  return type >= Gate.And && type % 2 === 0 ? 1 : 0;
}

/** The input value that alone settles the output, or X if there is none. */
export function controllingValue(type: number): number {
  if (type === Gate.And || type === Gate.Nand) return 0;
  return type === Gate.Or || type === Gate.Nor ? 1 : X;
}
