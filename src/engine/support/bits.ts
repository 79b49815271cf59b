/** The position of the lowest 1 in a 32-bit integer that is not 0. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
