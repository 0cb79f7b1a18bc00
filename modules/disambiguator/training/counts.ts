import { NEVER } from '../hmm/model.ts';
import type { TagSetSource } from './tag-set.ts';

/** What a tagged text shows, and the probabilities that follow from it. The smoothing is Apertium's. */
export class Counts {
  /** The sets of tags that a word can have, in the order in which they were first met. */
  readonly ambiguityClasses: (readonly number[])[] = [];
  private readonly classNumbers = new Map<string, number>();
  private readonly tagSet: TagSetSource;
  /** By the first tag, then the second. */
  private readonly bigrams: Float64Array[];
  /** By tag, then by each class that includes it. */
  private readonly occurrences: Map<number, number>[];

  constructor(tagSet: TagSetSource) {
    this.tagSet = tagSet;
    this.bigrams = tagSet.names.map(() => new Float64Array(tagSet.names.length));
    this.occurrences = tagSet.names.map(() => new Map());
  }

  addClass(tags: readonly number[]): number {
    let number = this.classNumbers.get(tags.join());
    if (number === undefined) {
      number = this.ambiguityClasses.push(tags) - 1;
      this.classNumbers.set(tags.join(), number);
      for (const tag of tags) this.occurrences[tag].set(number, 0);
    }
    return number;
  }

  /** A tag is `undefined` where the text does not say which it is. */
  addWord(previous: number | undefined, tag: number | undefined, ambiguityClass: readonly number[]): void {
    const number = this.addClass(ambiguityClass);
    if (tag === undefined) return;
    if (previous !== undefined) this.bigrams[previous][tag]++;
    const count = this.occurrences[tag].get(number);
    if (count !== undefined) this.occurrences[tag].set(number, count + 1);
  }

  /** For each tag, the probability of each next one. Every pair counts once more than it was seen. */
  transitions(): Float64Array[] {
    const rows = this.bigrams.map((row) => normalised(row.map((count) => count + 1)));
    for (const [first, second] of this.tagSet.forbidden) rows[first][second] = NEVER;
    for (const [first, successors] of this.tagSet.enforced) {
      rows[first] = rows[first].map((probability, second) => (successors.includes(second) ? probability : NEVER));
    }
    return rows.map(normalised);
  }

  /** The probability that a tag appears as a word of a class. One occurrence is shared out among all its classes. */
  emissions(): [tag: number, ambiguityClass: number, probability: number][] {
    return this.occurrences.flatMap((counts, tag) => {
      const total = [...counts.values()].reduce((sum, count) => sum + count, 1);
      return Array.from(counts, ([number, count]): [number, number, number] => [
        tag,
        number,
        (count + 1 / counts.size) / total,
      ]);
    });
  }
}

function normalised(row: Float64Array): Float64Array<ArrayBuffer> {
  const total = row.reduce((sum, value) => sum + value, 0);
  return row.map((value) => value / total);
}
