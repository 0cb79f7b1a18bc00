/** The original of a rewritten word travels at the end of its word-bound blank: `[[was:kóň]]^kůň$`. */

import { mergeWordBlanks, WORD_BLANK_END, wordBlankOf } from '../stream/blank.ts';
import { escapeText, unescapeText } from '../stream/escape.ts';

const ORIGINAL = /(?:^\[\[|; )was:((?:\\.|[^\\;\]])*)\]\]$/s;

/** An original that is already there is the older one, and stays. */
export function withOriginal(blank: string, original: string): string {
  const wordBlank = openWordBlank(blank);
  if (ORIGINAL.test(wordBlank)) return blank;
  const note = `[[was:${escapeText(original).replaceAll(';', '\\;')}]]`;
  return blank.slice(0, blank.length - wordBlank.length) + mergeWordBlanks(wordBlank, note);
}

/** Undoes `withOriginal`. */
export function takeOriginal(blank: string): { blank: string; original: string } | undefined {
  const match = ORIGINAL.exec(openWordBlank(blank));
  if (match === null) return undefined;
  const rest = blank.slice(0, -match[0].length);
  return { blank: match[0].startsWith(';') ? `${rest}]]` : rest, original: unescapeText(match[1]) };
}

function openWordBlank(blank: string): string {
  const wordBlank = wordBlankOf(blank);
  return wordBlank === WORD_BLANK_END ? '' : wordBlank;
}
