import { withRoomFor } from '../../fst/growth.ts';
import type { Hmm } from './model.ts';
import type { Observation } from './observations.ts';

/** How often, in words, a long run of ambiguous words is checked for a start that is already decided. */
const CHECK_INTERVAL = 1024;

/**
 * Finds the likeliest tags of a run of words. A word with one tag decides all before it.
 *
 * It multiplies plain probabilities in Apertium's order, so that it rounds, underflows and breaks ties in the same way.
 */
export class Viterbi {
  /** For each word that `add` has just decided, the index of its tag among those observed. */
  choices = new Int32Array(16);
  private readonly hmm: Hmm;
  /** The tags of the latest word, and the probability of the best way to each. */
  private tags: readonly number[];
  private probabilities: Float64Array;
  private spare: Float64Array;
  /** For each tag of each undecided word, the index of the best tag before it. `rows` has where each word's start. */
  private links = new Int32Array(16);
  private readonly rows: number[] = [0];
  private undecided = 0;

  constructor(hmm: Hmm) {
    this.hmm = hmm;
    this.tags = [hmm.sentenceEndTag];
    const mostTags = Math.max(hmm.tagCount, hmm.openClass.length);
    this.probabilities = new Float64Array(mostTags).fill(1);
    this.spare = new Float64Array(mostTags);
  }

  /** Takes the next word, and returns the number of words that are now decided. */
  add({ tags, emissions }: Observation): number {
    const { tags: before, probabilities, spare: reached, rows } = this;
    const { transitions, tagCount } = this.hmm;
    const row = rows[this.undecided++];
    rows[this.undecided] = row + tags.length;
    if (row + tags.length > this.links.length) this.links = withRoomFor(this.links, row + tags.length);
    for (let index = 0; index < tags.length; index++) {
      let best = 0;
      let probability = 0;
      for (let previous = 0; previous < before.length; previous++) {
        const candidate =
          probabilities[previous] * transitions[before[previous] * tagCount + tags[index]] * emissions[index];
        if (candidate >= probability) {
          probability = candidate;
          best = previous;
        }
      }
      reached[index] = tags.length === 1 ? 1 : probability;
      this.links[row + index] = best;
    }
    this.tags = tags;
    this.probabilities = reached;
    this.spare = probabilities;
    if (tags.length === 1) return this.decide(this.undecided, 0);
    return this.undecided % CHECK_INTERVAL === 0 ? this.decideCommonStart() : 0;
  }

  private decideCommonStart(): number {
    let ancestors = new Set(this.tags.keys());
    let count = this.undecided;
    for (; count > 0 && ancestors.size > 1; count--) {
      const row = this.rows[count - 1];
      ancestors = new Set(Array.from(ancestors, (index) => this.links[row + index]));
    }
    return this.decide(count, [...ancestors][0]);
  }

  /** Settles the first `count` words, given the choice for the last of them. */
  private decide(count: number, lastChoice: number): number {
    const { links, rows } = this;
    if (count > this.choices.length) this.choices = withRoomFor(this.choices, count);
    for (let word = count - 1, choice = lastChoice; word >= 0; word--) {
      this.choices[word] = choice;
      choice = links[rows[word] + choice];
    }
    this.undecided -= count;
    if (this.undecided === 0) return count;
    const start = rows[count];
    links.copyWithin(0, start);
    for (let word = 0; word <= this.undecided; word++) rows[word] = rows[word + count] - start;
    return count;
  }
}
