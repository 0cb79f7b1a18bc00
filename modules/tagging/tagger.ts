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
  private readonly forms: FormTagger<Own> = new FormTagger(this, (form) => ({ form }));

  abstract columnOf(word: Word, opensSentence: boolean): Own;

  /** For each column of a sentence, the index of its best candidate. */
  abstract bestPath(columns: readonly Own[]): number[];

  /** The best analysis of each word. For a word with candidates it is one of those very objects. */
  choose(sentence: readonly Word[]): Candidate[] {
    const columns = sentence.map((word, at) =>
      word.candidates?.length ? this.columnOf(word, at === 0) : this.forms.columnOf(word.form, at === 0),
    );
    return this.bestPath(columns).map((choice, at) => columns[at].candidates[choice]);
  }

  tag(forms: readonly string[]): string[] {
    return this.forms.tag(forms);
  }
}

/** Tags bare forms, and keeps the columns of those that it has met. */
export class FormTagger<Own extends Column = Column> {
  private readonly tagger: Tagger<Own>;
  private readonly opening: BoundedCache<Own>;
  private readonly following: BoundedCache<Own>;

  constructor(tagger: Tagger<Own>, wordOf: (form: string) => Word) {
    this.tagger = tagger;
    this.opening = new BoundedCache(CACHED_WORDS, (form) => tagger.columnOf(wordOf(form), true));
    this.following = new BoundedCache(CACHED_WORDS, (form) => tagger.columnOf(wordOf(form), false));
  }

  columnOf(form: string, opensSentence: boolean): Own {
    return (opensSentence ? this.opening : this.following).get(form);
  }

  tag(forms: readonly string[]): string[] {
    const columns = new Array<Own>(forms.length);
    for (let at = 0; at < forms.length; at++) columns[at] = this.columnOf(forms[at], at === 0);
    const path = this.tagger.bestPath(columns);
    const tags = new Array<string>(forms.length);
    for (let at = 0; at < forms.length; at++) tags[at] = columns[at].candidates[path[at]].tag;
    return tags;
  }
}
