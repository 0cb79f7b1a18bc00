import type { TaggedToken } from '../../corpus/read.ts';
import type { Model } from '../../tagging/model.ts';
import { Tagset } from '../../tagging/tagset.ts';

/** The normal quantile of a 95 % interval. */
const Z = 1.959964;

/** Percentages, or null where there are no tokens. */
export interface Score {
  readonly tokens: number;
  readonly correct: number;
  readonly accuracy: number | null;
  /** Wilson's 95 % interval. */
  readonly interval: readonly [low: number, high: number] | null;
}

/** What became of one word. */
export interface Outcome {
  readonly gold: TaggedToken;
  readonly guess: string;
  /** How many tags the word had in training. */
  readonly ambiguity: number;
}

/** By the tags that a word had in training: one, several or none. */
export type WordScores = Readonly<Record<'overall' | 'oneTag' | 'severalTags' | 'unseen', Score>>;

export interface Breakdown {
  /** A tag's accuracy is its recall. */
  readonly tags: readonly (Score & { tag: string; precision: number | null; f1: number })[];
  readonly partsOfSpeech: readonly (Score & { partOfSpeech: string })[];
  /** For positional tags. */
  readonly positions: readonly (Score & { position: number; name?: string })[];
  readonly confusions: readonly { gold: string; guess: string; count: number; example: string }[];
}

function percent(share: number): number {
  return Math.round(share * 1e4) / 100;
}

export function scoreOf(correct: number, tokens: number): Score {
  if (tokens === 0) return { tokens, correct, accuracy: null, interval: null };
  const centre = (correct + Z ** 2 / 2) / (tokens + Z ** 2);
  const reach = (Z * Math.sqrt((correct * (tokens - correct)) / tokens + Z ** 2 / 4)) / (tokens + Z ** 2);
  const interval = [Math.max(percent(centre - reach), 0), percent(centre + reach)] as const;
  return { tokens, correct, accuracy: percent(correct / tokens), interval };
}

function tally(outcomes: readonly Outcome[], view = (tag: string): string => tag): Score {
  return scoreOf(outcomes.filter(({ gold, guess }) => view(gold.tag) === view(guess)).length, outcomes.length);
}

/** The groups, largest first. */
function grouped(outcomes: readonly Outcome[], keyOf: (outcome: Outcome) => string): [string, Outcome[]][] {
  const groups = new Map<string, Outcome[]>();
  for (const outcome of outcomes) {
    const key = keyOf(outcome);
    if (!groups.get(key)?.push(outcome)) groups.set(key, [outcome]);
  }
  return [...groups].sort(([a, these], [b, those]) => those.length - these.length || (a < b ? -1 : 1));
}

export function outcomesOf(model: Model, corpus: readonly (readonly TaggedToken[])[]): Outcome[] {
  const { lexicon } = model.tagger;
  return corpus.flatMap((sentence) => {
    const guesses = model.tag(sentence.map(({ form }) => form));
    return sentence.map((gold, at) => ({
      gold,
      guess: guesses[at],
      ambiguity: lexicon.ambiguityOf(model.normalise(gold.form)),
    }));
  });
}

export function wordScoresOf(outcomes: readonly Outcome[]): WordScores {
  return {
    overall: tally(outcomes),
    oneTag: tally(outcomes.filter(({ ambiguity }) => ambiguity === 1)),
    severalTags: tally(outcomes.filter(({ ambiguity }) => ambiguity > 1)),
    unseen: tally(outcomes.filter(({ ambiguity }) => ambiguity === 0)),
  };
}

export function breakdownOf(outcomes: readonly Outcome[], positionNames: readonly string[]): Breakdown {
  const byTag = grouped(outcomes, ({ gold }) => gold.tag);
  const guessed = new Map(grouped(outcomes, ({ guess }) => guess));
  const tagset = new Tagset(byTag.map(([tag]) => tag));
  // An atomic tag does not show its part of speech, but CoNLL-U has a column for that.
  const partOfSpeech = ({ gold }: Outcome): string =>
    tagset.structure === 'atomic' ? (gold.upos ?? gold.tag) : tagset.partOfSpeech(gold.tag);
  const mistakes = outcomes.filter(({ gold, guess }) => gold.tag !== guess);
  return {
    tags: byTag.map(([tag, group]) => {
      const score = tally(group);
      const guesses = guessed.get(tag)?.length ?? 0;
      const f1 = percent((2 * score.correct) / (guesses + score.tokens));
      return { tag, ...score, precision: scoreOf(score.correct, guesses).accuracy, f1 };
    }),
    partsOfSpeech: grouped(outcomes, partOfSpeech).map(([name, group]) => ({ partOfSpeech: name, ...tally(group) })),
    positions: Array.from({ length: tagset.structure === 'positional' ? byTag[0][0].length : 0 }, (_, at) => ({
      position: at + 1,
      name: positionNames[at],
      ...tally(outcomes, (tag) => tag[at]),
    })),
    confusions: grouped(mistakes, ({ gold, guess }) => `${gold.tag}\n${guess}`).map(([, group]) => ({
      gold: group[0].gold.tag,
      guess: group[0].guess,
      count: group.length,
      example: grouped(group, ({ gold }) => gold.form)[0][0],
    })),
  };
}
