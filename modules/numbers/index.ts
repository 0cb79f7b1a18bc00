/**
 * Writes numerals out in the words that their context needs. Bare text stays bare, and a unit keeps its digits as its
 * surface form.
 *
 *     к 336 часам  →  к тремстам тридцати шести часам
 *     ^к$ ^336$ ^часам$  →  ^к$ ^336/тремстам тридцати шести<num><m><dat>$ ^часам$
 */

import { LexpipeError } from '../diagnostics/error.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { addSubcommands } from './commands/subcommands.ts';
import { DigitWriter } from './digits.ts';
import { expanderOf, languageOf, loadModel, type Model, SHIPPED_MODEL } from './model.ts';
import { RewritingReader } from './stage/reader.ts';
import type { Rewriter } from './text/edit.ts';

interface Options {
  readonly model?: string;
  readonly notation?: string;
  readonly toDigits?: boolean;
  readonly explain?: boolean;
}

function rewriterOf(model: Model, { notation, toDigits }: Options): Rewriter {
  if (notation !== undefined && model.method !== 'agreement') {
    throw new LexpipeError(`--notation has no use with a ${model.method} model`);
  }
  const expander = expanderOf(model, notation);
  if (!toDigits) return expander;
  if (model.method !== 'agreement') return new DigitWriter(model.seeds);
  return new DigitWriter(model.seeds, { language: languageOf(model.seeds, model.endings, notation), expander });
}

export default {
  files: () => [],
  configure: (command) => {
    command
      .option('--model <MODEL>', 'use this model instead of the Russian one that ships')
      .option('--notation <FILE>', 'use these units and cue words instead of those that ship')
      .option('--to-digits', 'turn number names into digits')
      .option('--explain', "print each numeral's best candidates and their scores, instead of the text");
    addSubcommands(command);
  },
  load: (_, options) => {
    const rewriter = rewriterOf(loadModel(options.model ?? SHIPPED_MODEL), options);
    return { reads: 'text', start: (output) => new RewritingReader(rewriter, output, options.explain) };
  },
} satisfies StageDefinition<Options>;
