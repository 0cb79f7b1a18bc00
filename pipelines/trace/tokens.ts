/** Finds the tokens in what a stage wrote. Unlike the stream's parser it refuses nothing: a broken stream is a finding. */

import { indexOfUnescaped, splitUnescaped, unescapeText } from '../../modules/stream/escape.ts';
import type { Token } from './model.ts';

/** `stream` has escapes and superblanks, `html` has markup, and in `plain` text each character is itself. */
export type Notation = 'stream' | 'html' | 'plain';

const WORD = String.raw`(?:[*#]|\\?@)?~?[\p{L}\p{N}\p{M}]+`;

/** The first group is a token; any other match is skipped. */
const WORD_PATTERNS: Record<Notation, RegExp> = {
  stream: new RegExp(String.raw`\[(?:[^\\\]]|\\.)*\]{0,2}|(${WORD}|\\.|[^\s\0])`, 'gsu'),
  html: new RegExp(String.raw`<[^<>]*>|(${WORD}|[^\s\0])`, 'gu'),
  plain: new RegExp(String.raw`(${WORD}|[^\s\0])`, 'gu'),
};

/** The words of `text`, which stands at `offset` in its layer. */
export function findWords(text: string, notation: Notation, offset = 0): Token[] {
  const tokens: Token[] = [];
  for (const { 1: word, index } of text.matchAll(WORD_PATTERNS[notation])) {
    if (word !== undefined) tokens.push({ text: word, start: offset + index, isUnit: false, from: [] });
  }
  return tokens;
}

/** The lexical units of a stream, those inside chunks included. A chunk that holds none is itself a token. */
export function findUnits(text: string): Token[] {
  const tokens: Token[] = [];
  let chunk: Token['chunk'];
  let start = -1;
  let isInSuperblank = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (isInSuperblank) isInSuperblank = character !== ']';
    else if (start < 0) {
      if (character === '[') isInSuperblank = true;
      else if (character === '^') start = index;
      else if (chunk && character === '$' && text[index - 1] === '}') {
        const isEmpty = tokens.at(-1)?.chunk !== chunk;
        if (isEmpty)
          tokens.push({ text: text.slice(chunk.start, index + 1), start: chunk.start, isUnit: true, from: [] });
        chunk = undefined;
      }
    } else if (character === '$') {
      tokens.push({ text: text.slice(start, index + 1), start, isUnit: true, chunk, from: [] });
      start = -1;
    } else if (character === '{' && !chunk) {
      chunk = { head: text.slice(start + 1, index), start };
      start = -1;
    }
  }
  return tokens;
}

/** A unit's surface form and readings, as written; or a word alone. */
export function fieldsOf({ text, isUnit }: Token): string[] {
  return isUnit ? splitUnescaped(text.slice(1, -1), '/') : [text];
}

/** The first of `fieldsOf`, found without splitting the rest. */
export function firstFieldOf({ text, isUnit }: Token): string {
  return isUnit ? text.slice(1, indexOfUnescaped(text, '/')) : text;
}

/** What stays the same of a form or a lemma from stage to stage: no tags, queue, mark, escape or case. */
export function bareForm(field: string): string {
  if (/^[a-z]*$/.test(field)) return field;
  const lemma = /^(?:[^\\<]|\\.)*/s.exec(field)?.[0] ?? '';
  return unescapeText(lemma)
    .replace(/^[*@#~=]+(?=.)|(?<=.)#.*/gs, '')
    .toLowerCase();
}
