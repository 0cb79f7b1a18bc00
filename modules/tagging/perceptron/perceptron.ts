import { LexicalModel } from '../lexical-model.ts';
import type { Lexicon } from '../lexicon.ts';
import { openTags } from '../open-classes.ts';
import { Tagger, type Word } from '../tagger.ts';
import { Viterbi } from '../viterbi.ts';
import { Relatives } from './relatives.ts';
import { Scorer } from './scorer.ts';
import { TagAnalysis } from './tag-traits.ts';
import { type Profile, Profiler } from './word-features.ts';

/**
 * Context hardly ever saves a tag that the word's own features put `hopeless` behind the best, or a path that is
 * `depth` behind. A structured tag adds up the votes for several facets, so its scores lie further apart.
 */
const SEARCH = {
  atomic: { size: 8, depth: 300, hopeless: 220 },
  structured: { size: 8, depth: 600, hopeless: Infinity },
};
/** Features that have been turned into scores need not be kept. */
const SPENT: readonly never[] = [];

export interface PerceptronSettings {
  /** The positions of a tag in which words agree. */
  readonly agreement: readonly number[];
  readonly closedClasses: readonly string[];
}

/** An averaged structured perceptron (Collins 2002), over the tags that a word's counts and its ending make likely. */
export class Perceptron extends Tagger<Profile> {
  readonly lexicon: Lexicon;
  readonly weights: Int16Array;
  readonly settings: PerceptronSettings;
  private readonly profiler: Profiler;
  private readonly scorer: Scorer;
  private readonly viterbi: Viterbi;
  private readonly hopeless: number;

  constructor(lexicon: Lexicon, weights: Int16Array, settings: PerceptronSettings) {
    super();
    this.lexicon = lexicon;
    this.weights = weights;
    this.settings = settings;
    const analysis = new TagAnalysis(lexicon.tagset, settings.agreement);
    const lexical = new LexicalModel(lexicon, openTags(lexicon, settings.closedClasses));
    this.profiler = new Profiler(lexical, analysis, new Relatives(lexicon.forms));
    this.scorer = new Scorer(weights, analysis);
    const search = SEARCH[analysis.isStructured ? 'structured' : 'atomic'];
    this.hopeless = search.hopeless;
    this.viterbi = new Viterbi(this.scorer, search);
  }

  columnOf(word: Word, opensSentence: boolean): Profile {
    const profile = this.profiler.profile(word, opensSentence);
    const scores = profile.tags.length > 1 ? this.scorer.wordScores(profile) : [0];
    // An analyser's readings all stay: they are few, and it knows more than the corpus.
    const floor = word.candidates?.length ? -Infinity : Math.max(...scores) - this.hopeless;
    const isKept = (_: unknown, at: number): boolean => scores[at] >= floor;
    const { lower, ending, shape, ambiguity, likeliestClass } = profile;
    return {
      candidates: profile.candidates.filter(isKept),
      tags: profile.tags.filter(isKept),
      features: SPENT,
      candidateFeatures: SPENT,
      lower,
      ending,
      shape,
      ambiguity,
      likeliestClass,
      scores: scores.filter(isKept),
    };
  }

  bestPath(words: readonly Profile[]): number[] {
    this.viterbi.start();
    for (let at = 0; at < words.length; at++) this.viterbi.step(words[at].tags, this.scorer.scoresInContext(words, at));
    return this.viterbi.finish();
  }
}
