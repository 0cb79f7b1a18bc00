import { BoundedCache } from '../cache/bounded-cache.ts';
import type { Lexicon } from './lexicon.ts';

/** One analysis that a word may have, as an analyser, a guesser or a rule offers it. */
export interface Candidate {
  readonly tag: string;
  readonly lemma?: string;
  /** log P(word | tag), up to a constant. The HMM takes it in place of its own; the perceptron ignores it. */
  readonly logEmission?: number;
}

export interface Word {
  readonly form: string;
  /** All that the word may be, likeliest first if an order is known. Without any, the model proposes tags itself. */
  readonly candidates?: readonly Candidate[];
}

export interface TaggedWord extends Word {
  readonly tag: string;
  readonly lemma?: string;
}

export type TaggedSentence = readonly TaggedWord[];

/** What a model works out about a word without looking at its neighbours. Only that model may be given it back. */
export interface Column {
  readonly candidates: readonly Candidate[];
}

const CACHED_WORDS = 100_000;

/** A trained model. Tagging has two steps, so that a caller who meets a word again can keep its column. */
export abstract class Tagger<Own extends Column = Column> {
  abstract readonly lexicon: Lexicon;
  private readonly opening = new BoundedCache(CACHED_WORDS, (form) => this.columnOf({ form }, true));
  private readonly following = new BoundedCache(CACHED_WORDS, (form) => this.columnOf({ form }, false));

  abstract columnOf(word: Word, opensSentence: boolean): Own;

  /** For each column of a sentence, the index of its best candidate. */
  abstract bestPath(columns: readonly Own[]): number[];

  /** The best analysis of each word. For a word with candidates it is one of those very objects. */
  choose(sentence: readonly Word[]): Candidate[] {
    const columns: Own[] = [];
    for (let at = 0; at < sentence.length; at++) {
      const word = sentence[at];
      if (word.candidates?.length) columns.push(this.columnOf(word, at === 0));
      else columns.push((at === 0 ? this.opening : this.following).get(word.form));
    }
    const path = this.bestPath(columns);
    const chosen: Candidate[] = [];
    for (let at = 0; at < path.length; at++) chosen.push(columns[at].candidates[path[at]]);
    return chosen;
  }

  tag(forms: readonly string[]): string[] {
    return this.choose(forms.map((form) => ({ form }))).map(({ tag }) => tag);
  }
}
