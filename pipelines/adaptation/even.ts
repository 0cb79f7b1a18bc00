/** The Even tagger, which takes its emissions from the guesser, and TranslEven, which leaves it the verbs. */

import { BoundedCache } from '../../modules/cache/bounded-cache.ts';
import type { Guess } from '../../modules/guesser/cascade.ts';
import { rewriteTag } from '../../modules/rewriting/rewrite.ts';
import type { RuleSet } from '../../modules/rewriting/rule-file.ts';
import { trainHmm } from '../../modules/tagging/hmm/hmm.ts';
import type { Candidate, TaggedSentence } from '../../modules/tagging/tagger.ts';
import { type SentenceTagger, withTagsRewritten } from './tagging.ts';

const CACHED_WORDS = 400_000;

/** A guesser, and the rules that take its tags there, to those between which transitions are counted. */
export interface Analyser {
  readonly guess: (form: string) => readonly Guess[];
  readonly there: RuleSet;
}

/** log P(word | tag) for each guess of a word, up to a constant. */
export type Emissions = (form: string) => readonly number[];

/** A reading as the HMM sees it, with the record that takes it back. */
interface Translated extends Candidate {
  readonly guess?: Guess;
}

/** An HMM with the transitions of a corpus, which chooses among the guesser's readings. */
export function guidedTagger(
  corpus: readonly TaggedSentence[],
  { guess, there }: Analyser,
  emissionsOf: Emissions,
): SentenceTagger {
  const hmm = trainHmm(withTagsRewritten(corpus, there));
  const words = new BoundedCache(CACHED_WORDS, (form) => {
    const emissions = emissionsOf(form);
    const candidates = guess(form).map(
      (each, at): Translated => ({ tag: rewriteTag(there, each.tag), logEmission: emissions[at], guess: each }),
    );
    return { form, candidates };
  });
  return (sentence) =>
    hmm.choose(sentence.map((form) => words.get(form))).map((chosen: Translated, at) => {
      const { tag, lemma } = chosen.guess ?? chosen;
      return { form: sentence[at], tag, lemma };
    });
}

export function evenTagger(aged: readonly TaggedSentence[], analyser: Analyser): SentenceTagger {
  return guidedTagger(aged, analyser, (form) => analyser.guess(form).map(() => 0));
}

/** Even decides wherever either of the two sees a verb: a tag that starts with V, in any common tag set. */
export function translEvenTagger(translation: SentenceTagger, even: SentenceTagger): SentenceTagger {
  return (sentence) => {
    const byEven = even(sentence);
    return translation(sentence).map((word, at) => (isVerb(word.tag) || isVerb(byEven[at].tag) ? byEven[at] : word));
  };
}

export function isVerb(tag: string): boolean {
  return tag[0] === 'V' || tag[0] === 'v';
}
