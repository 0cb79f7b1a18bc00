// Translates a passage as one piece of HTML, and pours the result back into its slots.
//
//   The |re|d| car   →   The <m1>red<m3> car   →   El <m1>coche<m3> rojo   →   El |coche|| rojo
//
// Only these marks travel through the pipeline. The document's own markup stays put, whatever the rules do to blanks.

import { escapeHtmlText } from '../html/references.ts';
import type { Passage } from './passages.ts';

export type TranslateHtml = (html: string) => string | Promise<string>;

const WORD_START = /^[\p{L}\p{M}'’]+/u;
const WORD_END = /[\p{L}\p{M}'’]+$/u;
const LONGEST_WORD = 64;

/** The new text of each slot, or undefined if the translation changes nothing. */
export async function translatePassage(passage: Passage, translate: TranslateHtml): Promise<string[] | undefined> {
  const pieces = joinWords(passage);
  const first = pieces.findIndex((piece) => piece !== '');
  const source = pieces
    .map((piece, slot) => (piece && slot > first ? `<m${slot}>` : '') + escapeHtmlText(piece))
    .join('');
  const target = await translate(source);
  if (target === source) return undefined;

  const texts = passage.map(() => '');
  let slot = first;
  for (const [index, field] of target.split(/<m(\d+)>/).entries()) {
    // A rule may have swapped or repeated marks; the text must still come out in order.
    if (index % 2 === 1) slot = Math.max(slot, Math.min(Number(field), texts.length - 1));
    else texts[slot] += field.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
  }
  return texts;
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
