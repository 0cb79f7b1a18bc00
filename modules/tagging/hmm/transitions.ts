import type { Transitions } from '../viterbi.ts';
import type { NgramTable } from './counts.ts';

/** The least weight of an order. A tiny corpus can leave one with none, and so make a tag sequence impossible. */
const LEAST_WEIGHT = 1e-4;
/** With fewer tags than this, every n-gram has a slot of its own, and nothing is hashed. */
const DENSE_TAGS = 64;

/**
 * P(c | a, b) = λ₁ P(c) + λ₂ P(c | b) + λ₃ P(c | a, b), with the weights set by deleted interpolation (Brants 2000).
 * Only the n-grams that were seen are stored, in a hash table, so memory does not grow with the square of the tag set.
 */
export class InterpolatedTransitions implements Transitions {
  readonly boundary: number;
  /** λ₁, λ₂ and λ₃. */
  readonly weights: readonly number[];
  private readonly tags: Int32Array;
  /** Open addressing over the bigrams and trigrams: a row of the table plus one, or 0. */
  private readonly slots: Int32Array;
  private readonly isDense: boolean;
  /** By row: for a bigram log(λ₁ P(c) + λ₂ P(c | b)), for a trigram what its own term adds to that. */
  private readonly scores: Float64Array;
  /** By tag: log(λ₁ P(c)). */
  private readonly unseenPairScores: Float64Array;

  constructor({ tags, counts }: NgramTable, boundary: number) {
    this.boundary = boundary;
    this.tags = tags;
    this.isDense = boundary < DENSE_TAGS - 1;
    this.slots = new Int32Array(this.isDense ? DENSE_TAGS ** 3 : 2 ** Math.ceil(Math.log2(3 * counts.length + 1)));
    const unigrams = new Float64Array(boundary + 1);
    // The count of each n-gram's first n - 1 tags. Imported counts may lack it, and then the n-gram's own must do.
    const histories = new Float64Array(counts.length);
    let total = 0;
    for (let row = 0, bigram = 0; row < counts.length; row++) {
      const a = tags[3 * row];
      const b = tags[3 * row + 1];
      const c = tags[3 * row + 2];
      if (b < 0) {
        unigrams[a] = counts[row];
        total += counts[row];
        continue;
      }
      if (c < 0) bigram = counts[row];
      histories[row] = Math.max(c < 0 ? unigrams[a] : bigram, counts[row], 1);
      this.slots[this.slotOf(a, b, c)] = row + 1;
    }

    const votes = [0, 0, 0];
    for (let row = 0; row < counts.length; row++) {
      const c = tags[3 * row + 2];
      if (c < 0) continue;
      const pair = this.rowOf(tags[3 * row + 1], c, -1);
      const one = heldOut(unigrams[c], total);
      const two = pair < 0 ? 0 : heldOut(counts[pair], histories[pair]);
      const three = heldOut(counts[row], histories[row]);
      votes[three > Math.max(one, two) ? 2 : two > one ? 1 : 0] += counts[row];
    }
    const cast = votes[0] + votes[1] + votes[2];
    const floored = votes.map((vote) => (cast === 0 ? 1 : Math.max(vote / cast, LEAST_WEIGHT)));
    this.weights = floored.map((weight) => weight / (floored[0] + floored[1] + floored[2]));

    const [first, second, third] = this.weights;
    const unigramTerms = unigrams.map((count) => (first * Math.max(count, 0.5)) / Math.max(total, 1));
    this.unseenPairScores = unigramTerms.map(Math.log);
    this.scores = new Float64Array(counts.length);
    for (let row = 0; row < counts.length; row++) {
      const b = tags[3 * row + 1];
      if (b < 0 || tags[3 * row + 2] >= 0) continue;
      // The first word has no trigram, so its bigram takes both weights.
      const weight = tags[3 * row] === boundary ? second + third : second;
      this.scores[row] = Math.log(unigramTerms[b] + (weight * counts[row]) / histories[row]);
    }
    for (let row = 0; row < counts.length; row++) {
      const c = tags[3 * row + 2];
      if (c < 0) continue;
      const lowerOrders = Math.exp(this.pairScore(tags[3 * row + 1], c));
      this.scores[row] = Math.log1p((third * counts[row]) / histories[row] / lowerOrders);
    }
  }

  pairScore(b: number, c: number): number {
    const row = this.rowOf(b, c, -1);
    return row < 0 ? this.unseenPairScores[c] : this.scores[row];
  }

  /** log P(c | a, b) - pairScore(b, c). */
  tripleScore(a: number, b: number, c: number): number {
    const row = b === this.boundary ? -1 : this.rowOf(a, b, c);
    return row < 0 ? 0 : this.scores[row];
  }

  private rowOf(a: number, b: number, c: number): number {
    return this.slots[this.slotOf(a, b, c)] - 1;
  }

  /** The n-gram's slot, or the empty one where it would go. */
  private slotOf(a: number, b: number, c: number): number {
    if (this.isDense) return ((c + 1) * DENSE_TAGS + a) * DENSE_TAGS + b;
    const { slots, tags } = this;
    const mask = slots.length - 1;
    const hash = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * (slots[slot] - 1);
      if (at < 0 || (tags[at] === a && tags[at + 1] === b && tags[at + 2] === c)) return slot;
    }
  }
}

/** The relative frequency with one occurrence taken out. */
function heldOut(count: number, history: number): number {
  return history > 1 ? (count - 1) / (history - 1) : 0;
}
