/** The case of whole words, as Apertium's rules see it. */

import { BoundedCache } from '../cache/bounded-cache.ts';
import { isUpper } from './characters.ts';

export type WordCase = 'aa' | 'Aa' | 'AA';

/** Only the first and the last character count, and a single capital is `Aa`. */
export function caseOf(word: string): WordCase {
  const first = word === '' ? 0 : (word.codePointAt(0) as number);
  if (!isUpper(first)) return 'aa';
  const beforeLast = word.length < 2 ? 0 : (word.codePointAt(word.length - 2) as number);
  const last = beforeLast > 0xffff ? beforeLast : word.charCodeAt(word.length - 1);
  return word.length > (first > 0xffff ? 2 : 1) && isUpper(last) ? 'AA' : 'Aa';
}

/** Gives `word` the case that `model` has. */
export function copyCase(model: string, word: string): string {
  if (model === '' || word === '') return word;
  const wordCase = caseOf(model);
  return wordCase === 'aa' ? word.toLowerCase() : wordCase === 'AA' ? word.toUpperCase() : titles.get(word);
}

let wordSegmenter: Intl.Segmenter | undefined;

/** ICU's title case: in each word, the first letter, digit or symbol is raised and all after it lowered. */
const titles = new BoundedCache(20_000, (text) => {
  // The segmenter takes 10 ms to start, and most lemmas are plainly words with spaces, hyphens or a # between them.
  if (/^(?:[a-zA-ZÀ-ÖØ-Þà-öø-ÿЀ-ҁ][a-zA-Z_À-ÖØ-öø-ÿЀ-ҁ]*(?:[ #-]+|$))+$/.test(text)) {
    return text.replace(/[^ #-]+/g, (word) => word[0].toUpperCase() + word.slice(1).toLowerCase());
  }
  wordSegmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  return Array.from(wordSegmenter.segment(text), ({ segment }) => titleOfWord(segment)).join('');
});

function titleOfWord(word: string): string {
  return word.replace(/([\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{N}\p{S}\p{Co}])(.*)/su, (_, first: string, rest: string) => {
    const [capital, ...expansion] = first.toUpperCase();
    return capital + (expansion.join('') + rest).toLowerCase();
  });
}
