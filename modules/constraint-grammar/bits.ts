/** Sets, rules and slots are kept as rows of bits: number `n` is bit `n % 32` of word `n >> 5`. */

/** The number of the lowest bit that is on in `bits`, which is word number `word` of its row and is not 0. */
export function lowestBit(bits: number, word = 0): number {
  return (word << 5) + 31 - Math.clz32(bits & -bits);
}
