import { BoundedCache } from '../../cache/bounded-cache.ts';
import { LexicalModel } from '../lexical-model.ts';
import type { Lexicon } from '../lexicon.ts';
import type { TaggedSentence, TaggedWord } from '../tagger.ts';
import { Relatives } from './relatives.ts';
import type { TagAnalysis } from './tag-traits.ts';
import { type Profile, Profiler } from './word-features.ts';

const FOLDS = 10;
const CACHED_WORDS = 400_000;

/** A training sentence, and the index of each word's right candidate. */
export interface Example {
  readonly words: readonly Profile[];
  readonly gold: readonly number[];
}

/**
 * Describes each tenth of the corpus by the lexicon of the other nine. Training then meets unseen words, and seen
 * words with new tags, as often as tagging will, and learns how far the lexicon can be trusted.
 */
export function examplesOf(
  sentences: readonly TaggedSentence[],
  lexicon: Lexicon,
  open: readonly boolean[],
  analysis: TagAnalysis,
): Example[] {
  const relatives = new Relatives(lexicon.forms);
  const edge = (fold: number): number => Math.floor((fold * sentences.length) / FOLDS);
  return Array.from({ length: FOLDS }, (_, fold) => sentences.slice(edge(fold), edge(fold + 1))).flatMap((heldOut) => {
    const profiler = new Profiler(new LexicalModel(lexicon.without(heldOut), open), analysis, relatives);
    const bare = new BoundedCache(CACHED_WORDS, (form) => profiler.profile({ form }, false));
    return heldOut.map((sentence) => {
      const words = sentence.map((word, at) => {
        const profile = at === 0 || word.candidates?.length ? profiler.profile(word, at === 0) : bare.get(word.form);
        return goldOf(profile, word) < 0 ? withGold(profile, word, analysis) : profile;
      });
      return { words, gold: words.map((profile, at) => goldOf(profile, sentence[at])) };
    });
  });
}

function goldOf({ candidates }: Profile, { tag, lemma }: TaggedWord): number {
  const exact = candidates.findIndex((candidate) => candidate.tag === tag && candidate.lemma === lemma);
  return exact >= 0 ? exact : candidates.findIndex((candidate) => candidate.tag === tag);
}

/** The missing tag takes the features of the last candidate. Its own would give it away, as no wrong tag has them. */
function withGold(profile: Profile, { tag }: TaggedWord, analysis: TagAnalysis): Profile {
  const { candidates, tags, candidateFeatures } = profile;
  return {
    ...profile,
    candidates: [...candidates, { tag }],
    tags: [...tags, analysis.numberOf(tag)],
    candidateFeatures: [...candidateFeatures, candidateFeatures[tags.length - 1]],
  };
}
