import type { Lexicon } from './lexicon.ts';
import { CAPITALISED, LOWER_CASE, SPELLING_KINDS, spellingKind } from './spelling.ts';

/** Unseen words behave like rare ones, so only those are consulted. */
const RARE = 10;
/** How many words' worth of trust the shorter suffix gets, for each tag seen with the longer one. */
const BACKOFF = 2;

/** The rare words in [from, to) of one spelling kind, which share a suffix, and the tags that they have. */
interface Suffix {
  readonly from: number;
  readonly to: number;
  readonly tags: number[];
  /** Each tag's probability, less what is passed down to the shorter suffix. */
  readonly shares: number[];
  readonly backoff: number;
  readonly shorter: Suffix | undefined;
  /** By the character that they add. */
  longer: Map<number, Suffix> | undefined;
}

/**
 * P(tag | ending) for unseen words, by successive abstraction as in TnT: the estimate from each suffix is smoothed
 * with that from the next shorter one, apart for each kind of spelling. The weights are Witten-Bell's, so a suffix of
 * one word counts for less than one of hundreds. Suffixes are counted on first use; a few a rare word at most.
 */
export class SuffixModel {
  private readonly rareWords: number[][] = Array.from({ length: SPELLING_KINDS }, () => []);
  private readonly roots: Suffix[] = [];
  private readonly tally: Float64Array;
  private readonly lexicon: Lexicon;
  private readonly open: readonly boolean[];

  constructor(lexicon: Lexicon, open: readonly boolean[]) {
    this.lexicon = lexicon;
    this.open = open;
    this.tally = new Float64Array(lexicon.tagset.size);
    const { forms, wordCounts } = lexicon;
    for (let word = 0; word < forms.length; word++) {
      if (wordCounts[word] > 0 && wordCounts[word] <= RARE) this.rareWords[spellingKind(forms[word])].push(word);
    }
  }

  /** Adds `weight` × P(tag | the form's last `longest` characters) to `sums`, by tag number. */
  addGuess(form: string, longest: number, weight: number, sums: Float64Array): void {
    let kind = spellingKind(form);
    if (this.rootOf(kind).tags.length === 0) kind = LOWER_CASE;
    let match = this.rootOf(kind);
    for (let length = 1; length <= longest && length <= form.length; length++) {
      const longer = this.extend(match, kind, length, form.charCodeAt(form.length - length));
      if (!longer) break;
      match = longer;
    }
    let left = weight;
    for (let suffix: Suffix | undefined = match; suffix; suffix = suffix.shorter) {
      const { tags, shares } = suffix;
      for (let at = 0; at < tags.length; at++) sums[tags[at]] += left * shares[at];
      left *= suffix.backoff;
    }
    if (left === 0) return;
    // A corpus without rare words says nothing about endings.
    for (let tag = 0; tag < sums.length; tag++) {
      if (this.open[tag]) sums[tag] += (left * (this.lexicon.tagCounts[tag] + 1)) / (this.lexicon.tokens + sums.length);
    }
  }

  private rootOf(kind: number): Suffix {
    this.roots[kind] ??= this.count(kind, 0, this.rareWords[kind].length);
    return this.roots[kind];
  }

  private extend(suffix: Suffix, kind: number, length: number, code: number): Suffix | undefined {
    let longer = suffix.longer?.get(code);
    if (longer) return longer;
    const from = this.firstAtLeast(suffix, kind, length, code);
    const to = this.firstAtLeast(suffix, kind, length, code + 1);
    if (from === to) return undefined;
    longer = this.count(kind, from, to, suffix);
    suffix.longer ??= new Map();
    suffix.longer.set(code, longer);
    return longer;
  }

  /** The first word of the range whose `length`th character from the end is at least `code`. */
  private firstAtLeast({ from, to }: Suffix, kind: number, length: number, code: number): number {
    while (from < to) {
      const middle = (from + to) >> 1;
      const form = this.lexicon.forms[this.rareWords[kind][middle]];
      if (form.length >= length && form.charCodeAt(form.length - length) >= code) to = middle;
      else from = middle + 1;
    }
    return from;
  }

  private count(kind: number, from: number, to: number, shorter?: Suffix): Suffix {
    const { starts, entryTags, entryCounts, wordCounts } = this.lexicon;
    const { tally } = this;
    const isWord = kind === LOWER_CASE || kind === CAPITALISED;
    const tags: number[] = [];
    let total = 0;
    for (let at = from; at < to; at++) {
      const word = this.rareWords[kind][at];
      for (let entry = starts[word]; entry < starts[word + 1]; entry++) {
        const tag = entryTags[entry];
        if (entryCounts[entry] === 0 || (isWord && !this.open[tag])) continue;
        if (tally[tag] === 0) tags.push(tag);
        // Each word has one vote, however often it occurs.
        const vote = entryCounts[entry] / wordCounts[word];
        tally[tag] += vote;
        total += vote;
      }
    }
    const reserved = shorter ? BACKOFF * tags.length : 0;
    const shares = tags.map((tag) => tally[tag] / (total + reserved));
    for (const tag of tags) tally[tag] = 0;
    const backoff = total === 0 ? 1 : reserved / (total + reserved);
    return { from, to, tags, shares, backoff, shorter, longer: undefined };
  }
}
