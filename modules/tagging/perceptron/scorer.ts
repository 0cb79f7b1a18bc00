import { ANY_SCORE, type Transitions } from '../viterbi.ts';
import { MOST_CONTEXT_FEATURES, neighbourFeatures, pairFeatures, tripleFeatures } from './context-features.ts';
import type { TagAnalysis } from './tag-traits.ts';
import type { Profile } from './word-features.ts';

/**
 * Adds up weights. A feature's weight is at its hash; where it has one for each facet of a tag, those follow each
 * other from there, so that the candidates of a word read the same few cache lines.
 */
export class Scorer implements Transitions {
  readonly boundary: number;
  private readonly weights: Int16Array;
  private readonly mask: number;
  private readonly analysis: TagAnalysis;
  private readonly found = new Int32Array(MOST_CONTEXT_FEATURES);
  private wordFeatures = new Int32Array(64);
  private readonly totals = [ANY_SCORE];
  // Candidates share facets. A facet's sum stands while its stamp is the current one.
  private readonly facetSums: Int32Array;
  private readonly facetStamps: Float64Array;
  private stamp = 0;

  /** The number of weights is a power of two. */
  constructor(weights: Int16Array, analysis: TagAnalysis) {
    this.boundary = analysis.boundary;
    this.weights = weights;
    this.mask = weights.length - 1;
    this.analysis = analysis;
    this.facetSums = new Int32Array(analysis.facetCount);
    this.facetStamps = new Float64Array(analysis.facetCount);
  }

  /** The score of each candidate from the word alone. */
  wordScores({ tags, features, candidateFeatures }: Profile): number[] {
    const scores: number[] = [];
    for (let at = 0; at < features.length; at++) this.wordFeatures[at] = features[at];
    this.stamp++;
    for (let choice = 0; choice < tags.length; choice++) {
      let score = this.vote(this.wordFeatures, features.length, tags[choice]);
      const own = candidateFeatures[choice];
      for (let at = 0; at < own.length; at++) score += this.weights[own[at] & this.mask];
      scores.push(score);
    }
    return scores;
  }

  /** The score of each candidate from the word and its neighbours, valid until the next call. */
  scoresInContext(words: readonly Profile[], at: number): number[] {
    const word = words[at];
    const { tags } = word;
    if (tags.length === 1) return this.totals;
    const own = word.scores ?? this.wordScores(word);
    const count = neighbourFeatures(words, at, this.found);
    this.stamp++;
    for (let choice = 0; choice < tags.length; choice++) {
      this.totals[choice] = own[choice] + this.vote(this.found, count, tags[choice]);
    }
    return this.totals;
  }

  pairScore(b: number, c: number): number {
    return this.sum(pairFeatures(this.analysis, b, c, this.found));
  }

  tripleScore(a: number, b: number, c: number): number {
    return this.sum(tripleFeatures(this.analysis, a, b, c, this.found));
  }

  private sum(count: number): number {
    let sum = 0;
    for (let at = 0; at < count; at++) sum += this.weights[this.found[at] & this.mask];
    return sum;
  }

  private vote(features: Int32Array, count: number, tag: number): number {
    const { weights, mask, facetSums, facetStamps, stamp } = this;
    const { facets } = this.analysis.traits[tag];
    let score = 0;
    for (let index = 0; index < facets.length; index++) {
      const facet = facets[index];
      if (facetStamps[facet] !== stamp) {
        let sum = 0;
        for (let at = 0; at < count; at++) sum += weights[(features[at] + facet) & mask];
        facetSums[facet] = sum;
        facetStamps[facet] = stamp;
      }
      score += facetSums[facet];
    }
    return score;
  }
}
