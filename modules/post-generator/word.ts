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
  return position + 1 < text.length && text[position] === '[' && text[position + 1] === '[';
}

/** The index just past the white space and superblanks at `start`. */
export function endOfBlank(text: string, start: number): number {
  let position = start;
  while (position < text.length) {
    if (isSpace(text.charCodeAt(position))) position++;
    else if (text[position] === '[' && !opensWordBlank(text, position)) position = endOfSuperblank(text, position);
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
  const finish = (end: number, isWhole: boolean): WordRead => {
    word.ahead.reverse();
    return { word, end, isWhole };
  };
  while (position < text.length) {
    const blankEnd = endOfBlank(text, position);
    if (blankEnd > position || opensWordBlank(text, position)) {
      if (word.wordBlank === '') return finish(position, true);
      if (blankEnd === position) return finish(endOfSuperblank(text, position), true);
      word.innerBlanks.push(text.slice(position, blankEnd));
      word.ahead.push(SPACE);
      position = blankEnd;
      continue;
    }
    const tag = text[position] === '<' ? (/^<[^>\s[]*>/.exec(text.slice(position))?.[0] ?? '') : '';
    if (tag !== '') {
      // A tag that the dictionary does not know is no symbol, and so vanishes. Some pairs count on that.
      word.ahead.push(alphabet.symbolOf(tag));
      position += tag.length;
      continue;
    }
    if (text[position] === '\\') position++;
    const symbol = text.codePointAt(position) as number;
    word.ahead.push(symbol);
    position += symbol > 0xffff ? 2 : 1;
  }
  return finish(position, false);
}

/** One word of the first `count`. */
export function joinFirst(words: readonly Word[], count: number): Word {
  let joined = words[0];
  for (let index = 1; index < count; index++) joined = join(joined, words[index]);
  return joined;
}

function join(first: Word, second: Word): Word {
  return {
    blank: first.blank,
    wordBlank: mergeWordBlanks(first.wordBlank, second.wordBlank),
    behind: first.behind,
    ahead: second.ahead.concat(SPACE, first.ahead),
    innerBlanks: first.innerBlanks.concat(second.blank, second.innerBlanks),
  };
}

/** The spaces that are left take the blanks in order. Blanks that are left over follow the word, unless plain. */
export function printWord(
  { blank, wordBlank, behind, innerBlanks }: Word,
  alphabet: Alphabet,
  dropsTildes: boolean,
): string {
  const symbols = dropsTildes && behind.includes(TILDE) ? behind.filter((symbol) => symbol !== TILDE) : behind;
  let used = 0;
  if (innerBlanks.length === 0 && wordBlank === '') return blank + printSymbols(symbols, alphabet);
  const text = printSymbols(symbols, alphabet).replace(/ /g, () => innerBlanks[used++] ?? ' ');
  const leftOver = innerBlanks.slice(used).filter((inner) => inner !== ' ');
  return blank + wordBlank + text + (wordBlank && WORD_BLANK_END) + leftOver.join('');
}
