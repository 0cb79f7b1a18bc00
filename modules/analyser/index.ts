/**
 * Splits text into words by the longest match in a dictionary, and gives each all of its readings: `lt-proc -a`.
 *
 *     saw xyz  →  ^saw/saw<n><sg>/see<vblex><past>$ ^xyz/*xyz$
 */

import { addLookupFlags } from '../fst/outputs.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { type AnalyserOptions, Lexicon } from './lexicon.ts';
import { Tokeniser } from './tokeniser.ts';

export default {
  files: () => ['ANALYSER.bin'],
  configure: (command) => {
    addLookupFlags(command)
      .option('-a, --analysis', 'accepted as Apertium has it')
      .option('-e, --decompose-nouns', 'read unknown words as compounds where the dictionary allows it')
      .option('-I, --no-default-ignore', 'keep soft hyphens')
      .option('-i, --ignored-chars <file>', 'drop the characters that this ICX file lists');
  },
  load: async ([file], options) => {
    const ignored = new Set(options.defaultIgnore === false ? [] : [0xad]);
    if (options.ignoredChars) {
      const { readXml } = await import('../files/xml.ts');
      for (const { attributes } of readXml(options.ignoredChars).children)
        ignored.add(attributes.value?.codePointAt(0) ?? 0);
    }
    const lexicon = new Lexicon(file, options);
    return { reads: 'text', start: (output) => new Tokeniser(lexicon, ignored, output) };
  },
  closesWithNul: true,
} satisfies StageDefinition<AnalyserOptions & { defaultIgnore?: boolean; ignoredChars?: string }>;
