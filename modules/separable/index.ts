/**
 * Rewrites sequences of units by the rules of an `lsx-comp` dictionary, chiefly to join the parts of a multiword.
 *
 *     ^take<vblex>$ ^it<prn>$ ^out<adv>$  →  ^take# out<vblex>$ ^it<prn>$
 */

import type { StageDefinition } from '../stream/stage.ts';
import { Rewriter } from './rewriter.ts';
import { Rules } from './rules.ts';

interface Options {
  readonly dictionaryCase?: boolean;
  readonly repeat?: boolean;
}

export default {
  files: () => ['RULES.bin'],
  configure(command) {
    command
      .option('-w, --dictionary-case', 'write the case that the rule has, not that of the input')
      .option('-r, --repeat', 'apply the rules to their own output until none matches');
  },
  load([file], { dictionaryCase = false, repeat = false }) {
    const rules = new Rules(file, dictionaryCase);
    return { reads: 'units', start: (output) => new Rewriter(rules, output, repeat) };
  },
} satisfies StageDefinition<Options>;
