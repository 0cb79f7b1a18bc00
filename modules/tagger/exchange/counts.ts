/** What TnT's files and the XML ones have in common: both are an HMM's counts. */

import { excerpt, LexpipeError, type Place } from '../../diagnostics/error.ts';
import { BOUNDARY, namedNgrams } from '../../tagging/hmm/counts.ts';
import type { Hmm } from '../../tagging/hmm/hmm.ts';

/** TnT's tag for the edge of a sentence. */
export const BOUNDARY_TAG = '__$';

/** Where a reader puts what it finds. */
export interface CountSink {
  word(form: string, tag: string, count: number): void;
  ngram(tags: readonly string[], count: number): void;
}

export function parseCount(text: string | undefined, place: Place): number {
  if (text !== undefined && /^\d+(\.\d+)?(E\d+)?$/i.test(text) && Number(text) < 2 ** 53) return Number(text);
  throw new LexpipeError(`expected a count, not ${excerpt(text ?? '')}`, place);
}

/** The words in alphabetical order, each with the counts of its tags. */
export function wordsOf({ lexicon }: Hmm): [form: string, tags: [tag: string, count: number][]][] {
  return [...lexicon.toCounts()].sort(([a], [b]) => (a < b ? -1 : 1)).map(([form, tags]) => [form, [...tags]]);
}

/** Each n-gram comes just before those that extend it. */
export function ngramsOf({ lexicon, ngrams }: Hmm): [tags: string[], count: number][] {
  return Array.from(namedNgrams(lexicon, ngrams), ([tags, count]) => [
    tags.map((tag) => (tag === BOUNDARY ? BOUNDARY_TAG : tag)),
    count,
  ]);
}
