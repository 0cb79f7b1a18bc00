import { indexOfUnescaped, isEscaped } from './escape.ts';

/** Ends the span of text that a word-bound blank covers. */
export const WORD_BLANK_END = '[[/]]';

/** The word-bound blank `[[…]]` with which a blank ends, and which belongs to the next unit; or `''`. */
export function wordBlankOf(blank: string): string {
  if (blank.length < 4 || !blank.endsWith(']]')) return '';
  for (let start = indexOfUnescaped(blank, '['); start >= 0; ) {
    const end = endOfSuperblank(blank, start);
    if (end === blank.length && blank[start + 1] === '[') return blank.slice(start);
    start = indexOfUnescaped(blank, '[', end);
  }
  return '';
}

/** The index just past the superblank or word-bound blank that opens at `start`. */
export function endOfSuperblank(text: string, start: number): number {
  const closer = text[start + 1] === '[' ? ']]' : ']';
  const end = indexOfUnescaped(text, closer, start + 1);
  return end < 0 ? text.length : end + closer.length;
}

/** `[[a]]` and `[[b]]` make `[[a; b]]`: the word-bound blank of a word that is made of two. */
export function mergeWordBlanks(first: string, second: string): string {
  if (first === '' || second === '') return first + second;
  const isClosed = first.endsWith(']]') && !isEscaped(first, first.length - 2);
  return `${isClosed ? first.slice(0, -2) : first}; ${second.slice(2)}`;
}

/** Puts in the place of each word-bound blank in a blank, `[[/]]` included, what `replace` makes of it. */
export function replaceWordBlanks(blank: string, replace: (wordBlank: string) => string): string {
  if (blank.length < 4 || !blank.includes('[[')) return blank;
  let result = '';
  let end = 0;
  for (let start = indexOfUnescaped(blank, '['); start >= 0; start = indexOfUnescaped(blank, '[', end)) {
    result += blank.slice(end, start);
    end = endOfSuperblank(blank, start);
    result += blank[start + 1] === '[' ? replace(blank.slice(start, end)) : blank.slice(start, end);
  }
  return result + blank.slice(end);
}
