/** The tokeniser as a function of plain text. */

import { readerStage, sentenceStage } from '../corpus/stages.ts';
import type { Language } from '../language/settings.ts';
import { runSteps } from '../stream/chain.ts';
import { tokeniserStage } from './tokeniser.ts';

/** The tokens of each sentence of a text. */
export function tokenise(text: string, language: Language): string[][] {
  const sentences: string[][] = [];
  const gatherer = sentenceStage(() => ({
    write: ({ tokens }) => {
      sentences.push(tokens.map(({ form }) => form));
      return '';
    },
  }));
  const stages = [readerStage('text'), tokeniserStage(language), gatherer];
  runSteps(
    stages.map((stage) => ({ name: 'tokeniser', stage })),
    text,
  );
  return sentences;
}

/** Cuts a sentence at the language's phrase marks. A mark that opens goes with the next phrase, any other with the last. */
export function phrasesOf(sentence: readonly string[], language: Language): string[][] {
  const marks = new Set(language['phrase-ends']);
  const phrases: string[][] = [];
  const openQuotes = new Set<string>();
  let hasWords = true;
  let isOver = true;
  for (const token of sentence) {
    const isMark = marks.has(token);
    const opens = isMark && opensPhrase(token, openQuotes);
    const isWord = !isMark && /[\p{L}\p{N}]/u.test(token);
    if (phrases.length === 0 || (hasWords && (opens || (isOver && isWord)))) {
      phrases.push([]);
      hasWords = false;
    }
    phrases[phrases.length - 1].push(token);
    hasWords ||= isWord;
    if (isMark || isWord) isOver = isMark && !opens;
  }
  return phrases;
}

/** Quotation marks take turns to open and close, since “ does one in English and the other in Czech. */
function opensPhrase(mark: string, openQuotes: Set<string>): boolean {
  if (!/\p{Quotation_Mark}/u.test(mark)) return /\p{Ps}/u.test(mark);
  const kind = /['‘’‚‹›]/.test(mark) ? 'single' : 'double';
  if (openQuotes.delete(kind)) return false;
  openQuotes.add(kind);
  return true;
}
