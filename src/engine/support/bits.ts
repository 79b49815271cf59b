/** The position of the lowest 1 in a 32-bit integer that is not 0. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

export function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Swaps the rows and columns of the 32 × 32 bits from `words[first]` on, by swapping ever smaller blocks. */
export function transpose(words: Int32Array, first: number): void {
  for (let size = 16, mask = 0xffff; size > 0; size >>= 1, mask ^= mask << size) {
    for (let row = 0; row < 32; row = (row + size + 1) & ~size) {
      const moved = ((words[first + row] >>> size) ^ words[first + row + size]) & mask;
      words[first + row] ^= moved << size;
      words[first + row + size] ^= moved;
    }
  }
}
