/**
 * Constraint grammar, as `cg-proc`: removes, selects and rewrites readings by the rules of a compiled CG-3 grammar.
 *
 *     ^la/el<det>/lo<prn>$ ^casa/casa<n>/casar<vblex>$  →  ^la/el<det>$ ^casa/casa<n>$
 */

import type { StageDefinition, UnitStage } from '../stream/stage.ts';
import { UnitCache } from '../stream/unit.ts';
import type { Grammar } from './grammar.ts';
import { readGrammar } from './grammar-file.ts';
import type { PrintOptions } from './printer.ts';
import { compileGrammar } from './program.ts';
import { WindowReader } from './window-reader.ts';

export function constraintGrammar(grammar: Grammar, options: PrintOptions = {}): UnitStage {
  const program = compileGrammar(grammar, options);
  const words = new UnitCache(({ text }) => program.words.parse(text));
  return { reads: 'units', start: (output) => new WindowReader(program, words, output, options.generation === true) };
}

export default {
  files: () => ['GRAMMAR.rlx.bin'],
  configure(command) {
    command
      .option('-d, --disambiguation', 'disambiguate (the default)')
      .option('-w, --wordform-case', 'give lemmas the case of their surface form')
      .option('-n, --no-word-forms', 'leave out surface forms')
      .option('-1, --first', 'print only the first reading that is left')
      .option('-g, --generation', 'print lemmas as text, without tags or ^ and $');
  },
  load: ([file], options) => constraintGrammar(readGrammar(file), options),
} satisfies StageDefinition<PrintOptions>;
