/** A map from a pair of integers to an integer, open-addressed in one typed array: the edges of a trie. */
export class EdgeTable {
  /** Three numbers a slot: the node plus one, the symbol and the value. */
  private slots = new Int32Array(3 << 10);
  private mask = (1 << 10) - 1;
  private size = 0;

  /** The value, or -1. */
  get(node: number, symbol: number): number {
    const slot = this.slotOf(node, symbol);
    return this.slots[slot] === 0 ? -1 : this.slots[slot + 2];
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
    const slot = this.slotOf(node, symbol);
    this.slots[slot] = node + 1;
    this.slots[slot + 1] = symbol;
    this.slots[slot + 2] = value;
  }

  private slotOf(node: number, symbol: number): number {
    const { slots, mask } = this;
    for (let index = Math.imul(Math.imul(node, 0x3d4d51cb) + symbol, 0x9e3779b1) >>> 8; ; index++) {
      const slot = (index & mask) * 3;
      if (slots[slot] === 0 || (slots[slot] === node + 1 && slots[slot + 1] === symbol)) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    this.mask = this.mask * 4 + 3;
    for (let slot = 0; slot < old.length; slot += 3) {
      if (old[slot] !== 0) this.put(old[slot] - 1, old[slot + 1], old[slot + 2]);
    }
  }
}
