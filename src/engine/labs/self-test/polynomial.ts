// Polynomials over GF(2). Bit k is the coefficient of x^k, so adding is XOR.

export type Polynomial = bigint;

export const X_ITSELF: Polynomial = 2n;

/** −1 for the zero polynomial. */
export function degreeOf(polynomial: Polynomial): number {
  return polynomial === 0n ? -1 : polynomial.toString(2).length - 1;
}

export function bitOf(bits: bigint, place: number): number {
  return Number((bits >> BigInt(place)) & 1n);
}

export function fromExponents(exponents: readonly number[]): Polynomial {
  return exponents.reduce((total, exponent) => total ^ (1n << BigInt(exponent)), 0n);
}

/** The highest first. */
export function exponentsOf(polynomial: Polynomial): number[] {
  const digits = [...polynomial.toString(2)];
  return digits.flatMap((digit, place) => (digit === '1' ? digits.length - 1 - place : []));
}

export function divide(
  dividend: Polynomial,
  divisor: Polynomial,
): { quotient: Polynomial; rest: Polynomial } {
  let [quotient, rest] = [0n, dividend];
  for (let shift; (shift = degreeOf(rest) - degreeOf(divisor)) >= 0;) {
    quotient ^= 1n << BigInt(shift);
    rest ^= divisor << BigInt(shift);
  }
  return { quotient, rest };
}

export function commonFactor(a: Polynomial, b: Polynomial): Polynomial {
  return b === 0n ? a : commonFactor(b, divide(a, b).rest);
}

/** `a` must be of lower degree than the modulus. */
export function productModulo(a: Polynomial, b: Polynomial, modulus: Polynomial): Polynomial {
  const top = 1n << BigInt(degreeOf(modulus));
  let product = 0n;
  for (let [term, left] = [a, b]; left > 0n; left >>= 1n) {
    if (left & 1n) product ^= term;
    term <<= 1n;
    if (term & top) term ^= modulus;
  }
  return product;
}

export function powerModulo(base: Polynomial, exponent: bigint, modulus: Polynomial): Polynomial {
  let power = 1n;
  for (const digit of exponent.toString(2)) {
    power = productModulo(power, power, modulus);
    if (digit === '1') power = productModulo(power, base, modulus);
  }
  return power;
}
