import { LexicalModel } from '../lexical-model.ts';
import type { Lexicon } from '../lexicon.ts';
import { openTags } from '../open-classes.ts';
import { Tagger, type Word } from '../tagger.ts';
import { Viterbi } from '../viterbi.ts';
import { Relatives } from './relatives.ts';
import { Scorer } from './scorer.ts';
import { TagAnalysis } from './tag-traits.ts';
import { type Profile, Profiler } from './word-features.ts';

const BEAM = { size: 8, depth: 600 };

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

  constructor(lexicon: Lexicon, weights: Int16Array, settings: PerceptronSettings) {
    super();
    this.lexicon = lexicon;
    this.weights = weights;
    this.settings = settings;
    const analysis = new TagAnalysis(lexicon.tagset, settings.agreement);
    const lexical = new LexicalModel(lexicon, openTags(lexicon, settings.closedClasses));
    this.profiler = new Profiler(lexical, analysis, new Relatives(lexicon.forms));
    this.scorer = new Scorer(weights, analysis);
    this.viterbi = new Viterbi(this.scorer, BEAM);
  }

  columnOf(word: Word, opensSentence: boolean): Profile {
    const profile = this.profiler.profile(word, opensSentence);
    if (profile.tags.length > 1) profile.scores = this.scorer.wordScores(profile);
    return profile;
  }

  bestPath(words: readonly Profile[]): number[] {
    this.viterbi.start();
    for (let at = 0; at < words.length; at++) this.viterbi.step(words[at].tags, this.scorer.scoresInContext(words, at));
    return this.viterbi.finish();
  }
}
