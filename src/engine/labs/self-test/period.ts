// The period of a register, from the factors of its polynomial and without stepping it.

import { commonFactor, degreeOf, divide, productModulo, X_ITSELF, type Polynomial } from './polynomial';
import type { Register } from './register';

/** A primitive polynomial passes every state but 0. The others fall into several shorter cycles. */
export type PolynomialKind = 'primitive' | 'irreducible' | 'reducible';

export function kindOf(register: Register): PolynomialKind {
  if (factorDegrees(register.polynomial)[0] < register.degree) return 'reducible';
  return periodOf(register, 1n) === (1n << BigInt(register.degree)) - 1n ? 'primitive' : 'irreducible';
}

/** Starts from a multiple of the period, and takes out each prime for as long as the seed still comes back. */
export function periodOf(register: Register, seed: bigint): bigint {
  // A factor of degree d gives 2^d − 1, and one that is repeated up to 64 times a power of two besides.
  const cycles = factorDegrees(register.polynomial).map((degree) => (1n << BigInt(degree)) - 1n);
  let period = cycles.reduce((product, cycle) => product * cycle, 64n);
  for (const prime of new Set([2n, ...cycles.flatMap(primeFactors)]))
    while (period % prime === 0n && register.leap(period / prime)(seed) === seed) period /= prime;
  return period;
}

/** The degrees of the irreducible factors, rising. x^(2^d) + x is the product of all whose degree divides d. */
function factorDegrees(polynomial: Polynomial): number[] {
  const degrees = [];
  let [left, power] = [polynomial, divide(X_ITSELF, polynomial).rest];
  for (let degree = 1; degreeOf(left) > 0; degree++) {
    power = productModulo(power, power, polynomial);
    const before = left;
    for (let common; (common = commonFactor(left, power ^ X_ITSELF)) !== 1n;)
      left = divide(left, common).quotient;
    if (left !== before) degrees.push(degree);
  }
  return degrees;
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** As witnesses in the Miller–Rabin test, these decide every number below 2^64. */
const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

function primeFactors(number: bigint): bigint[] {
  if (number === 1n) return [];
  const divisor =
    SMALL_PRIMES.find((prime) => number % prime === 0n) ?? (isPrime(number) ? number : rho(number));
  return divisor === number ? [number] : [...primeFactors(divisor), ...primeFactors(number / divisor)];
}

function isPrime(number: bigint): boolean {
  return SMALL_PRIMES.every((witness) => {
    let power = 1n;
    for (const digit of (number - 1n).toString(2)) {
      const square = (power * power) % number;
      if (square === 1n && power !== 1n && power !== number - 1n) return false;
      power = digit === '1' ? (square * witness) % number : square;
    }
    return power === 1n;
  });
}

/** A proper divisor of a composite number, by Pollard's method. */
function rho(number: bigint): bigint {
  for (let offset = 1n; ; offset++) {
    const next = (value: bigint): bigint => (value * value + offset) % number;
    let [slow, fast, divisor] = [2n, 2n, 1n];
    while (divisor === 1n) {
      [slow, fast] = [next(slow), next(next(fast))];
      divisor = greatestDivisor(number, slow > fast ? slow - fast : fast - slow);
    }
    if (divisor !== number) return divisor;
  }
}

/** How many patterns there are before the first comes again, if each takes so many clocks. */
export function distinctPatterns(register: Register, seed: bigint, clocks: number): bigint {
  const period = periodOf(register, seed);
  return period / greatestDivisor(period, BigInt(clocks));
}
