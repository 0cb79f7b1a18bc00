/**
 * Keeps one reading of each word, the likeliest in its context: `apertium-tagger -g`.
 *
 *     ^the/the<det>$ ^saw/saw<n>/see<vblex>$  →  ^the<det>$ ^saw<n>$
 */

import type { StageDefinition } from '../stream/stage.ts';
import { loadHmm } from './hmm/stage.ts';
import type { DisambiguatorOptions } from './options.ts';

export default {
  files: () => ['MODEL.prob'],
  configure: (command) => {
    command
      .option('-g, --tagger', 'accepted as Apertium has it')
      .option('-p, --show-superficial', 'keep the surface form')
      .option('-f, --first', 'keep the surface form and the other readings, with the chosen one first')
      .option('-m, --mark', 'put = before each word that was ambiguous');
  },
  load: ([file], options) => loadHmm(file, options),
  closesWithNul: true,
} satisfies StageDefinition<DisambiguatorOptions>;
