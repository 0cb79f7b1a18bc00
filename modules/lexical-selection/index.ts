/**
 * Chooses among a word's translations by weighted rules over the words around it: `lrx-proc`.
 *
 *     ^river<n>/río<n>$ ^bank<n>/banco<n>/orilla<n>$  →  ^river<n>/río<n>$ ^bank<n>/orilla<n>$
 */

import type { StageDefinition } from '../stream/stage.ts';
import { Rules } from './rules.ts';
import { Selector, wordsFor } from './selector.ts';

export default {
  files: () => ['RULES.bin'],
  configure: (command) => {
    command.option('-m, --max-ent', 'accepted as Apertium has it: the weights of rules are always summed');
  },
  load: ([file]) => {
    const rules = new Rules(file);
    const words = wordsFor(rules);
    return { reads: 'units', start: (output) => new Selector(rules, words, output) };
  },
} satisfies StageDefinition;
