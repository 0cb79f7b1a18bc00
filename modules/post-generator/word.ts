/** The post-generator's words: text between blanks, or all that one word-bound blank covers. */

import type { Alphabet } from '../fst/alphabet.ts';
import { printSymbols } from '../fst/outputs.ts';
import { endOfSuperblank, mergeWordBlanks, WORD_BLANK_END } from '../stream/blank.ts';
import { isSpace } from '../unicode/characters.ts';

export const SPACE = 0x20;
export const TILDE = 0x7e;

export interface Word {
  readonly blank: string;
  readonly wordBlank: string;
  symbols: number[];
  /** The blanks that the spaces among its symbols stand for. */
  readonly innerBlanks: string[];
}

function opensWordBlank(text: string, position: number): boolean {
  return text[position] === '[' && text[position + 1] === '[';
}

/** The index just past the white space and superblanks at `start`. */
export function endOfBlank(text: string, start: number): number {
  let position = start;
  for (;;) {
    if (isSpace(text.charCodeAt(position))) position++;
    else if (text[position] === '[' && text[position + 1] !== '[') position = endOfSuperblank(text, position);
    else return position;
  }
}

/** Reads the word after the blank at `start`. If it reaches the end of `text`, more may belong to it. */
export function readWord(
  text: string,
  start: number,
  alphabet: Alphabet,
): { word: Word; end: number; isWhole: boolean } {
  const wordStart = endOfBlank(text, start);
  let position = opensWordBlank(text, wordStart) ? endOfSuperblank(text, wordStart) : wordStart;
  const word: Word = {
    blank: text.slice(start, wordStart),
    wordBlank: text.slice(wordStart, position),
    symbols: [],
    innerBlanks: [],
  };
  while (position < text.length) {
    const blankEnd = endOfBlank(text, position);
    if (blankEnd > position || opensWordBlank(text, position)) {
      if (word.wordBlank === '') return { word, end: position, isWhole: true };
      if (blankEnd === position) return { word, end: endOfSuperblank(text, position), isWhole: true };
      word.innerBlanks.push(text.slice(position, blankEnd));
      word.symbols.push(SPACE);
      position = blankEnd;
      continue;
    }
    const tag = text[position] === '<' ? (/^<[^>\s[]*>/.exec(text.slice(position))?.[0] ?? '') : '';
    if (tag !== '') {
      // A tag that the dictionary does not know is no symbol, and so vanishes. Some pairs count on that.
      word.symbols.push(alphabet.symbolOf(tag));
      position += tag.length;
      continue;
    }
    if (text[position] === '\\') position++;
    const symbol = text.codePointAt(position) as number;
    word.symbols.push(symbol);
    position += symbol > 0xffff ? 2 : 1;
  }
  return { word, end: position, isWhole: false };
}

export function joinWords(first: Word, second: Word): Word {
  return {
    blank: first.blank,
    wordBlank: mergeWordBlanks(first.wordBlank, second.wordBlank),
    symbols: [...first.symbols, SPACE, ...second.symbols],
    innerBlanks: [...first.innerBlanks, second.blank, ...second.innerBlanks],
  };
}

/** The spaces that are left take the blanks in order. Blanks that are left over follow the word, unless plain. */
export function printWord({ blank, wordBlank, symbols, innerBlanks }: Word, alphabet: Alphabet): string {
  let used = 0;
  const text = printSymbols(symbols, alphabet).replace(/ /g, () => innerBlanks[used++] ?? ' ');
  const leftOver = innerBlanks.slice(used).filter((inner) => inner !== ' ');
  return blank + wordBlank + text + (wordBlank && WORD_BLANK_END) + leftOver.join('');
}
