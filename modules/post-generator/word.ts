/** The post-generator's words: text between blanks, or all that one word-bound blank covers. */

import type { Alphabet } from '../fst/alphabet.ts';
import { printSymbols } from '../fst/outputs.ts';
import { endOfSuperblank, mergeWordBlanks, WORD_BLANK_END } from '../stream/blank.ts';
import { isSpace } from '../unicode/characters.ts';

export const SPACE = 0x20;
export const TILDE = 0x7e;
const OPEN_ANGLE = 0x3c;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;

export interface Word {
  readonly blank: string;
  readonly wordBlank: string;
  /** The symbols that no match can start at any more, and the rest, last first: a rewrite touches only two ends. */
  readonly behind: number[];
  readonly ahead: number[];
  /** The blanks that the spaces among its symbols stand for. */
  readonly innerBlanks: string[];
}

interface WordRead {
  readonly word: Word;
  readonly end: number;
  readonly isWhole: boolean;
}

export function opensWordBlank(text: string, position: number): boolean {
  return text.charCodeAt(position) === OPEN_BRACKET && text.startsWith('[[', position);
}

/** The index just past the white space and superblanks at `start`. */
export function endOfBlank(text: string, start: number): number {
  let position = start;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (isSpace(code)) position++;
    else if (code === OPEN_BRACKET && !opensWordBlank(text, position)) position = endOfSuperblank(text, position);
    else break;
  }
  return position;
}

/** Reads the word after the blank at `start`. If it reaches the end of `text`, more may belong to it. */
export function readWord(text: string, start: number, alphabet: Alphabet): WordRead {
  const wordStart = endOfBlank(text, start);
  let position = opensWordBlank(text, wordStart) ? endOfSuperblank(text, wordStart) : wordStart;
  const word: Word = {
    blank: text.slice(start, wordStart),
    wordBlank: text.slice(wordStart, position),
    behind: [],
    ahead: [],
    innerBlanks: [],
  };
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code === OPEN_BRACKET || isSpace(code)) {
      if (word.wordBlank === '') return finish(word, position, true);
      const blankEnd = endOfBlank(text, position);
      if (blankEnd === position) return finish(word, endOfSuperblank(text, position), true);
      word.innerBlanks.push(text.slice(position, blankEnd));
      word.ahead.push(SPACE);
      position = blankEnd;
      continue;
    }
    const tag = code === OPEN_ANGLE ? (/^<[^>\s[]*>/.exec(text.slice(position))?.[0] ?? '') : '';
    if (tag !== '') {
      // A tag that the dictionary does not know is no symbol, and so vanishes. Some pairs count on that.
      word.ahead.push(alphabet.symbolOf(tag));
      position += tag.length;
      continue;
    }
    if (code === BACKSLASH) position++;
    const symbol = text.codePointAt(position) as number;
    word.ahead.push(symbol);
    position += symbol > 0xffff ? 2 : 1;
  }
  return finish(word, position, false);
}

function finish(word: Word, end: number, isWhole: boolean): WordRead {
  word.ahead.reverse();
  return { word, end, isWhole };
}

/** One word of the first `count`. */
export function joinFirst(words: readonly Word[], count: number): Word {
  let joined = words[0];
  for (let index = 1; index < count; index++) joined = join(joined, words[index]);
  return joined;
}

/** Copies and pushes, as `concat` is many times slower on arrays this short. */
function join(first: Word, second: Word): Word {
  const ahead = second.ahead.slice();
  ahead.push(SPACE);
  for (let index = 0; index < first.ahead.length; index++) ahead.push(first.ahead[index]);
  const innerBlanks = first.innerBlanks.slice();
  innerBlanks.push(second.blank);
  for (let index = 0; index < second.innerBlanks.length; index++) innerBlanks.push(second.innerBlanks[index]);
  return {
    blank: first.blank,
    wordBlank: mergeWordBlanks(first.wordBlank, second.wordBlank),
    behind: first.behind,
    ahead,
    innerBlanks,
  };
}

/** The spaces that are left take the blanks in order. Blanks that are left over follow the word, unless plain. */
export function printWord(
  { blank, wordBlank, behind, innerBlanks }: Word,
  alphabet: Alphabet,
  dropsTildes: boolean,
): string {
  const symbols = dropsTildes && behind.includes(TILDE) ? behind.filter((symbol) => symbol !== TILDE) : behind;
  if (wordBlank === '' && innerBlanks.every(isPlainSpace)) return blank + printSymbols(symbols, alphabet);
  let used = 0;
  const text = printSymbols(symbols, alphabet).replace(/ /g, () => innerBlanks[used++] ?? ' ');
  const leftOver = innerBlanks.slice(used).filter((inner) => !isPlainSpace(inner));
  return blank + wordBlank + text + (wordBlank && WORD_BLANK_END) + leftOver.join('');
}

function isPlainSpace(blank: string): boolean {
  return blank === ' ';
}
