// Translates a passage as one piece of plain text, and pours the result back into its slots.
//
//   The |re|d| car   →   The ␍red␍ car   →   El ␍coche␍ rojo   →   El |coche|| rojo
//
// Only these marks travel through the pipeline. The document's own markup stays put, whatever the rules do to blanks.

import type { Passage } from './passages.ts';

export type Translate = (text: string) => string | Promise<string>;

/** White space to the deformatter, so that it passes as a blank; and XML reads every carriage return as a line feed. */
const MARK = '\r';
const WORD_START = /^[\p{L}\p{M}'’]+/u;
const WORD_END = /[\p{L}\p{M}'’]+$/u;
const LONGEST_WORD = 64;

/** The new text of each slot, or undefined if the translation changes nothing. */
export async function translatePassage(passage: Passage, translate: Translate): Promise<string[] | undefined> {
  const pieces = joinWords(passage);
  const filled = [...pieces.keys()].filter((slot) => pieces[slot] !== '');
  const source = filled.map((slot) => pieces[slot].replaceAll(MARK, ' ')).join(MARK);
  const translation = await translate(source);
  if (translation === source) return undefined;
  const target = / \r* /.test(source) ? translation : translation.replace(/[ \r]{2,}/g, withOneSpace);
  const texts = passage.map(() => '');
  // Should a rule repeat a blank, the last slot takes what is left over.
  for (const [index, text] of target.split(MARK).entries()) texts[filled[Math.min(index, filled.length - 1)]] += text;
  return texts;
}

/** A blank with a mark outlives a word that the rules drop, and a document would show both of the word's spaces. */
function withOneSpace(blank: string): string {
  const kept = blank.indexOf(' ') + 1;
  return blank.includes(MARK) ? blank.slice(0, kept) + blank.slice(kept).replaceAll(' ', '') : blank;
}

/** Editors cut text anywhere. Slots that look alike become one, and a word in two styles takes that of its longer part. */
function joinWords(passage: Passage): string[] {
  const pieces = passage.map(() => '');
  let lookAlike = 0;
  for (const [slot, { seam, text }] of passage.entries()) {
    if (seam !== 'none') lookAlike = slot;
    pieces[lookAlike] += text;
  }
  let last = 0;
  for (let slot = 1; slot < pieces.length; slot++) {
    const head = passage[slot].seam === 'style' && WORD_START.exec(pieces[slot])?.[0];
    const tail = head && WORD_END.exec(pieces[last].slice(-LONGEST_WORD))?.[0];
    if (head && tail && tail.length >= head.length) {
      pieces[last] += head;
      pieces[slot] = pieces[slot].slice(head.length);
    } else if (head && tail) {
      pieces[last] = pieces[last].slice(0, -tail.length);
      pieces[slot] = tail + pieces[slot];
    }
    if (pieces[slot] !== '') last = slot;
  }
  return pieces;
}
