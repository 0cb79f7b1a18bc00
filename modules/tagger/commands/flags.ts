/** Turns the flags and files of a command into what the library takes. */

import { readTaggedCorpus, type TaggedToken } from '../../corpus/read.ts';
import type { TagColumn } from '../../corpus/sentence.ts';
import { LexpipeError } from '../../diagnostics/error.ts';
import { loadLanguage } from '../../language/settings.ts';
import type { Model } from '../../tagging/model.ts';
import type { TrainingFlags } from '../subcommands.ts';
import type { Recipe } from '../training.ts';

export function recipeOf(flags: TrainingFlags): Recipe {
  const { suffixModel, epochs, seed, model = suffixModel ? 'perceptron' : 'hmm' } = flags;
  if (model === 'perceptron' && !suffixModel) throw new LexpipeError('--no-suffix-model is for --model hmm');
  if (model === 'hmm' && epochs !== undefined) throw new LexpipeError('--epochs is for --model perceptron');
  return { model, language: loadLanguage(flags.language), suffixModel, epochs, seed };
}

export function readCorpora(files: readonly string[], tags?: TagColumn): TaggedToken[][] {
  return files.flatMap((file) => readTaggedCorpus(file, tags));
}

/** The column of CoNLL-U to read for a model that is already trained, where its tags show it. */
export function columnOf({ tagger }: Model): TagColumn | undefined {
  return tagger.lexicon.tagset.isUniversal ? 'upos' : undefined;
}
