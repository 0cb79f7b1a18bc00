import type { TaggedSentence } from './tagger.ts';
import { Tagset } from './tagset.ts';

/** How often each form had each tag. */
export type WordCounts = Map<string, Map<string, number>>;

export function addWordCount(counts: WordCounts, form: string, tag: string, count: number): void {
  const tags = counts.get(form);
  if (tags) tags.set(tag, (tags.get(tag) ?? 0) + count);
  else counts.set(form, new Map([[tag, count]]));
}

export function countWords(sentences: Iterable<TaggedSentence>): WordCounts {
  const counts: WordCounts = new Map();
  for (const sentence of sentences) for (const { form, tag } of sentence) addWordCount(counts, form, tag, 1);
  return counts;
}

function compareEndings(a: string, b: string): number {
  for (let i = a.length - 1, j = b.length - 1; i >= 0 && j >= 0; i--, j--) {
    const difference = a.charCodeAt(i) - b.charCodeAt(j);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/**
 * The words of a corpus with their tags. Forms are sorted by their endings, so the words that share a suffix are
 * adjacent and the suffix model needs no trie of its own. Word `w` owns the entries from `starts[w]` to `starts[w + 1]`.
 */
export class Lexicon {
  readonly tagset: Tagset;
  readonly forms: readonly string[];
  readonly starts: Int32Array;
  readonly entryTags: Int32Array;
  readonly entryCounts: Float64Array;
  /** How often each word occurs. */
  readonly wordCounts: Float64Array;
  /** How often each tag occurs. */
  readonly tagCounts: Float64Array;
  readonly tokens: number;
  private readonly ids: ReadonlyMap<string, number>;

  constructor(
    tagset: Tagset,
    forms: readonly string[],
    { starts, entryTags, entryCounts }: Pick<Lexicon, 'starts' | 'entryTags' | 'entryCounts'>,
    ids: ReadonlyMap<string, number> = numbered(forms),
  ) {
    this.tagset = tagset;
    this.forms = forms;
    this.starts = starts;
    this.entryTags = entryTags;
    this.entryCounts = entryCounts;
    this.ids = ids;
    this.wordCounts = new Float64Array(forms.length);
    this.tagCounts = new Float64Array(tagset.size);
    for (let word = 0; word < forms.length; word++) {
      for (let entry = starts[word]; entry < starts[word + 1]; entry++) {
        this.wordCounts[word] += entryCounts[entry];
        this.tagCounts[entryTags[entry]] += entryCounts[entry];
      }
    }
    this.tokens = this.tagCounts.reduce((sum, count) => sum + count, 0);
  }

  /** The same counts give the same lexicon, in whatever order they were gathered. */
  static of(counts: WordCounts, otherTags: Iterable<string> = []): Lexicon {
    const names = new Set(otherTags);
    for (const tags of counts.values()) for (const tag of tags.keys()) names.add(tag);
    const tagset = new Tagset(names);
    const words = [...counts].sort(([a], [b]) => compareEndings(a, b));
    const starts = new Int32Array(words.length + 1);
    const entryTags: number[] = [];
    const entryCounts: number[] = [];
    words.forEach(([, tags], word) => {
      for (const [tag, count] of [...tags].sort(([a], [b]) => (a < b ? -1 : 1))) {
        entryTags.push(tagset.idOf(tag));
        entryCounts.push(count);
      }
      starts[word + 1] = entryTags.length;
    });
    const forms = words.map(([form]) => form);
    return new Lexicon(tagset, forms, {
      starts,
      entryTags: Int32Array.from(entryTags),
      entryCounts: Float64Array.from(entryCounts),
    });
  }

  /** The word's number, or -1 for an unseen form. */
  find(form: string): number {
    const word = this.ids.get(form);
    return word !== undefined && this.wordCounts[word] > 0 ? word : -1;
  }

  /** How many different tags the form was seen with. */
  ambiguityOf(form: string): number {
    const word = this.find(form);
    return word < 0 ? 0 : this.starts[word + 1] - this.starts[word];
  }

  commonestTagOf(word: number): number {
    let best = this.starts[word];
    for (let entry = best + 1; entry < this.starts[word + 1]; entry++) {
      if (this.entryCounts[entry] > this.entryCounts[best]) best = entry;
    }
    return this.entryTags[best];
  }

  /** The lexicon as it would be had these sentences, which it counts, not been seen. The numbering stays. */
  without(sentences: Iterable<TaggedSentence>): Lexicon {
    const counts = this.entryCounts.slice();
    for (const sentence of sentences) {
      for (const { form, tag } of sentence) {
        counts[this.entryTags.indexOf(this.tagset.idOf(tag), this.starts[this.find(form)])]--;
      }
    }
    return new Lexicon(this.tagset, this.forms, { ...this, entryCounts: counts }, this.ids);
  }

  toCounts(): WordCounts {
    const counts: WordCounts = new Map();
    this.forms.forEach((form, word) => {
      for (let entry = this.starts[word]; entry < this.starts[word + 1]; entry++) {
        addWordCount(counts, form, this.tagset.tags[this.entryTags[entry]], this.entryCounts[entry]);
      }
    });
    return counts;
  }
}

function numbered(forms: readonly string[]): Map<string, number> {
  const ids = new Map<string, number>();
  for (let word = 0; word < forms.length; word++) ids.set(forms[word], word);
  return ids;
}
