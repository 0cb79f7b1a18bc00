import { BoundedCache } from '../../cache/bounded-cache.ts';
import { type Hmm, NEVER } from './model.ts';

/** A set of tags, with the probability that each gives to the ambiguity class that stands for the set. */
export interface Observation {
  readonly tags: readonly number[];
  readonly emissions: Float64Array;
}

/** A set of tags that training never saw has no `observation`; it has the smallest class that includes it, if any. */
export interface TagClass {
  readonly tags: readonly number[];
  readonly observation?: Observation;
  readonly smallestSuperset?: readonly number[];
}

export class Observations {
  private readonly hmm: Hmm;
  private readonly numbers: Map<string, number>;
  private readonly classes = new BoundedCache(20_000, (key) =>
    this.describe(key === '' ? [] : key.split(',').map(Number)),
  );

  constructor(hmm: Hmm) {
    this.hmm = hmm;
    this.numbers = new Map(hmm.ambiguityClasses.map((tags, number) => [tags.join(), number]));
  }

  classOf(tags: readonly number[]): TagClass {
    return this.classes.get(tags.join());
  }

  /** Observes `tags` as if they were the class `standIn`. */
  observe(tags: readonly number[], standIn: readonly number[]): Observation {
    const { emissions, tagCount } = this.hmm;
    const number = this.numbers.get(standIn.join()) ?? -1;
    return { tags, emissions: Float64Array.from(tags, (tag) => emissions.get(number * tagCount + tag) ?? NEVER) };
  }

  private describe(tags: readonly number[]): TagClass {
    if (this.numbers.has(tags.join()))
      return { tags, observation: this.observe(tags, tags), smallestSuperset: undefined };
    let smallestSuperset: readonly number[] | undefined;
    for (const candidate of this.hmm.ambiguityClasses) {
      const isSmaller = candidate.length < (smallestSuperset?.length ?? Infinity);
      if (isSmaller && tags.every((tag) => candidate.includes(tag))) smallestSuperset = candidate;
    }
    return { tags, observation: undefined, smallestSuperset };
  }
}
