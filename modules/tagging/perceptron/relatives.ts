import type { Lexicon } from '../lexicon.ts';

const SHORTEST_STEM = 3;
const LONGEST_ENDING = 4;
const SEARCHED_NEIGHBOURS = 6;

export interface Relative {
  readonly word: number;
  readonly stemLength: number;
}

/** Finds a known word with the same stem, which tells an unseen word's gender or part of speech when its ending cannot. */
export class Relatives {
  private readonly alphabetical: readonly string[];

  /** Lexicons that differ only in their counts can share one instance. */
  constructor(forms: readonly string[]) {
    this.alphabetical = forms.toSorted();
  }

  /** The other word of the lexicon that shares the longest beginning with the form, if little of either is left over. */
  closest(form: string, lexicon: Lexicon): Relative | undefined {
    const { alphabetical } = this;
    let place = 0;
    for (let end = alphabetical.length; place < end; ) {
      const middle = (place + end) >> 1;
      if (alphabetical[middle] < form) place = middle + 1;
      else end = middle;
    }
    let closest: Relative | undefined;
    let best = 0;
    const last = Math.min(alphabetical.length, place + SEARCHED_NEIGHBOURS);
    for (let at = Math.max(0, place - SEARCHED_NEIGHBOURS); at < last; at++) {
      const other = alphabetical[at];
      let stemLength = 0;
      while (stemLength < form.length && other.charCodeAt(stemLength) === form.charCodeAt(stemLength)) stemLength++;
      const leftOver = Math.max(form.length, other.length) - stemLength;
      if (stemLength < SHORTEST_STEM || leftOver === 0 || leftOver > LONGEST_ENDING) continue;
      const closeness = stemLength * 8 - (other.length - stemLength);
      const word = closeness > best ? lexicon.find(other) : -1;
      if (word < 0) continue;
      closest = { word, stemLength };
      best = closeness;
    }
    return closest;
  }
}
