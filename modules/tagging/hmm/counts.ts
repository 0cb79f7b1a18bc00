import { addWordCount, Lexicon, type WordCounts } from '../lexicon.ts';
import type { TaggedSentence } from '../tagger.ts';

/** Stands for the edge of a sentence in an n-gram. No tag is empty. */
export const BOUNDARY = '';

/**
 * Tag n-grams in sorted order, three numbers each. Tags have the lexicon's numbers and the boundary the next one;
 * -1 pads a unigram or a bigram on the right, so an n-gram comes just before those that extend it.
 */
export interface NgramTable {
  readonly tags: Int32Array;
  readonly counts: Float64Array;
}

interface NgramNode {
  count: number;
  readonly next: Map<string, NgramNode>;
}

/**
 * All that an HMM learns. Nothing spans two sentences, so counts add up: those of two corpora, in either order,
 * are those of both together.
 */
export class HmmCounts {
  readonly words: WordCounts = new Map();
  private readonly root: NgramNode = { count: 0, next: new Map() };

  /** The counts that `compile` was given. */
  static of(lexicon: Lexicon, ngrams: NgramTable): HmmCounts {
    const counts = new HmmCounts();
    for (const [form, tags] of lexicon.toCounts()) counts.words.set(form, tags);
    for (const [tags, count] of namedNgrams(lexicon, ngrams)) counts.addNgram(tags, count);
    return counts;
  }

  addWord(form: string, tag: string, count: number): void {
    addWordCount(this.words, form, tag, count);
  }

  /** One, two or three tags. */
  addNgram(tags: readonly string[], count: number): void {
    tags.reduce(child, this.root).count += count;
  }

  addSentence(sentence: TaggedSentence): void {
    if (sentence.length === 0) return;
    let unigram = child(this.root, BOUNDARY);
    let bigram: NgramNode | undefined;
    for (let at = 0; at <= sentence.length; at++) {
      const tag = at < sentence.length ? sentence[at].tag : BOUNDARY;
      if (at < sentence.length) this.addWord(sentence[at].form, tag, 1);
      if (bigram) child(bigram, tag).count++;
      bigram = child(unigram, tag);
      bigram.count++;
      unigram = child(this.root, tag);
      unigram.count++;
    }
  }

  compile(): { lexicon: Lexicon; ngrams: NgramTable } {
    const names = new Set<string>();
    const gather = (node: NgramNode): void => {
      for (const [tag, next] of node.next) {
        if (tag !== BOUNDARY) names.add(tag);
        gather(next);
      }
    };
    gather(this.root);
    const lexicon = Lexicon.of(this.words, names);
    const idOf = (tag: string): number => (tag === BOUNDARY ? lexicon.tagset.size : lexicon.tagset.idOf(tag));

    const tags: number[] = [];
    const counts: number[] = [];
    const flatten = (node: NgramNode, prefix: readonly number[]): void => {
      for (const [tag, next] of [...node.next].sort(([a], [b]) => idOf(a) - idOf(b))) {
        const ids = [...prefix, idOf(tag)];
        tags.push(ids[0], ids[1] ?? -1, ids[2] ?? -1);
        counts.push(next.count);
        flatten(next, ids);
      }
    };
    flatten(this.root, []);
    return { lexicon, ngrams: { tags: Int32Array.from(tags), counts: Float64Array.from(counts) } };
  }
}

function child(node: NgramNode, tag: string): NgramNode {
  let next = node.next.get(tag);
  if (!next) {
    next = { count: 0, next: new Map() };
    node.next.set(tag, next);
  }
  return next;
}

/** The table's n-grams, in its order, with their tags spelled out. */
export function* namedNgrams({ tagset }: Lexicon, ngrams: NgramTable): Generator<[tags: string[], count: number]> {
  for (let row = 0; row < ngrams.counts.length; row++) {
    const ids = [...ngrams.tags.subarray(3 * row, 3 * row + 3)].filter((id) => id >= 0);
    yield [ids.map((id) => tagset.tags[id] ?? BOUNDARY), ngrams.counts[row]];
  }
}
