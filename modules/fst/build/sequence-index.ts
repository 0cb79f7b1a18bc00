import { IntList } from './int-list.ts';

/**
 * Numbers sequences of integers, such as sets or tuples of states, in the order in which they are first seen.
 *
 * An open-addressed hash table over one pool: about 20 bytes a sequence besides its items, and no object for any.
 */
export class SequenceIndex {
  private readonly pool = new IntList();
  private readonly ends = new IntList();
  private readonly hashes = new IntList();
  /** A sequence's number plus one, or 0 where free. Never more than half full. */
  private slots = new Int32Array(16);
  private readonly triple = new Int32Array(3);

  get size(): number {
    return this.ends.length;
  }

  lengthOf(id: number): number {
    return this.ends.items[id] - this.startOf(id);
  }

  item(id: number, index: number): number {
    return this.pool.items[this.startOf(id) + index];
  }

  /** The number of a pair or a triple. It is `size - 1` afterwards if the tuple is new. */
  ofTuple(first: number, second: number, third = 0): number {
    this.triple[0] = first;
    this.triple[1] = second;
    this.triple[2] = third;
    return this.of(this.triple, 3);
  }

  /** The number of the sequence in the first `length` places of `items`. */
  of(items: Int32Array, length: number): number {
    let hash = length;
    for (let index = 0; index < length; index++) {
      hash = Math.imul(hash ^ items[index], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (; this.slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = this.slots[slot] - 1;
      if (this.hashes.items[id] === hash && this.holds(id, items, length)) return id;
    }
    for (let index = 0; index < length; index++) this.pool.push(items[index]);
    this.ends.push(this.pool.length);
    this.hashes.push(hash);
    this.slots[slot] = this.size;
    if (this.size * 2 > mask) this.grow();
    return this.size - 1;
  }

  private startOf(id: number): number {
    return id === 0 ? 0 : this.ends.items[id - 1];
  }

  private holds(id: number, items: Int32Array, length: number): boolean {
    const start = this.startOf(id);
    if (this.ends.items[id] - start !== length) return false;
    for (let index = 0; index < length; index++) if (this.pool.items[start + index] !== items[index]) return false;
    return true;
  }

  private grow(): void {
    const slots = new Int32Array(this.slots.length * 2);
    const mask = slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot = this.hashes.items[id] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
    this.slots = slots;
  }
}
