/**
 * Gives each unit the word-bound blanks whose spans it lies in, so that they follow it through transfer.
 *
 *     [[b]]^big$ [[i]]^dog$[[/]][[/]]  →  [[b]]^big$ [[b; i]]^dog$
 */

import { replaceWordBlanks, WORD_BLANK_END } from '../stream/blank.ts';
import { unescapeText } from '../stream/escape.ts';
import type { Output, StageDefinition, UnitReader } from '../stream/stage.ts';

function attach(output: Output): UnitReader {
  /** For each open span, the items that it added to those of the spans around it. */
  const spans: string[][] = [];
  let current = '';

  function enterOrLeave(wordBlank: string): string {
    if (wordBlank === WORD_BLANK_END) spans.pop();
    else {
      const outer = spans.flat();
      // Apertium drops the escapes, and the stream stays whole only if that leaves no bracket.
      const content = /[[\]\\^$]/.test(unescapeText(wordBlank.slice(2, -2))) ? wordBlank : unescapeText(wordBlank);
      const items = new Set(content.slice(2, -2).split(';').map(trimSpaces));
      spans.push([...items].filter((item) => item !== '' && !outer.includes(item)));
    }
    const open = spans.flat();
    current = open.length > 0 ? `[[${open.join('; ')}]]` : '';
    return '';
  }

  return {
    unit(blank, unit) {
      const rest = replaceWordBlanks(blank, enterOrLeave);
      output.unit(rest + current, unit);
    },
    end: (blank) => output.text(replaceWordBlanks(blank, enterOrLeave)),
  };
}

function trimSpaces(item: string): string {
  return item.replace(/^ +| +$/g, '');
}

export default { files: () => [], load: () => ({ reads: 'units', start: attach }) } satisfies StageDefinition;
