import { groupByValue } from './grouping.ts';
import { IntList } from './int-list.ts';

/**
 * A partition of the integers below some bound, which can only get finer: mark some, then `split`.
 *
 * The members of a set lie together in `members`, the marked ones first. Both operations take time in proportion to
 * the number marked.
 */
export class Partition {
  readonly members: Int32Array;
  readonly setOf: Int32Array;
  /** By set: its stretch of `members`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  size = 0;
  private readonly placeOf: Int32Array;
  private readonly markedCount: Int32Array;
  private readonly touched = new IntList();

  /** At first, the elements with the same key, from 0 to below `range`, form a set. */
  constructor(keys: Int32Array, range: number) {
    const { first, members } = groupByValue(keys, range);
    this.members = members;
    this.setOf = new Int32Array(keys.length);
    this.placeOf = new Int32Array(keys.length);
    this.start = new Int32Array(keys.length);
    this.end = new Int32Array(keys.length);
    this.markedCount = new Int32Array(keys.length);
    for (let place = 0; place < members.length; place++) this.placeOf[members[place]] = place;
    for (let key = 0; key < range; key++) if (first[key] < first[key + 1]) this.addSet(first[key], first[key + 1]);
  }

  /** An element may be marked only once between splits. */
  mark(element: number): void {
    const set = this.setOf[element];
    const boundary = this.start[set] + this.markedCount[set];
    const displaced = this.members[boundary];
    this.members[this.placeOf[element]] = displaced;
    this.placeOf[displaced] = this.placeOf[element];
    this.members[boundary] = element;
    this.placeOf[element] = boundary;
    if (this.markedCount[set]++ === 0) this.touched.push(set);
  }

  /** Parts the marked from the unmarked in every set. The smaller part gets the new number, which bounds the work. */
  split(): void {
    while (this.touched.length > 0) {
      const set = this.touched.pop();
      const start = this.start[set];
      const end = this.end[set];
      const boundary = start + this.markedCount[set];
      this.markedCount[set] = 0;
      if (boundary === end) continue;
      if (boundary - start <= end - boundary) {
        this.addSet(start, boundary);
        this.start[set] = boundary;
      } else {
        this.addSet(boundary, end);
        this.end[set] = boundary;
      }
    }
  }

  private addSet(start: number, end: number): void {
    this.start[this.size] = start;
    this.end[this.size] = end;
    for (let place = start; place < end; place++) this.setOf[this.members[place]] = this.size;
    this.size++;
  }
}
