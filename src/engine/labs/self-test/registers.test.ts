import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitsOf, numberOf, plainClock } from '../../../../test/plain-self-test';
import { registers } from '../../../../test/self-tests';
import { USUAL_SELF_TEST } from '../../formats/documents/self-test-setup';
import { polynomialText, primitiveExponents, readPolynomial, readSeed } from './notation';
import { distinctPatterns, kindOf, periodOf } from './period';
import { Register } from './register';

function steppedPeriod(setup, seed) {
  let [bits, period] = [bitsOf(seed, setup.exponents[0]), 0n];
  do [bits, period] = [plainClock(setup, bits), period + 1n];
  while (numberOf(bits) !== seed);
  return period;
}

test('the period of any polynomial and seed is that found by stepping', () => {
  fc.assert(
    fc.property(registers(fc.integer({ min: 1, max: 11 })), fc.nat(), (setup, bits) => {
      const [register, degree] = [new Register(setup), setup.exponents[0]];
      const seed = BigInt.asUintN(degree, BigInt(bits));
      expect(periodOf(register, seed)).toBe(steppedPeriod(setup, seed));
      expect(kindOf(register) === 'primitive').toBe(steppedPeriod(setup, 1n) === 2n ** BigInt(degree) - 1n);
    }),
  );
});

test('patterns repeat sooner if their length shares a factor with the period', () => {
  const register = new Register({ exponents: [4, 1, 0], feedback: 'internal' });
  expect([1, 3, 8, 15].map((clocks) => distinctPatterns(register, 1n, clocks))).toEqual([15n, 5n, 15n, 1n]);
});

test('of degree 8 there are 30 irreducible polynomials, and 16 of them are primitive', () => {
  const kinds = Array.from({ length: 128 }, (_, middle) =>
    kindOf(new Register({ exponents: readPolynomial(`0x${(257 + 2 * middle).toString(16)}`).value })),
  );
  expect(['primitive', 'irreducible'].map((kind) => kinds.filter((each) => each === kind).length)).toEqual([
    16, 14,
  ]);
});

/** A prime in which 2 has order d is 1 modulo d, and 2^61 − 1 is a Mersenne prime. */
function primesOfCycle(degree) {
  const primes = [];
  for (let order = 2; order <= degree; order++) {
    if (degree % order !== 0) continue;
    let left = 2n ** BigInt(order) - 1n;
    for (const prime of primes) while (left % prime === 0n) left /= prime;
    for (let trial = BigInt(order + 1); order !== 61 && trial * trial <= left; trial += BigInt(order))
      for (; left % trial === 0n; left /= trial) primes.push(trial);
    if (left > 1n) primes.push(left);
  }
  return primes;
}

test('each offered polynomial is primitive, by powers of its matrix', () => {
  const times = (matrix, vector) =>
    matrix.reduce((sum, column, at) => ((vector >> BigInt(at)) & 1n ? sum ^ column : sum), 0n);
  for (let degree = 1; degree <= 64; degree++) {
    const setup = { exponents: primitiveExponents(degree), feedback: degree % 2 ? 'internal' : 'external' };
    const squares = [
      bitsOf(0, degree).map((_, at) => numberOf(plainClock(setup, bitsOf(2n ** BigInt(at), degree)))),
    ];
    while (squares.length < degree)
      squares.push(squares.at(-1).map((column) => times(squares.at(-1), column)));
    const after = (clocks) =>
      squares.reduce((state, square, at) => ((clocks >> BigInt(at)) & 1n ? times(square, state) : state), 1n);
    const cycle = 2n ** BigInt(degree) - 1n;
    expect(after(cycle)).toBe(1n);
    for (const prime of primesOfCycle(degree)) expect(after(cycle / prime)).not.toBe(1n);
    expect(kindOf(new Register(setup))).toBe('primitive');
  }
  expect(USUAL_SELF_TEST.lfsr.exponents).toEqual(primitiveExponents(32));
});

test('a polynomial is read as it is written, and in the usual spellings', () => {
  fc.assert(
    fc.property(registers(), ({ exponents }) => {
      expect(readPolynomial(polynomialText(exponents))).toEqual({ value: exponents });
    }),
  );
  for (const text of [
    '1+X+X^4',
    ' x**4 ⊕ x^1 ⊕ x^0',
    'x^{4}+x+1',
    'x4+x+1',
    '[4, 1, 0]',
    '4 1 0',
    '0x13',
    '0b10011',
    '4',
  ])
    expect(readPolynomial(text), text).toEqual({ value: [4, 1, 0] });
});

test.each([
  ['', 'a term is missing'],
  ['x^4 + y + 1', '"y" is no term'],
  ['x^4 + x', 'lacks the term 1'],
  ['x^4 + x + x + 1', 'x is there twice'],
  ['x^65 + 1', 'from 1 to 64'],
  ['0x0', 'from 1 to 64'],
  ['10011', 'from 1 to 64'],
])('the polynomial "%s" is refused', (text, flaw) => expect(readPolynomial(text).flaw).toContain(flaw));

test('a seed must fit', () => {
  expect(['9', '0b1001', '0X9'].map((text) => readSeed(text, 4).value)).toEqual(['0x9', '0x9', '0x9']);
  expect(readSeed('1001', 4).flaw).toContain('put 0b before');
  expect(readSeed('-1', 4).flaw).toContain('write a number');
});
