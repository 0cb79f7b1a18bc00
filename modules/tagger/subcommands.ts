/** The flags of `tagger train`, `eval`, `import` and `export`. What they do is in commands/. */

import { type Command, Option } from 'commander';
import type { TagColumn } from '../corpus/sentence.ts';
import { wholeNumber } from '../diagnostics/whole-number.ts';
import { lazyAction } from '../model-file/subcommand.ts';

export interface HmmFlags {
  readonly language?: string;
  readonly suffixModel: boolean;
}

export interface TrainingFlags extends HmmFlags {
  readonly model?: 'hmm' | 'perceptron';
  readonly tags?: TagColumn;
  readonly epochs?: number;
  readonly seed?: number;
}

const MAX_NUMBER = 999_999_999;

function addHmmFlags(command: Command): Command {
  return command
    .option('-l, --language <language>', 'a built-in language or a settings file (default: und)')
    .option('--no-suffix-model', 'an HMM that tags unseen words by their context alone, as the Sinhala paper does');
}

function addTrainingFlags(command: Command): Command {
  command
    .addOption(new Option('--model <model>', 'the kind to train (default: perceptron)').choices(['hmm', 'perceptron']))
    .addOption(
      new Option('--tags <column>', 'the column of CoNLL-U (default: xpos, if it is filled)').choices(['xpos', 'upos']),
    );
  return addHmmFlags(command)
    .option('--epochs <number>', 'passes of the perceptron over the corpus (default: 6)', wholeNumber(1, MAX_NUMBER))
    .option('--seed <number>', 'for the order of training and for splits (default: 1)', wholeNumber(0, MAX_NUMBER));
}

export function addSubcommands(tagger: Command): void {
  addTrainingFlags(tagger.command('train').description('train a model on tagged corpora'))
    .argument('<CORPUS...>', 'CoNLL-U, word_TAG, two columns, a stream or JSON, gzipped or not')
    .requiredOption('-o, --output <MODEL>', 'the file to write')
    .addOption(
      new Option('--add-to <MODEL>', 'start from the counts and settings of this HMM').conflicts([
        'language',
        'suffixModel',
      ]),
    )
    .action(lazyAction(() => import('./commands/train.ts')));

  addTrainingFlags(tagger.command('eval').description('score a model, or train and score on parts of a corpus'))
    .usage('[options] MODEL CORPUS...\n       lexpipe tagger eval --split|--folds K|--curve [options] CORPUS...')
    .argument('<files...>')
    .addOption(new Option('--split', 'train on 80 %, validate on 10 % and test on 10 %').conflicts('folds'))
    .option('--folds <k>', 'cross-validate on this many parts', wholeNumber(2, MAX_NUMBER))
    .option('--curve', 'also train on one to five fifths of the training data')
    .option('--json', 'write JSON instead of tables')
    .option('--html <file>', 'also write a page, with the learning curve if there is training')
    .action(lazyAction(() => import('./commands/eval.ts')));

  addHmmFlags(tagger.command('import').description("make an HMM of TnT's or the Sinhala paper's files"))
    .argument('<FILE...>', 'a lexicon and n-grams: .lex and .123, or XML; gzipped or not')
    .requiredOption('-o, --output <MODEL>', 'the file to write')
    .action(lazyAction(() => import('./commands/import.ts')));

  tagger
    .command('export')
    .description("write an HMM's counts as TnT's or the Sinhala paper's files")
    .argument('<MODEL>', 'an HMM')
    .argument('<PREFIX>', 'writes PREFIX.lex and PREFIX.123, or PREFIX.lexicon.xml and PREFIX.ngrams.xml')
    .addOption(new Option('--format <format>', 'the format to write').choices(['tnt', 'xml']).default('tnt'))
    .action(lazyAction(() => import('./commands/export.ts')));
}
