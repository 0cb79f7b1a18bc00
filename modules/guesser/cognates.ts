import { BoundedCache } from '../cache/bounded-cache.ts';
import { type Candidate, rewriteWord } from '../rewriting/rewrite.ts';
import type { RuleSet } from '../rewriting/rule-file.ts';
import { capitalise, type WordList } from '../word-list/word-list.ts';
import { attach, type Ending, type Paradigm } from './morphology.ts';

/** A rule with `when stem` is for this search alone. */
const STEM_TAG = 'stem';

/** Each step away from the regular sound changes makes a cognate this much less convincing. */
const DOUBT_PER_STEP = 0.25;

/** Asks a modern word list whether an old stem lives on, and inflects as its paradigm would have it. */
export class Cognates {
  private readonly wordList: WordList;
  private readonly modernStems: BoundedCache<Candidate[]>;

  constructor(wordList: WordList, modernizing: RuleSet) {
    this.wordList = wordList;
    // The hyphen keeps the rules for whole words and for the end of a word off the stem.
    this.modernStems = new BoundedCache(20_000, (stem) =>
      rewriteWord(modernizing, `${stem}-`, STEM_TAG).map(({ form, cost }) => ({ form: form.slice(0, -1), cost })),
    );
  }

  /** From 1, for a regular cognate, down to 0, for none. */
  support({ modernTests, hasNames }: Paradigm, stem: string, asName: boolean): number {
    if (modernTests.length === 0 || (asName && !hasNames)) return 0;
    for (const { form, cost } of this.modernStems.get(stem)) {
      const modernStem = asName ? capitalise(form) : form;
      const takes = (ending: Ending): boolean => this.wordList.has(attach(modernStem, ending));
      for (const { present, absent } of modernTests) {
        if (!this.wordList.hasHeadword(attach(modernStem, present[0]))) continue;
        if (present.slice(1).every(takes) && !absent.some(takes)) return DOUBT_PER_STEP ** cost;
      }
    }
    return 0;
  }
}
