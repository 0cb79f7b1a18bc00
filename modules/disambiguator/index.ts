/**
 * Keeps one reading of each word, the likeliest in its context: `apertium-tagger -g`.
 *
 *     ^the/the<det>$ ^saw/saw<n>/see<vblex>$  →  ^the<det>$ ^saw<n>$
 */

import { Option } from 'commander';
import type { Stage, StageDefinition } from '../stream/stage.ts';
import { HmmStage } from './hmm/stage.ts';
import type { DisambiguatorOptions } from './options.ts';
import { defineTraining } from './training/command.ts';

/** The other models are imported only when they are needed, because start-up counts. */
async function load([file]: readonly string[], options: DisambiguatorOptions): Promise<Stage> {
  if (options.unigram) return (await import('./unigram/index.ts')).loadUnigram(file, options.unigram, options);
  if (options.perceptron) return (await import('./perceptron/index.ts')).loadPerceptron(file, options);
  try {
    return new HmmStage(file, options);
  } catch (error) {
    // Apertium tries the perceptron first, and so crashes on an HMM that happens to read as one, such as rus-ukr's.
    const perceptron = (await import('./perceptron/index.ts')).loadIfPerceptron(file, options);
    if (perceptron === undefined) throw error;
    return perceptron;
  }
}

export default {
  files: () => ['MODEL.prob'],
  configure: (command) => {
    command
      .option('-g, --tagger', 'accepted as Apertium has it')
      .option('-p, --show-superficial', 'keep the surface form')
      .option('-f, --first', 'keep all readings, the chosen one first; an HMM keeps the surface form too')
      .option('-m, --mark', 'put = before each word that was ambiguous')
      .option('-x, --perceptron', 'the model is a perceptron')
      .option('-b, --sent-seg', 'with a perceptron, end sentences only at empty lines')
      .addOption(
        new Option('-u, --unigram <MODEL>', 'the model is this unigram one')
          .choices(['1', '2', '3'])
          .conflicts('perceptron'),
      );
    defineTraining(command.command('train'));
  },
  load,
  closesWithNul: (stage) => stage instanceof HmmStage,
} satisfies StageDefinition<DisambiguatorOptions>;
