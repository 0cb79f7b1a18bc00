import type { Hmm } from './model.ts';
import type { Observation } from './observations.ts';

/** The best way to reach one tag of one word. */
interface Path {
  readonly tag: number;
  readonly probability: number;
  previous: Path | undefined;
}

const NO_TAGS: readonly number[] = [];
/** How often, in words, a long run of ambiguous words is checked for a start that is already decided. */
const CHECK_INTERVAL = 1024;

/**
 * Finds the likeliest tags of a run of words. A word with one tag decides all before it.
 *
 * It multiplies plain probabilities in Apertium's order, so that it rounds, underflows and breaks ties in the same way.
 */
export class Viterbi {
  private readonly hmm: Hmm;
  /** One for each tag of the latest word. */
  private paths: readonly Path[];
  private undecided = 0;
  /** By tag: the paths after a word that can have only that tag. */
  private readonly certainties: (readonly Path[])[] = [];

  constructor(hmm: Hmm) {
    this.hmm = hmm;
    this.paths = this.certain(hmm.sentenceEndTag);
  }

  /** Takes the next word, and returns the tags of the words that are now decided. */
  add({ tags, emissions }: Observation): readonly number[] {
    if (tags.length === 1 && this.undecided === 0 && this.paths.length === 1) {
      this.paths = this.certain(tags[0]);
      return tags;
    }
    const { transitions, tagCount } = this.hmm;
    const paths: Path[] = [];
    for (let index = 0; index < tags.length; index++) {
      const tag = tags[index];
      let previous = this.paths[0];
      let probability = 0;
      for (const path of this.paths) {
        const candidate = path.probability * transitions[path.tag * tagCount + tag] * emissions[index];
        if (candidate >= probability) {
          probability = candidate;
          previous = path;
        }
      }
      paths.push({ tag, probability: tags.length === 1 ? 1 : probability, previous });
    }
    this.paths = paths;
    this.undecided++;
    if (tags.length === 1) return this.decide(paths[0], this.undecided);
    return this.undecided % CHECK_INTERVAL === 0 ? this.decideCommonStart() : NO_TAGS;
  }

  private certain(tag: number): readonly Path[] {
    this.certainties[tag] ??= [{ tag, probability: 1, previous: undefined }];
    return this.certainties[tag];
  }

  private decideCommonStart(): readonly number[] {
    let ancestors = new Set(this.paths);
    let count = this.undecided;
    for (; ancestors.size > 1; count--) ancestors = new Set(Array.from(ancestors, (path) => path.previous as Path));
    return this.decide([...ancestors][0], count);
  }

  private decide(last: Path, count: number): readonly number[] {
    const tags = new Array<number>(count);
    for (let path = last, index = count - 1; index >= 0; path = path.previous as Path) tags[index--] = path.tag;
    last.previous = undefined;
    this.undecided -= count;
    return tags;
  }
}
