/** Emissions for an old language, with no tagged text: from the guesser's weights and the tags of modern cognates. */

import { rewriteTag } from '../../modules/rewriting/rewrite.ts';
import type { TaggedSentence } from '../../modules/tagging/tagger.ts';
import type { Analyser, Emissions } from './even.ts';
import type { Sentence } from './tagging.ts';

/** What the guesser's opinion weighs. A cognate weighs the square root of its count, so it takes a hundred to match. */
const GUESSER_WEIGHT = 10;
/** Added to each tag's expected count, so that a tag which the old text hardly has is not favoured for it. */
const TAG_SMOOTHING = 10;
/** Bayes' rule would have 1. The counts are only estimates, and trusting them less does better. */
const PRIOR_EXPONENT = 0.8;

export function estimateEmissions(
  aged: readonly TaggedSentence[],
  old: readonly Sentence[],
  { guess, there }: Analyser,
  modernize: (form: string) => string,
): Emissions {
  const cognateKey = (form: string, tag: string): string => `${modernize(form).toLowerCase()}\t${tag}`;
  const cognates = new Map<string, number>();
  for (const { form, tag } of aged.flat()) add(cognates, cognateKey(form, tag), 1);

  /** P(tag | word) for each guess. */
  const probabilities = (form: string): number[] => {
    const guesses = guess(form);
    const own = asShares(guesses.map(({ weight }) => weight));
    return asShares(
      guesses.map(({ tag }, at) => GUESSER_WEIGHT * own[at] + Math.sqrt(cognates.get(cognateKey(form, tag)) ?? 0)),
    );
  };

  const wordCounts = new Map<string, number>();
  for (const form of old.flat()) add(wordCounts, form, 1);
  const tagCounts = new Map<string, number>();
  for (const [form, count] of wordCounts) {
    const guesses = guess(form);
    for (const [at, share] of probabilities(form).entries()) {
      add(tagCounts, rewriteTag(there, guesses[at].tag), count * share);
    }
  }

  return (form) => {
    const guesses = guess(form);
    return probabilities(form).map((probability, at) => {
      const count = tagCounts.get(rewriteTag(there, guesses[at].tag)) ?? 0;
      return Math.log(probability) - PRIOR_EXPONENT * Math.log(count + TAG_SMOOTHING);
    });
  };
}

function add(counts: Map<string, number>, key: string, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

function asShares(weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}
