import type { Edit } from './edit.ts';
import { CONTEXT_LENGTH, MARKUP, matchAt } from './tokens.ts';

const SPACE = new RegExp(`[\\s${MARKUP}]`);
const ONLY_MARKUP = new RegExp(`${MARKUP}*`, 'y');
const REST_OF_CHUNK = new RegExp(`[^\\s${MARKUP}]*`, 'y');
/** A URL, an e-mail address, a path, a file or host name, or a name from a program. */
const ADDRESS = /:\/\/|[\\_]|\w@\w|[A-Za-z\d]\.(?:[A-Za-z]{2}|рф)|[A-Za-z]\/\d|^[("«]?~?\/\w|[?&]\w{1,32}=/;
const LETTER = String.raw`[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
/** Digits that hang on to letters, as in B52, Ту-154 and v1.2, and those of &#39;. */
const AFTER_LETTERS = new RegExp(String.raw`(?<=${LETTER}[-‑]?|[A-Za-z]\.|&#)`, 'uy');
const REST_OF_IDENTIFIER = /[\p{L}\d]*(?:(?:[-‑.:/]|,(?=\d))[\p{L}\d]+){0,16}/uy;
const LETTER_HERE = new RegExp(String.raw`${LETTER}|\p{M}`, 'uy');

/** Whether a letter follows with no space, in a script that puts spaces between words. */
export const touchesLetter = (text: string, index: number): boolean => matchAt(LETTER_HERE, text, index) !== null;

const endOfChunk = (text: string, index: number): number =>
  index + (matchAt(REST_OF_CHUNK, text, index)?.[0].length ?? 0);

/** Judges the text between the spaces around a place, but no more than `reach` of it on either side. */
export function isInAddress(text: string, index: number, reach = CONTEXT_LENGTH): boolean {
  let [start, end] = [index, index];
  while (start > Math.max(0, index - reach) && !SPACE.test(text[start - 1])) start--;
  while (end < Math.min(text.length, index + reach) && !SPACE.test(text[end])) end++;
  return ADDRESS.test(text.slice(start, end));
}

/**
 * Calls `read` wherever `trigger` finds the start of a numeral outside addresses and identifiers. If `read` makes
 * nothing of it, the whole of that identifier is left alone.
 */
export function scanNumerals(
  text: string,
  start: number,
  end: number,
  trigger: RegExp,
  read: (index: number) => readonly Edit[] | undefined,
): Edit[] {
  const edits: Edit[] = [];
  let chunkEnd = 0;
  let lastEnd = -1;
  for (let position = start; ; ) {
    const index = matchAt(trigger, text, position)?.index ?? end;
    if (index >= end) return edits;
    if (index >= chunkEnd) {
      chunkEnd = endOfChunk(text, index);
      if (isInAddress(text, index, Number.POSITIVE_INFINITY)) {
        position = chunkEnd;
        continue;
      }
    }
    // The letters may be those of the numeral before: 5-й-6-й, XIX-XX.
    const isFree = index - lastEnd <= 1 || !matchAt(AFTER_LETTERS, text, index);
    const found = isFree ? read(index) : undefined;
    if (found) {
      for (const edit of found) append(edits, edit, text);
      position = lastEnd = found[found.length - 1].end;
    } else position = index + (matchAt(REST_OF_IDENTIFIER, text, index)?.[0].length || 1);
  }
}

/** Digits and signs may touch their neighbours (5км, №5, тыс.рублей), but words may not. */
function append(edits: Edit[], edit: Edit, text: string): void {
  const previous = edits.at(-1);
  const gapEnd = previous && previous.end + (matchAt(ONLY_MARKUP, text, previous.end)?.[0].length ?? 0);
  const before = gapEnd !== undefined && gapEnd >= edit.start && !previous?.words.endsWith(' ') ? ' ' : '';
  const after = text[edit.end - 1] === '.' && touchesLetter(text, edit.end) ? ' ' : '';
  edits.push(before || after ? { ...edit, words: before + edit.words + after } : edit);
}
