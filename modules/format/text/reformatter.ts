/**
 * Makes plain text of a stream: undoes the deformatter.
 *
 *     a\/b.[][⏎⏎]c.[]  →  a/b⏎⏎c
 */

import { isEscaped } from '../../stream/escape.ts';
import type { Output, StageDefinition, TextReader } from '../../stream/stage.ts';

const MARKUP = /\\([[\]{}^$/\\@<>])|\.\[\]|[[\]]/g;

/** How many characters at the end of `text` may be the start of some markup. */
function unfinishedLength(text: string): number {
  if (text.endsWith('.[')) return 2;
  return text.endsWith('.') || isEscaped(text, text.length) ? 1 : 0;
}

function reformat(output: Output): TextReader {
  let held = '';
  return {
    text(text) {
      const all = held + text;
      const end = all.length - unfinishedLength(all);
      held = all.slice(end);
      output.text(all.slice(0, end).replace(MARKUP, '$1'));
    },
    end: () => output.text(held.replace(MARKUP, '$1')),
  };
}

export default {
  files: () => [],
  load: () => ({ reads: 'raw', start: reformat }),
} satisfies StageDefinition;
