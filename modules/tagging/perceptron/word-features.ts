/** The features that need no context: those of a word, and those of a word with one of its candidates. */

import { type LexicalModel, likeliestTags } from '../lexical-model.ts';
import { shapeOf, spellingKind } from '../spelling.ts';
import type { Candidate, Column, Word } from '../tagger.ts';
import { agreementPattern } from './agreement.ts';
import { HASH_MASK, hashText, mix, templates } from './hashing.ts';
import type { Relatives } from './relatives.ts';
import type { TagAnalysis, TagTraits } from './tag-traits.ts';

const MOST_TAGS = 20;
const LEAST_TAG_RATIO = 0.005;
/** The tags within this ratio of the likeliest are the word's ambiguity class. */
const AMBIGUITY_RATIO = 0.1;
/** A word seen this often is known by itself, and its affixes are left out. */
const FAMILIAR = 20;
/** A word seen less often than this borrows from a word with the same stem. */
const RARE = 3;
const LONGEST_SUFFIX = 5;
const LONGEST_PREFIX = 3;

// biome-ignore format: a list of names
const T = templates(
  'bias', 'form', 'lower', 'shape', 'kind', 'ambiguity', 'suffix', 'prefix', 'length', 'otherCase', 'relativeTag',
  'relativeEndings', 'relativeMatch', 'surprise', 'rank', 'firstLemma', 'lemma', 'offered',
);

/** All that the perceptron knows of a word without looking at its neighbours. */
export interface Profile extends Column {
  readonly tags: readonly number[];
  /** Features of the word, which have a weight for each facet of a tag. */
  readonly features: readonly number[];
  /** For each candidate, features with one weight. */
  readonly candidateFeatures: readonly (readonly number[])[];
  // Hashes, from which the features of its neighbours are made.
  readonly lower: number;
  readonly ending: number;
  readonly shape: number;
  readonly ambiguity: number;
  readonly likeliestClass: number;
  /** The candidates' scores from the features above, kept once the weights are final. */
  scores: number[] | undefined;
}

/** Describes words as one lexicon sees them. */
export class Profiler {
  private readonly lexical: LexicalModel;
  private readonly analysis: TagAnalysis;
  private readonly relatives: Relatives;
  private readonly proposals: readonly Candidate[];

  constructor(lexical: LexicalModel, analysis: TagAnalysis, relatives: Relatives) {
    this.lexical = lexical;
    this.analysis = analysis;
    this.relatives = relatives;
    this.proposals = lexical.lexicon.tagset.tags.map((tag) => ({ tag }));
  }

  profile({ form, candidates: offered }: Word, opensSentence: boolean): Profile {
    const { lexicon } = this.lexical;
    const { traits } = this.analysis;
    const word = lexicon.find(form);
    const count = word < 0 ? 0 : lexicon.wordCounts[word];
    const familiarity = count < 2 ? count : count < 5 ? 2 : count < FAMILIAR ? 3 : 4;
    const probabilities = this.lexical.probabilities(form, opensSentence, word);
    const likely = likeliestTags(probabilities, MOST_TAGS, LEAST_TAG_RATIO);
    const tags = offered?.length ? offered.map(({ tag }) => this.analysis.numberOf(tag)) : likely;

    const lowerForm = form.toLowerCase();
    const lower = hashText(lowerForm);
    const shape = mix(hashText(shapeOf(form)), Number(opensSentence));
    let ambiguous = 1;
    while (
      ambiguous < likely.length &&
      probabilities[likely[ambiguous]] >= probabilities[likely[0]] * AMBIGUITY_RATIO
    ) {
      ambiguous++;
    }
    const ambiguity = this.classOf(likely, ambiguous);
    const features = [
      T.bias,
      mix(T.lower, lower),
      mix(T.form, hashText(form)),
      mix(T.shape, shape),
      mix(mix(mix(T.kind, spellingKind(form)), Number(opensSentence)), familiarity),
      mix(T.ambiguity, ambiguity),
    ];
    const candidateFeatures: number[][] = [];
    for (let at = 0; at < tags.length; at++) {
      const probability = tags[at] < probabilities.length ? probabilities[tags[at]] : 0;
      const surprise = Math.min(Math.round(-Math.log2(probability)), 9);
      candidateFeatures.push([mix(mix(T.surprise, surprise), familiarity)]);
    }
    if (count < FAMILIAR) {
      addAffixes(lowerForm, features);
      const variant = this.lexical.inOtherCase(form);
      features.push(mix(mix(T.otherCase, shape), variant < 0 ? -1 : lexicon.commonestTagOf(variant)));
      if (count < RARE) this.addRelative(form, tags, features, candidateFeatures);
    }
    if (offered?.length) {
      features.push(mix(T.offered, this.classOf(tags, tags.length)));
      tags.forEach((tag, rank) => {
        addReading(offered, rank, traits[tag], candidateFeatures[rank]);
      });
    }

    return {
      candidates: offered?.length ? offered : likely.map((tag) => this.proposals[tag]),
      tags,
      features,
      candidateFeatures,
      lower,
      ending: hashText(lowerForm, Math.max(0, lowerForm.length - 2)),
      shape,
      ambiguity,
      likeliestClass: traits[likely[0]].wordClass,
      scores: undefined,
    };
  }

  /** A hash of the outlines of the first `count` tags, whatever their order. */
  private classOf(tags: readonly number[], count: number): number {
    let hash = 0;
    for (let at = 0; at < count; at++) hash = (hash + mix(1, this.analysis.traits[tags[at]].outline)) & HASH_MASK;
    return hash;
  }

  private addRelative(form: string, tags: readonly number[], features: number[], candidateFeatures: number[][]): void {
    const { lexicon } = this.lexical;
    const { traits } = this.analysis;
    const lowerForm = form.toLowerCase();
    let relative = this.relatives.closest(form, lexicon);
    if (!relative && lowerForm !== form) relative = this.relatives.closest(lowerForm, lexicon);
    if (!relative) return;
    const { word, stemLength } = relative;
    const { whole, wordClass, agreeing } = traits[lexicon.commonestTagOf(word)];
    const ending = hashText(lowerForm, stemLength);
    features.push(
      mix(T.relativeTag, wordClass),
      mix(mix(T.relativeTag, whole), ending),
      mix(mix(T.relativeEndings, ending), hashText(lexicon.forms[word], stemLength)),
    );
    const match = mix(T.relativeMatch, Math.min(stemLength, 6));
    for (let at = 0; at < tags.length; at++) {
      const own = traits[tags[at]];
      candidateFeatures[at].push(
        mix(mix(match, agreementPattern(agreeing, own.agreeing)), Number(wordClass === own.wordClass)),
      );
    }
  }
}

function addAffixes(form: string, features: number[]): void {
  const { length } = form;
  for (let n = 1; n <= LONGEST_SUFFIX && n <= length; n++) features.push(mix(T.suffix, hashText(form, length - n)));
  for (let n = 1; n <= LONGEST_PREFIX && n <= length; n++) features.push(mix(T.prefix, hashText(form, 0, n)));
  features.push(mix(T.length, Math.min(length, 8)));
}

/** What an analyser's reading says beyond its tag: its place among the others, and its lemma. */
function addReading(readings: readonly Candidate[], rank: number, traits: TagTraits, features: number[]): void {
  features.push(mix(T.rank, Math.min(rank, 4)), mix(mix(T.rank, Math.min(rank, 2)), traits.wordClass));
  const { lemma } = readings[rank];
  if (lemma === undefined) return;
  const hash = mix(T.lemma, hashText(lemma.toLowerCase()));
  features.push(mix(T.firstLemma, Number(lemma === readings[0].lemma)), hash, mix(hash, traits.wordClass));
  traits.agreeing.forEach((value, category) => {
    features.push(mix(mix(hash, category), value));
  });
}
