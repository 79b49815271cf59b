// Nine-valued logic: a line's value in the good machine and in the faulty one, each 0, 1 or X.
// A value is four bits that each state a fact, so X is no bit and more knowledge is more bits.

import { X } from '../../circuit/gates';

/** Masks for one machine. */
export const GOOD = 0b0101;
export const FAULTY = 0b1010;
export const BOTH = GOOD | FAULTY;

/** Masks for one value; they are also 0 and 1 in both machines. */
export const ZERO = 0b0011;
export const ONE = 0b1100;

export const UNKNOWN = 0;
export const D = (GOOD & ONE) | (FAULTY & ZERO);
export const D_BAR = (GOOD & ZERO) | (FAULTY & ONE);

/** `bit` in the given machines, X in the other. */
export function valueIn(machines: number, bit: number): number {
  return bit === X ? UNKNOWN : machines & (bit === 1 ? ONE : ZERO);
}

export function pair(good: number, faulty: number): number {
  return valueIn(GOOD, good) | valueIn(FAULTY, faulty);
}

/** 0, 1 or X in one machine. */
export function bitIn(machine: number, value: number): number {
  if (value & machine & ONE) return 1;
  return value & machine & ZERO ? 0 : X;
}

export function invert(value: number): number {
  return ((value & ZERO) << 2) | (value >> 2);
}

export function and(a: number, b: number): number {
  return (a & b & ONE) | ((a | b) & ZERO);
}

export function or(a: number, b: number): number {
  return ((a | b) & ONE) | (a & b & ZERO);
}

export function xor(a: number, b: number): number {
  return or(and(a, invert(b)), and(invert(a), b));
}

/** The mask of the machines in which `value` is not X. */
export function knownIn(value: number): number {
  return value | invert(value);
}

export function isEffect(value: number): boolean {
  return value === D || value === D_BAR;
}

/** Whether the line is, or may yet become, D or D̄. */
export function mayBeEffect(value: number): boolean {
  return value !== ZERO && value !== ONE;
}

/** Whether `value` states every fact that `part` does. */
export function covers(value: number, part: number): boolean {
  return (value & part) === part;
}

/** "0", "1", "X", "D", "D̄", or good/faulty as in "1/X". */
export function valueName(value: number): string {
  if (isEffect(value)) return value === D ? 'D' : 'D̄';
  const [good, faulty] = [GOOD, FAULTY].map((machine) => '01X'[bitIn(machine, value)]);
  return good === faulty ? good : `${good}/${faulty}`;
}
