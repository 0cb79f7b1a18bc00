import { seededRandom, shuffled } from '../../random/index.ts';
import { countWords, Lexicon } from '../lexicon.ts';
import { openTags } from '../open-classes.ts';
import type { TaggedSentence } from '../tagger.ts';
import { Viterbi } from '../viterbi.ts';
import { findAgreement } from './agreement.ts';
import { MOST_CONTEXT_FEATURES, neighbourFeatures, pairFeatures, tripleFeatures } from './context-features.ts';
import { type Example, examplesOf } from './examples.ts';
import { Perceptron } from './perceptron.ts';
import { Scorer } from './scorer.ts';
import { TagAnalysis } from './tag-traits.ts';

export const DEFAULT_EPOCHS = 6;
/** By how much the right tag must win before a word stops teaching anything. */
const MARGIN = 60;
const BEAM = { size: 6, depth: 300 };
/** What a small corpus teaches depends on its order, so it is learnt several times and the weights are averaged. */
const TOKENS_OF_ALL_RUNS = 20_000;
const MOST_RUNS = 5;
const WEIGHTS_PER_TOKEN = 256;
const FEWEST_WEIGHTS = 2 ** 14;
const MOST_WEIGHTS = 2 ** 22;
/** Averaged weights are stored as whole numbers of this fraction. */
const RESOLUTION = 2;
const LARGEST_WEIGHT = 0x7fff;

export interface PerceptronOptions {
  /** Tags, or classes of tags, that no unseen word gets. By default the corpus decides. */
  readonly closedClasses?: readonly string[];
  readonly epochs?: number;
  /** Decides the order in which sentences are met. */
  readonly seed?: number;
  /** Told how many epochs are done. */
  readonly onEpoch?: (done: number) => void;
}

class Learner {
  private readonly analysis: TagAnalysis;
  private readonly weights: Int16Array;
  /** Each change × its time, from which the mean over all times follows without touching every weight each time. */
  private readonly timedChanges: Float64Array;
  private time = 1;
  private readonly scorer: Scorer;
  private readonly viterbi: Viterbi;
  private readonly found = new Int32Array(MOST_CONTEXT_FEATURES);

  constructor(size: number, analysis: TagAnalysis) {
    this.analysis = analysis;
    this.weights = new Int16Array(size);
    this.timedChanges = new Float64Array(size);
    this.scorer = new Scorer(this.weights, analysis);
    this.viterbi = new Viterbi(this.scorer, BEAM);
  }

  learn(example: Example): void {
    const { words, gold } = example;
    this.viterbi.start();
    for (let at = 0; at < words.length; at++) {
      const scores = this.scorer.scoresInContext(words, at);
      scores[gold[at]] -= MARGIN;
      this.viterbi.step(words[at].tags, scores);
    }
    const guess = this.viterbi.finish();
    for (let at = 0, lastMistake = -3; at <= words.length; at++) {
      if (at < words.length && guess[at] !== gold[at]) {
        lastMistake = at;
        this.reinforceWord(example, at, gold[at], 1);
        this.reinforceWord(example, at, guess[at], -1);
      }
      if (at - lastMistake > 2) continue;
      this.reinforceTransition(example, at, gold, 1);
      this.reinforceTransition(example, at, guess, -1);
    }
    this.time++;
  }

  /** Adds each weight's mean over the whole of training. */
  addMeansTo(sums: Float32Array): void {
    for (let at = 0; at < sums.length; at++) sums[at] += this.weights[at] - this.timedChanges[at] / this.time;
  }

  private reinforceWord({ words }: Example, at: number, choice: number, change: number): void {
    const { tags, features, candidateFeatures } = words[at];
    for (const feature of candidateFeatures[choice]) this.add(feature, change);
    const count = neighbourFeatures(words, at, this.found);
    for (const facet of this.analysis.traits[tags[choice]].facets) {
      for (const feature of features) this.add(feature + facet, change);
      this.addFound(count, facet, change);
    }
  }

  private reinforceTransition({ words }: Example, at: number, path: readonly number[], change: number): void {
    const { analysis, found } = this;
    const a = at < 2 ? analysis.boundary : words[at - 2].tags[path[at - 2]];
    const b = at < 1 ? analysis.boundary : words[at - 1].tags[path[at - 1]];
    const c = at === words.length ? analysis.boundary : words[at].tags[path[at]];
    this.addFound(pairFeatures(analysis, b, c, found), 0, change);
    this.addFound(tripleFeatures(analysis, a, b, c, found), 0, change);
  }

  private addFound(count: number, facet: number, change: number): void {
    for (let at = 0; at < count; at++) this.add(this.found[at] + facet, change);
  }

  private add(feature: number, change: number): void {
    const at = feature & (this.weights.length - 1);
    if (Math.abs(this.weights[at] + change) > LARGEST_WEIGHT) return;
    this.weights[at] += change;
    this.timedChanges[at] += change * this.time;
  }
}

function clamped(weight: number): number {
  return Math.max(-LARGEST_WEIGHT, Math.min(weight, LARGEST_WEIGHT));
}

/** A word that comes with candidates competes among those alone, as it will behind an analyser. */
export function trainPerceptron(sentences: readonly TaggedSentence[], options: PerceptronOptions = {}): Perceptron {
  const { closedClasses = [], epochs = DEFAULT_EPOCHS, seed = 1 } = options;
  const lexicon = Lexicon.of(countWords(sentences));
  const agreement = findAgreement(lexicon.tagset, sentences);
  const analysis = new TagAnalysis(lexicon.tagset, agreement);
  const open = openTags(lexicon, closedClasses);
  const wanted = 2 ** Math.ceil(Math.log2(lexicon.tokens * WEIGHTS_PER_TOKEN));
  const sums = new Float32Array(Math.max(FEWEST_WEIGHTS, Math.min(wanted, MOST_WEIGHTS)));
  const runs = Math.max(1, Math.min(Math.floor(TOKENS_OF_ALL_RUNS / lexicon.tokens), MOST_RUNS));
  const random = seededRandom(seed);
  for (let run = 0; run < runs; run++) {
    const examples = examplesOf(run === 0 ? sentences : shuffled(sentences, random), lexicon, open, analysis);
    const learner = new Learner(sums.length, analysis);
    for (let epoch = 1; epoch <= epochs; epoch++) {
      for (const example of shuffled(examples, random)) learner.learn(example);
      if (run === runs - 1) options.onEpoch?.(epoch);
    }
    learner.addMeansTo(sums);
  }
  const weights = new Int16Array(sums.length);
  for (let at = 0; at < sums.length; at++) weights[at] = clamped(Math.round((sums[at] * RESOLUTION) / runs));
  return new Perceptron(lexicon, weights, { agreement, closedClasses });
}
