import { LexpipeError } from '../../diagnostics/error.ts';
import { startProgress } from '../../diagnostics/progress.ts';
import { writeFileAtomically } from '../../files/bytes.ts';
import { refuseToOverwrite } from '../../files/overwrite.ts';
import { CURVE_PHASES, type Evaluation, evaluateModel, evaluateRecipe } from '../evaluation/evaluate.ts';
import { evaluationPage } from '../evaluation/page.ts';
import { foldsOf, splitOf } from '../evaluation/partitions.ts';
import { printTables } from '../evaluation/tables.ts';
import { loadModel } from '../models.ts';
import type { TrainingFlags } from '../subcommands.ts';
import { columnOf, readCorpora, recipeOf } from './flags.ts';

interface Flags extends TrainingFlags {
  readonly split?: boolean;
  readonly folds?: number;
  readonly curve?: boolean;
  readonly json?: boolean;
  readonly html?: string;
}

function scoreModel([file, ...corpora]: readonly string[], flags: Flags): Evaluation {
  const isToTrain = (flags.model ?? flags.language ?? flags.epochs ?? flags.seed) !== undefined || !flags.suffixModel;
  if (corpora.length === 0 || isToTrain) {
    throw new LexpipeError('give a model and a corpus; or, to train on part of a corpus, --split, --folds or --curve');
  }
  const model = loadModel(file);
  return evaluateModel(model, readCorpora(corpora, flags.tags ?? columnOf(model)), `${file} on ${corpora.join(', ')}`);
}

async function trainAndScore(files: readonly string[], flags: Flags): Promise<Evaluation> {
  const { folds, seed = 1 } = flags;
  const recipe = recipeOf(flags);
  const corpus = readCorpora(files, flags.tags);
  const partitions = folds ? foldsOf(corpus, folds, seed) : [splitOf(corpus, seed)];
  const curve = Boolean(flags.curve || flags.html);
  const name = recipe.model === 'hmm' ? `HMM${recipe.suffixModel ? '' : ' without the suffix model'}` : 'Perceptron';
  const method = `${name} on ${files.join(', ')}, ${folds ? `${folds} folds` : 'split 80/10/10'}, seed ${seed}`;
  const progress = await startProgress('training', partitions.length * (curve ? CURVE_PHASES : 1));
  try {
    return evaluateRecipe(recipe, partitions, method, { curve, onTrained: progress.update });
  } finally {
    progress.stop();
  }
}

export default async function runEval(files: string[], flags: Flags): Promise<void> {
  if (flags.html) refuseToOverwrite(flags.html, files);
  const trains = flags.split || flags.folds || flags.curve;
  const evaluation = trains ? await trainAndScore(files, flags) : scoreModel(files, flags);
  process.stdout.write(flags.json ? `${JSON.stringify(evaluation, null, 2)}\n` : printTables(evaluation));
  if (flags.html) writeFileAtomically(flags.html, evaluationPage(evaluation));
}
