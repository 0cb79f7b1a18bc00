import { LexpipeError } from '../../diagnostics/error.ts';
import { startProgress } from '../../diagnostics/progress.ts';
import { writeFileAtomically } from '../../files/bytes.ts';
import { refuseToOverwrite } from '../../files/overwrite.ts';
import type { Model } from '../../tagging/model.ts';
import { DEFAULT_EPOCHS } from '../../tagging/perceptron/train.ts';
import { encodeTagger } from '../../tagging/storage.ts';
import { loadModel } from '../models.ts';
import type { TrainingFlags } from '../subcommands.ts';
import { addCorpus, train } from '../training.ts';
import { columnOf, readCorpora, recipeOf } from './flags.ts';

interface Flags extends TrainingFlags {
  readonly output: string;
  readonly addTo?: string;
}

async function trainAnew(files: readonly string[], flags: Flags): Promise<Model> {
  const recipe = recipeOf(flags);
  const corpus = readCorpora(files, flags.tags);
  const progress = await startProgress('training', recipe.epochs ?? DEFAULT_EPOCHS);
  try {
    return train(corpus, { ...recipe, onEpoch: progress.update });
  } finally {
    progress.stop();
  }
}

function trainFurther(old: string, files: readonly string[], { model, epochs, tags }: Flags): Model {
  if (model === 'perceptron' || epochs !== undefined) throw new LexpipeError('--add-to is for --model hmm');
  const start = loadModel(old);
  return addCorpus(start, old, readCorpora(files, tags ?? columnOf(start)));
}

export default async function runTrain(files: string[], flags: Flags): Promise<void> {
  refuseToOverwrite(flags.output, files);
  const model = flags.addTo ? trainFurther(flags.addTo, files, flags) : await trainAnew(files, flags);
  writeFileAtomically(flags.output, encodeTagger(model));
}
