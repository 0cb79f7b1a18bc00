// The cells of a slot.
const NODE_PLUS_ONE = 0;
const SYMBOL = 1;
const VALUE = 2;
const SLOT_SIZE = 3;

/** A map from a pair of integers to an integer, open-addressed in one typed array: the edges of a trie. */
export class EdgeTable {
  private slots = new Int32Array(SLOT_SIZE << 10);
  private mask = (1 << 10) - 1;
  private size = 0;
  /** The empty slot at which the latest search failed. */
  private vacancy = 0;

  /** The value, or -1. */
  get(node: number, symbol: number): number {
    const { slots, mask } = this;
    for (let index = Math.imul((Math.imul(node, 0x3d4d51cb) + symbol) | 0, 0x9e3779b1 | 0) >>> 8; ; index++) {
      const slot = (index & mask) * SLOT_SIZE;
      if (slots[slot + NODE_PLUS_ONE] === node + 1 && slots[slot + SYMBOL] === symbol) return slots[slot + VALUE];
      if (slots[slot + NODE_PLUS_ONE] !== 0) continue;
      this.vacancy = slot;
      return -1;
    }
  }

  /** The pair must be new. */
  add(node: number, symbol: number, value: number): void {
    if (++this.size > this.mask >> 1) this.grow();
    this.put(node, symbol, value);
  }

  clear(): void {
    this.slots.fill(0);
    this.size = 0;
  }

  private put(node: number, symbol: number, value: number): void {
    this.get(node, symbol);
    this.slots[this.vacancy + NODE_PLUS_ONE] = node + 1;
    this.slots[this.vacancy + SYMBOL] = symbol;
    this.slots[this.vacancy + VALUE] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    this.mask = this.mask * 4 + 3;
    for (let slot = 0; slot < old.length; slot += SLOT_SIZE) {
      if (old[slot + NODE_PLUS_ONE] !== 0)
        this.put(old[slot + NODE_PLUS_ONE] - 1, old[slot + SYMBOL], old[slot + VALUE]);
    }
  }
}
