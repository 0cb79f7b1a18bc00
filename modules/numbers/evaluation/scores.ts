import { distance } from 'fastest-levenshtein';
import { type Example, groupBy } from '../corpus/example.ts';
import { CoveringGrammar } from '../grammar/covering-grammar.ts';
import { first } from '../grammar/inflection.ts';
import { readName } from '../grammar/name-finder.ts';
import type { SeedList } from '../grammar/seed-list.ts';
import { Speller } from '../grammar/speller.ts';
import type { Rewriter } from '../text/edit.ts';
import { fold, splitName } from '../text/tokens.ts';

/** An example, and the folded words that a method wrote for its digits. */
export interface Outcome {
  readonly example: Example;
  readonly words: readonly string[];
}

/** The rows of the paper's tables 4 and 5. */
export interface Scores {
  readonly forms: number;
  readonly words: number;
  readonly multiword: number;
  readonly long: number;
  readonly accuracy: number;
  readonly wordErrorRate: number;
  /** The shares of all names, of those of several words, and of long ones, that came out ill-formed. */
  readonly impossible: readonly [all: number, multiword: number, long: number];
}

/** The paper calls a name of this many words long. */
const LONG = 5;

export const isRight = ({ example, words }: Outcome): boolean => example.words.join(' ') === words.join(' ');

/** Puts digits in place of an example's name, and lets an expander loose on the whole text, as a user would. */
export function attempt(expander: Rewriter, example: Example): Outcome {
  const { before, value, after } = example;
  const text = `${before}${value}${after}`;
  const edit = expander
    .scan(text, 0, text.length)
    .find(({ start, end }) => start <= before.length && end > before.length);
  return { example, words: splitName(edit?.words ?? String(value)) };
}

/** Every occurrence counts alike. */
export function scoreTokens(outcomes: readonly Outcome[], seeds: SeedList): Scores {
  return score(outcomes, seeds, () => 1);
}

/**
 * Every distinct name counts alike, however common it is. The paper draws one occurrence of each; this is the mean over
 * all such draws, which does not depend on luck.
 */
export function scoreTypes(outcomes: readonly Outcome[], seeds: SeedList): Scores {
  const types = groupBy(outcomes, ({ example }) => example.words.join(' '));
  return score(outcomes, seeds, ({ example }) => 1 / (types.get(example.words.join(' '))?.length ?? 1));
}

function score(outcomes: readonly Outcome[], seeds: SeedList, weightOf: (outcome: Outcome) => number): Scores {
  const total = (measure: (outcome: Outcome) => number | boolean): number =>
    outcomes.reduce((sum, outcome) => sum + weightOf(outcome) * Number(measure(outcome)), 0);
  const isPossible = wellFormedness(seeds);
  const counts = [1, 2, LONG].map((least) => total(({ example }) => example.words.length >= least));
  const [all, multiword, long] = [1, 2, LONG].map(
    (least, index) =>
      total((outcome) => outcome.example.words.length >= least && !isRight(outcome) && !isPossible(outcome)) /
      (counts[index] || 1),
  );
  const words = total(({ example }) => example.words.length);
  return {
    forms: Math.round(counts[0]),
    words: Math.round(words),
    multiword: Math.round(counts[1]),
    long: Math.round(counts[2]),
    accuracy: total(isRight) / counts[0],
    wordErrorRate: total((outcome) => wordDistance(outcome.example.words, outcome.words)) / words,
    impossible: [all, multiword, long],
  };
}

/** A name is impossible if it has another value, or is "two ten", or if no one inflection accounts for all its words. */
function wellFormedness(seeds: SeedList): (outcome: Outcome) => boolean {
  const grammar = new CoveringGrammar(seeds, { blocking: true });
  const speller = new Speller(seeds);
  return ({ example: { value }, words }) => {
    if (words.length === 1 && seeds.find(words[0], 'collective')?.value === value) return true;
    const name = readName(words, grammar);
    if (name?.value !== value) return false;
    if (name.ordinal) return fold(speller.ordinal(value, first(name.ordinal.inflections))) === words.join(' ');
    return words.length === 1 || !seeds.inflected || speller.analyse(value, words) !== 0;
  };
}

/** Levenshtein's distance, with a letter standing for each distinct word. */
function wordDistance(expected: readonly string[], actual: readonly string[]): number {
  const vocabulary = [...expected, ...actual];
  const encode = (words: readonly string[]): string =>
    String.fromCharCode(...words.map((word) => vocabulary.indexOf(word)));
  return distance(encode(expected), encode(actual));
}
