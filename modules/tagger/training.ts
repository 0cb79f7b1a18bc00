import { LexpipeError } from '../diagnostics/error.ts';
import type { Language } from '../language/settings.ts';
import { HmmCounts } from '../tagging/hmm/counts.ts';
import { Hmm, hmmOf, trainHmm } from '../tagging/hmm/hmm.ts';
import { Model, normalised } from '../tagging/model.ts';
import { trainPerceptron } from '../tagging/perceptron/train.ts';
import type { TaggedSentence } from '../tagging/tagger.ts';

export interface Recipe {
  readonly model: 'hmm' | 'perceptron';
  readonly language: Language;
  /** For the HMM. */
  readonly suffixModel?: boolean;
  /** For the perceptron. */
  readonly epochs?: number;
  readonly seed?: number;
  readonly onEpoch?: (done: number) => void;
}

export function train(corpus: readonly TaggedSentence[], { model, language, suffixModel, ...rest }: Recipe): Model {
  const sentences = normalised(corpus, language);
  const closedClasses = language['closed-classes'];
  if (model === 'hmm') return new Model(trainHmm(sentences, { closedClasses, suffixModel }), language);
  return new Model(trainPerceptron(sentences, { closedClasses, ...rest }), language);
}

/** The HMM of a model, for what only counts can do. */
export function hmmIn({ tagger }: Model, file: string, purpose: string): Hmm {
  if (tagger instanceof Hmm) return tagger;
  throw new LexpipeError(`this is a perceptron, and only an HMM has counts to ${purpose}`, { file });
}

/** The model that the old one's corpus and this one would have given together. */
export function addCorpus(model: Model, file: string, corpus: readonly TaggedSentence[]): Model {
  const { lexicon, ngrams, options } = hmmIn(model, file, 'add to');
  const counts = HmmCounts.of(lexicon, ngrams);
  for (const sentence of normalised(corpus, model.language)) counts.addSentence(sentence);
  return new Model(hmmOf(counts, options), model.language);
}
