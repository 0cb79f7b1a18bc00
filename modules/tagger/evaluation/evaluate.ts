import type { TaggedToken } from '../../corpus/read.ts';
import type { Model } from '../../tagging/model.ts';
import { type Recipe, train } from '../training.ts';
import { deal, type Partition } from './partitions.ts';
import {
  type Breakdown,
  breakdownOf,
  type Outcome,
  outcomesOf,
  type Score,
  type WordScores,
  wordScoresOf,
} from './scores.ts';

/** As in the Sinhala paper. */
export const CURVE_PHASES = 5;

type Sentence = readonly TaggedToken[];

/** How much a model has seen; of several folds, the mean. */
export interface TrainingSize {
  readonly tokens: number;
  readonly words: number;
  /** Different pairs of a word and a tag. */
  readonly entries: number;
}

export interface Phase extends WordScores {
  readonly training: TrainingSize;
}

/** This is also the JSON that `tagger eval --json` writes. */
export interface Evaluation extends Phase, Breakdown {
  readonly version: 1;
  readonly method: string;
  readonly validation?: Score;
  readonly folds?: readonly Score[];
  readonly curve?: readonly Phase[];
}

/** One model's results. */
interface Trial {
  readonly training: TrainingSize;
  readonly test: Outcome[];
  readonly validation: Outcome[];
}

function trialOf(model: Model, test: readonly Sentence[], validation: readonly Sentence[] = []): Trial {
  const { tokens, forms, entryTags } = model.tagger.lexicon;
  const training = { tokens, words: forms.length, entries: entryTags.length };
  return { training, test: outcomesOf(model, test), validation: outcomesOf(model, validation) };
}

function phaseOf(trials: readonly Trial[]): Phase {
  const mean = (key: keyof TrainingSize): number =>
    Math.round(trials.reduce((sum, { training }) => sum + training[key], 0) / trials.length);
  const training = { tokens: mean('tokens'), words: mean('words'), entries: mean('entries') };
  return { training, ...wordScoresOf(trials.flatMap(({ test }) => test)) };
}

export function evaluateModel(model: Model, corpus: readonly Sentence[], method: string): Evaluation {
  const trial = trialOf(model, corpus);
  return { version: 1, method, ...phaseOf([trial]), ...breakdownOf(trial.test, model.language.positions) };
}

/** Trains and tests on each partition, and pools the results. Each phase of the curve adds a fifth of the training data. */
export function evaluateRecipe(
  recipe: Recipe,
  partitions: readonly Partition<Sentence>[],
  method: string,
  { curve = false, onTrained }: { curve?: boolean; onTrained?: (models: number) => void } = {},
): Evaluation {
  let models = 0;
  const trialsOf = (phase: number): Trial[] =>
    partitions.map(({ training, test, validation }) => {
      const fifths = deal(training.length, CURVE_PHASES, recipe.seed ?? 1);
      // The first sentence is in every phase, so that none is empty.
      const sentences = training.filter((_, at) => fifths[at] < phase || at === 0);
      const trial = trialOf(train(sentences, recipe), test, validation);
      onTrained?.(++models);
      return trial;
    });
  const earlier = Array.from({ length: curve ? CURVE_PHASES - 1 : 0 }, (_, at) => phaseOf(trialsOf(at + 1)));
  const trials = trialsOf(CURVE_PHASES);
  const last = phaseOf(trials);
  const outcomes = trials.flatMap(({ test }) => test);
  return {
    version: 1,
    method,
    ...last,
    validation: trials.length === 1 ? wordScoresOf(trials[0].validation).overall : undefined,
    folds: trials.length > 1 ? trials.map(({ test }) => wordScoresOf(test).overall) : undefined,
    curve: curve ? [...earlier, last] : undefined,
    ...breakdownOf(outcomes, recipe.language.positions),
  };
}
