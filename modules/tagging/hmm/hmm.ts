import { BoundedCache } from '../../cache/bounded-cache.ts';
import { LexicalModel, likeliestTags } from '../lexical-model.ts';
import type { Lexicon } from '../lexicon.ts';
import { openTags } from '../open-classes.ts';
import { type Candidate, type Column, type TaggedSentence, Tagger, type Word } from '../tagger.ts';
import { ANY_SCORE, Viterbi } from '../viterbi.ts';
import { HmmCounts, type NgramTable } from './counts.ts';
import { InterpolatedTransitions } from './transitions.ts';

export interface HmmOptions {
  /** Tags, or classes of tags, that no unseen word gets. By default the corpus decides. */
  readonly closedClasses?: readonly string[];
  /** With false, a seen word keeps to the tags that it had, and transitions alone tag an unseen one. */
  readonly suffixModel?: boolean;
}

const BEAM = { size: 12, depth: Math.log(100) };
const MOST_TAGS = 24;
const LEAST_TAG_RATIO = 0.01;
/** What a reading adds to its P(tag | word) by being offered, since the corpus may never have suggested it. */
const OFFERED = 0.01;
/** What a tag that training never saw pays for borrowing the counts of a similar one, and for having none. */
const BORROWED = Math.log(0.1);
const UNLIKE_ANY = Math.log(1e-9);
/** Keeps an emission of zero from making every path impossible. */
const LEAST_LOG_EMISSION = -1e6;
const CACHED_TAGS = 20_000;

interface HmmColumn extends Column {
  readonly tags: readonly number[];
  readonly emissions: readonly number[];
}

/** A trigram hidden Markov model in the manner of TnT (Brants 2000). */
export class Hmm extends Tagger<HmmColumn> {
  readonly lexicon: Lexicon;
  readonly ngrams: NgramTable;
  readonly options: HmmOptions;
  readonly transitions: InterpolatedTransitions;
  private readonly lexical: LexicalModel;
  private readonly open: readonly boolean[];
  private readonly viterbi: Viterbi;
  private readonly proposals: readonly Candidate[];
  /** By tag: the column that all words with that tag alone share. */
  private readonly certain: readonly HmmColumn[];
  /** Every open tag, with the same emission. */
  private readonly anyOpenTag: HmmColumn;
  private readonly nearest = new BoundedCache(CACHED_TAGS, (tag) => this.lexicon.tagset.nearest(tag));

  constructor(lexicon: Lexicon, ngrams: NgramTable, options: HmmOptions = {}) {
    super();
    this.lexicon = lexicon;
    this.ngrams = ngrams;
    this.options = options;
    const open = openTags(lexicon, options.closedClasses ?? []);
    this.open = open;
    this.transitions = new InterpolatedTransitions(ngrams, lexicon.tagset.size);
    this.lexical = new LexicalModel(lexicon, open);
    this.viterbi = new Viterbi(this.transitions, BEAM);
    this.proposals = lexicon.tagset.tags.map((tag) => ({ tag }));
    this.certain = this.proposals.map((only, tag) => ({ candidates: [only], tags: [tag], emissions: [ANY_SCORE] }));
    const tags = open.flatMap((isOpen, tag) => (isOpen ? [tag] : []));
    this.anyOpenTag = {
      candidates: tags.map((tag) => this.proposals[tag]),
      tags,
      emissions: tags.map(() => ANY_SCORE),
    };
  }

  columnOf({ form, candidates }: Word, opensSentence: boolean): HmmColumn {
    return candidates?.length ? this.restrict(form, opensSentence, candidates) : this.propose(form, opensSentence);
  }

  bestPath(columns: readonly HmmColumn[]): number[] {
    this.viterbi.start();
    for (let at = 0; at < columns.length; at++) this.viterbi.step(columns[at].tags, columns[at].emissions);
    return this.viterbi.finish();
  }

  private propose(form: string, opensSentence: boolean): HmmColumn {
    const probabilities = this.probabilities(form, opensSentence);
    if (!probabilities) return this.anyOpenTag;
    const tags = likeliestTags(probabilities, MOST_TAGS, LEAST_TAG_RATIO);
    if (tags.length === 1) return this.certain[tags[0]];
    const candidates: Candidate[] = [];
    const emissions: number[] = [];
    for (let at = 0; at < tags.length; at++) {
      candidates.push(this.proposals[tags[at]]);
      emissions.push(this.emission(probabilities[tags[at]], tags[at]));
    }
    return { candidates, tags, emissions };
  }

  private restrict(form: string, opensSentence: boolean, candidates: readonly Candidate[]): HmmColumn {
    const known = candidates.map(({ tag }) => this.nearest.get(tag));
    if (known.every((tag) => tag < 0)) {
      // The model cannot tell these apart. The first wins, and the word's own tags serve its neighbours.
      const { tags, emissions } = this.propose(form, opensSentence);
      return { candidates: tags.map(() => candidates[0]), tags, emissions };
    }
    const needsOwn = candidates.length > 1 && candidates.some(({ logEmission }) => logEmission === undefined);
    const probabilities = needsOwn ? this.probabilities(form, opensSentence) : undefined;
    const tags = known.map((tag) => (tag < 0 ? this.anyOpenTag.tags[0] : tag));
    const emissions = candidates.map(({ tag, logEmission }, at) => {
      const own = probabilities ? this.emission(probabilities[tags[at]] + OFFERED, tags[at]) : 0;
      const penalty = known[at] < 0 ? UNLIKE_ANY : this.proposals[tags[at]].tag === tag ? 0 : BORROWED;
      return Math.max(logEmission ?? own, LEAST_LOG_EMISSION) + penalty;
    });
    return { candidates, tags, emissions };
  }

  /** P(tag | word) by tag number, or nothing where the word says nothing. */
  private probabilities(form: string, opensSentence: boolean): Float64Array | undefined {
    const { lexicon, lexical } = this;
    const word = lexicon.find(form);
    // A word of a closed class is not like the rare words that share its ending.
    const isSettled = word >= 0 && !this.open[lexicon.commonestTagOf(word)] && lexicon.wordCounts[word] > 1;
    if (this.options.suffixModel !== false && !isSettled) return lexical.probabilities(form, opensSentence, word);
    return word < 0 ? undefined : lexical.relativeFrequencies(word);
  }

  /** Bayes' rule turns P(tag | word) into P(word | tag), up to a constant. */
  private emission(probability: number, tag: number): number {
    return Math.log(probability / Math.max(this.lexicon.tagCounts[tag], 1));
  }
}

export function hmmOf(counts: HmmCounts, options: HmmOptions = {}): Hmm {
  const { lexicon, ngrams } = counts.compile();
  return new Hmm(lexicon, ngrams, options);
}

export function trainHmm(sentences: Iterable<TaggedSentence>, options: HmmOptions = {}): Hmm {
  const counts = new HmmCounts();
  for (const sentence of sentences) counts.addSentence(sentence);
  return hmmOf(counts, options);
}
