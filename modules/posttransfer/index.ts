/**
 * Closes the gaps that deleted words leave: each run of spaces becomes one.
 *
 *     ^a<det>$   ^b<n>$  →  ^a<det>$ ^b<n>$
 */

import type { Output, StageDefinition, TextReader } from '../stream/stage.ts';

/** Like Apertium's, it knows nothing of the stream format, and squeezes the spaces inside superblanks too. */
function squeezeSpaces(output: Output): TextReader {
  let endsInSpace = false;
  return {
    text(text) {
      if (text === '') return;
      const squeezed = text.includes('  ') ? text.replace(/ {2,}/g, ' ') : text;
      output.text(endsInSpace && squeezed.startsWith(' ') ? squeezed.slice(1) : squeezed);
      endsInSpace = text.endsWith(' ');
    },
    end() {},
  };
}

export default {
  files: () => [],
  load: () => ({ reads: 'raw', start: squeezeSpaces }),
} satisfies StageDefinition;
