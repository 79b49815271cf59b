// Polynomials and states as people write them, and a primitive polynomial of each degree.

import { quoted } from '../../circuit/problems';
import { DEGREES } from '../../formats/documents/self-test-setup';
import { exponentsOf } from './polynomial';

/** The middle exponents for degree 1, 2, …: the first primitive trinomial, or else the first pentanomial. */
// prettier-ignore
const PRIMITIVE_TAPS: readonly (readonly number[])[] = [
  [], [1], [1], [1], [2], [1], [1], [4, 3, 2],
  [4], [3], [2], [6, 4, 1], [4, 3, 1], [5, 3, 1], [1], [5, 3, 2],
  [3], [7], [5, 2, 1], [3], [2], [1], [5], [4, 3, 1],
  [3], [6, 2, 1], [5, 2, 1], [3], [2], [6, 4, 1], [3], [7, 6, 2],
  [13], [8, 4, 3], [2], [11], [6, 4, 1], [6, 5, 1], [4], [5, 4, 3],
  [3], [7, 4, 3], [6, 4, 3], [6, 5, 2], [4, 3, 1], [8, 7, 6], [5], [9, 7, 4],
  [9], [4, 3, 2], [6, 3, 1], [3], [6, 2, 1], [8, 6, 3], [24], [7, 4, 2],
  [7], [19], [7, 4, 2], [1], [5, 2, 1], [6, 5, 3], [1], [4, 3, 1],
];

export function primitiveExponents(degree: number): number[] {
  return [degree, ...PRIMITIVE_TAPS[degree - 1], 0];
}

export type Parsed<Value> = { readonly value: Value; readonly flaw?: undefined } | { readonly flaw: string };

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const TERM = /^(?:1|x(?:(?:\^|\*\*)?[{(]?(\d+)[})]?)?)$/;

/** Takes x^4 + x + 1 in its usual spellings, the exponents 4,1,0, the bits 0x13, or a degree for a primitive one. */
export function readPolynomial(text: string): Parsed<number[]> {
  const plain = text.normalize('NFKC').trim().toLowerCase();
  const exponents = exponentsIn(plain);
  if (exponents.flaw !== undefined) return exponents;
  const sorted = exponents.value.toSorted((a, b) => b - a);
  const repeated = sorted.find((exponent, place) => exponent === sorted[place + 1]);
  if (!(sorted[0] >= DEGREES.lowest && sorted[0] <= DEGREES.highest))
    return { flaw: `the degree must be from ${DEGREES.lowest} to ${DEGREES.highest}` };
  if (/^\d+$/.test(plain)) return { value: primitiveExponents(sorted[0]) };
  if (repeated !== undefined) return { flaw: `the term ${polynomialText([repeated])} is there twice` };
  if (sorted.at(-1) !== 0) return { flaw: 'it lacks the term 1, without which a stage is outside the loop' };
  return { value: sorted };
}

function exponentsIn(text: string): Parsed<number[]> {
  if (/^0(x[\da-f]+|b[01]+)$/.test(text)) return { value: exponentsOf(BigInt(text)) };
  const list = /^[[(]?\s*(\d+(?:[\s,;]+\d+)*)\s*[\])]?$/.exec(text);
  if (list) return { value: list[1].split(/[\s,;]+/).map(Number) };
  const terms = text.split(/[+⊕]/).map((term) => term.trim().replace(/\s*(\^|\*\*)\s*/, '$1'));
  const unread = terms.find((term) => !TERM.test(term));
  if (unread !== undefined)
    return { flaw: `${unread ? `${quoted(unread)} is no term` : 'a term is missing'}; write x^4 + x + 1` };
  return { value: terms.map((term) => (term === '1' ? 0 : Number(TERM.exec(term)?.[1] ?? 1))) };
}

/** "x⁴ + x + 1". */
export function polynomialText(exponents: readonly number[]): string {
  return exponents.map((power) => (power > 1 ? `x${superscript(power)}` : power ? 'x' : '1')).join(' + ');
}

export function superscript(number: number): string {
  return String(number).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** A seed in decimal, or after 0b or 0x. The result is in the form that a setup keeps. */
export function readSeed(text: string, degree: number): Parsed<string> {
  const plain = text.replace(/[\s_]/g, '');
  if (!/^(\d+|0b[01]+|0x[\da-f]+)$/i.test(plain)) return { flaw: 'write a number, such as 9, 0b1001 or 0x9' };
  if (BigInt(plain) >> BigInt(degree) === 0n) return { value: `0x${BigInt(plain).toString(16)}` };
  const advice = /^[01]+$/.test(plain) ? '; put 0b before binary digits' : '';
  return { flaw: `it does not fit into ${degree} bits${advice}` };
}

export function hexText(state: bigint, degree: number): string {
  return `0x${state.toString(16).padStart(Math.ceil(degree / 4), '0')}`;
}

const MOST_BINARY_DIGITS = 12;

/** In binary while that is short, with the top stage first. */
export function stateText(state: bigint, degree: number): string {
  return degree > MOST_BINARY_DIGITS
    ? hexText(state, degree)
    : `0b${state.toString(2).padStart(degree, '0')}`;
}
