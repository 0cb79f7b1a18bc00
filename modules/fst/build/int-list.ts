import { TooLargeError } from './too-large.ts';

/** A quarter of a gigabyte. A large analyser, such as Norwegian's, has under half a million arcs. */
const MAX_LENGTH = 2 ** 26;

/** A growing list of 32-bit integers, outside the garbage-collected heap. */
export class IntList {
  /** Valid below `length`. `push` may replace it, so do not hold it across one. */
  items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      if (this.length === MAX_LENGTH) throw new TooLargeError();
      const larger = new Int32Array(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  sort(): void {
    const { items, length } = this;
    if (length > 24) {
      items.subarray(0, length).sort();
      return;
    }
    // Most lists hold a few items, for which the call into the engine costs more than the sort.
    for (let next = 1; next < length; next++) {
      const value = items[next];
      let place = next;
      for (; place > 0 && items[place - 1] > value; place--) items[place] = items[place - 1];
      items[place] = value;
    }
  }

  /** The items, not copied. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
