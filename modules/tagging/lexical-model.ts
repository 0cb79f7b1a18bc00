import type { Lexicon } from './lexicon.ts';
import { SuffixModel } from './suffix-model.ts';

/** A word seen this often has shown its tags; a rarer one may also have those that its ending suggests. */
const FAMILIAR = 20;
/** The ending's guess, counted as this many occurrences of the word. */
const GUESS_WEIGHT = 0.6;
/** The word in another case, counted as this many occurrences at most: inside a sentence, and at its start. */
const OTHER_CASE_WEIGHT = 1;
const OPENING_WEIGHT = 5;
/** The longest suffixes that are consulted. Those of a seen word would find little but the word itself. */
const UNSEEN_SUFFIX = 10;
const SEEN_SUFFIX = 3;

/** P(tag | word) for any word, from its own counts, those of the word in another case, and its ending. */
export class LexicalModel {
  readonly lexicon: Lexicon;
  private readonly suffixes: SuffixModel;
  private readonly sums: Float64Array;

  constructor(lexicon: Lexicon, open: readonly boolean[]) {
    this.lexicon = lexicon;
    this.suffixes = new SuffixModel(lexicon, open);
    this.sums = new Float64Array(lexicon.tagset.size);
  }

  /**
   * The probabilities by tag number, valid until the next call. `word` is the form's number in the lexicon, or -1.
   * The capital of a word that opens its sentence says little, so there the lower-case word counts for more.
   */
  probabilities(form: string, opensSentence: boolean, word: number): Float64Array {
    const { lexicon, sums } = this;
    sums.fill(0);
    const count = word < 0 ? 0 : lexicon.wordCounts[word];
    if (word >= 0) this.addTagsOf(word, count);
    if (count < FAMILIAR) {
      const variant = this.inOtherCase(form);
      const trust = opensSentence ? OPENING_WEIGHT : OTHER_CASE_WEIGHT;
      if (variant >= 0) this.addTagsOf(variant, Math.min(lexicon.wordCounts[variant], trust));
      const longest = word < 0 ? UNSEEN_SUFFIX : SEEN_SUFFIX;
      const lower = opensSentence ? form.toLowerCase() : form;
      if (lower !== form) this.suffixes.addGuess(lower, longest, GUESS_WEIGHT / 2, sums);
      this.suffixes.addGuess(form, longest, lower === form ? GUESS_WEIGHT : GUESS_WEIGHT / 2, sums);
    }
    let total = 0;
    for (let tag = 0; tag < sums.length; tag++) total += sums[tag];
    for (let tag = 0; tag < sums.length; tag++) sums[tag] /= total;
    return sums;
  }

  /** The unsmoothed probabilities of a seen word, valid until the next call. */
  relativeFrequencies(word: number): Float64Array {
    this.sums.fill(0);
    this.addTagsOf(word, 1);
    return this.sums;
  }

  /** The number of the word that differs from the form in case alone, or -1. */
  inOtherCase(form: string): number {
    const lower = form.toLowerCase();
    const word = lower === form ? -1 : this.lexicon.find(lower);
    if (word >= 0) return word;
    const capitalised = form.charAt(0).toUpperCase() + lower.slice(1);
    return capitalised === form ? -1 : this.lexicon.find(capitalised);
  }

  private addTagsOf(word: number, weight: number): void {
    const { starts, entryTags, entryCounts, wordCounts } = this.lexicon;
    for (let entry = starts[word]; entry < starts[word + 1]; entry++) {
      this.sums[entryTags[entry]] += (weight * entryCounts[entry]) / wordCounts[word];
    }
  }
}

/** The numbers of the likeliest tags, best first: at most `limit`, and none less likely than `ratio` × the best. */
export function likeliestTags(probabilities: Float64Array, limit: number, ratio: number): number[] {
  let best = 0;
  for (let tag = 0; tag < probabilities.length; tag++) if (probabilities[tag] > best) best = probabilities[tag];
  let floor = best * ratio;
  const tags: number[] = [];
  for (let tag = 0; tag < probabilities.length; tag++) {
    const probability = probabilities[tag];
    if (probability <= floor) continue;
    let place = Math.min(tags.length, limit - 1);
    for (; place > 0 && probabilities[tags[place - 1]] < probability; place--) tags[place] = tags[place - 1];
    tags[place] = tag;
    if (tags.length === limit) floor = probabilities[tags[limit - 1]];
  }
  return tags;
}
