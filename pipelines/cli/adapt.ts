import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { readTaggedCorpus } from '../../modules/corpus/read.ts';
import { fileError } from '../../modules/diagnostics/error.ts';
import { startProgress } from '../../modules/diagnostics/progress.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { Model, normalised } from '../../modules/tagging/model.ts';
import type { TaggedSentence } from '../../modules/tagging/tagger.ts';
import { behindGuesser } from '../adaptation/combined.ts';
import { FolderNotebook } from '../adaptation/folder-notebook.ts';
import { writeMode, writeTagger } from '../adaptation/products.ts';
import { adapt, readIngredients, type Sources, STEPS } from '../adaptation/recipe.ts';

interface Options extends Omit<Sources, 'folder'> {
  readonly output: string;
  readonly keep?: boolean;
  readonly test?: string;
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError(error, folder);
  }
}

function accuracy(gold: readonly TaggedSentence[], tagged: readonly TaggedSentence[]): string {
  const guessed = tagged.flat();
  const right = gold.flat().filter(({ tag }, at) => tag === guessed[at].tag).length;
  return ((100 * right) / guessed.length).toFixed(1);
}

async function runRecipe(folder: string, options: Options): Promise<void> {
  const { output, keep, test, tags } = options;
  const sources = { ...options, folder };
  const ingredients = readIngredients(sources);
  const { language, old } = ingredients;
  const gold = test === undefined ? undefined : normalised(readTaggedCorpus(test, tags), language);
  const steps = keep ? join(output, 'steps') : undefined;
  makeFolder(steps ?? output);

  const progress = await startProgress('adapting', STEPS);
  const scores: string[] = [];
  try {
    const notebook = new FolderNotebook(steps, language, progress);
    const { lexicon, analyser, paperTaggers, trainCombined } = adapt(ingredients, notebook);
    notebook.keepAnalyses('old-guessed', () =>
      old.map((sentence) =>
        sentence.map((form) => ({ form, readings: analyser.guess(form).map(({ lemma, tag }) => ({ lemma, tag })) })),
      ),
    );
    const combined = trainCombined();
    writeTagger(output, lexicon, new Model(combined, language));

    for (const [name, tagger] of Object.entries({ ...paperTaggers, Combined: behindGuesser(combined, analyser) })) {
      if (keep) notebook.keepCorpus(`old-by-${name.toLowerCase()}`, old.map(tagger));
      if (gold === undefined) continue;
      const tagged = gold.map((sentence) => tagger(sentence.map(({ form }) => form)));
      notebook.keepCorpus(`test-by-${name.toLowerCase()}`, tagged);
      scores.push(`${name}\t${accuracy(gold, tagged)}\n`);
    }
  } finally {
    progress.stop();
  }
  warn(`done; tag text with "lexpipe run ${writeMode(output, sources)}"`);
  process.stdout.write(scores.join(''));
}

export default function defineAdapt(command: Command): void {
  command
    .argument('<FOLDER>', 'the rules and paradigms of the old language')
    .requiredOption('--modern <CORPUS...>', 'tagged text in the modern language')
    .requiredOption('--old <TEXT...>', 'plain text in the old language')
    .requiredOption('-o, --output <DIR>', 'where to write the lexicon, the model and their mode file')
    .option('--word-list <LIST>', 'the modern words: a list, a Hunspell .dic or a dictionary-* package')
    .addOption(new Option('--tags <column>', "which of CoNLL-U's columns holds the tags").choices(['xpos', 'upos']))
    .option('--keep', 'also write every intermediate result, to DIR/steps')
    .option('--test <CORPUS>', 'print the accuracy of each tagger on this tagged old text')
    .action(runRecipe);
}
