/**
 * Turns each lexical form into its surface form: `lt-proc -g`. `*` marks a word that was never analysed, `@` one that
 * was not translated, and `#` one that this dictionary lacks.
 *
 *     ^casa<n><f><pl>$ ^xyz<n>$  →  casas #xyz
 */

import { addLookupFlags } from '../fst/outputs.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { UnitCache } from '../stream/unit.ts';
import { Generator, type GeneratorOptions } from './generator.ts';

export default {
  files: () => ['GENERATOR.bin'],
  configure: (command) => {
    addLookupFlags(command)
      .option('-g, --generation', 'mark the words that fail (the default)')
      .option('-n, --non-marked-gen', 'write no *, @ or #')
      .option('-d, --debugged-gen', 'keep the tags of the words that fail')
      .option('-l, --tagged-gen', 'write ^form/lexical form$')
      .option('-m, --tagged-nm-gen', 'as -l, also for the words that fail, with no mark on the form')
      .option('-C, --careful-case', "prefer the entries that have the input's case");
  },
  load: ([file], options) => {
    const generator = new Generator(file, options);
    const forms = new UnitCache((unit) => generator.generate(unit.text));
    return {
      reads: 'units',
      start: (output) => ({
        unit: (blank, unit) => output.text(blank + forms.get(unit)),
        end: (blank) => output.text(blank),
      }),
    };
  },
  closesWithNul: true,
} satisfies StageDefinition<GeneratorOptions>;
