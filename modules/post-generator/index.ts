/**
 * Rewrites generated text wherever a dictionary matches it, within words and across them: `lt-proc -p`.
 * The generator marks such places with `~`. As inter-generator (`-x`) or transliterator (`-t`) it keeps those marks.
 *
 *     ~de el mar  →  del mar
 */

import { addLookupFlags, type LookupOptions } from '../fst/outputs.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { PostGenerator } from './post-generator.ts';
import { Rewriter } from './rewriter.ts';

interface Options extends LookupOptions {
  readonly interGeneration?: boolean;
  readonly transliteration?: boolean;
}

export default {
  files: () => ['POSTGENERATOR.bin'],
  configure: (command) => {
    addLookupFlags(command)
      .option('-p, --post-generation', 'drop every ~ that is left (the default)')
      .option('-x, --inter-generation', 'keep ~ for a later stage')
      .option('-t, --transliteration', 'the same as -x');
  },
  load: ([file], options) => {
    const rewriter = new Rewriter(file, options);
    const dropsTildes = !options.interGeneration && !options.transliteration;
    return { reads: 'text', start: (output) => new PostGenerator(rewriter, dropsTildes, output) };
  },
} satisfies StageDefinition<Options>;
