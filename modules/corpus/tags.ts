/** Between a corpus's tags, one string a word, and a stream's readings. */

import { escapeText } from '../stream/escape.ts';
import type { Reading } from '../stream/reading.ts';
import { UNKNOWN_WORD } from './sentence.ts';

export const UNIVERSAL_TAGS: ReadonlySet<string> = new Set(
  'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(' '),
);

/** Only names made of Apertium's characters are taken apart, so `$.` and `NVB.` stay whole. */
const DOTTED = /^[\w@+-]+(\.[\w@+-]+)+$/;

/** `<n><sg>` is `n.sg`, and `<vblex><inf>+it<prn>` is `vblex.inf+prn`. */
export function tagOfReading({ lemma, tags, joined }: Reading): string | undefined {
  if (tags.length === 0) return lemma.startsWith('*') ? UNKNOWN_WORD : undefined;
  const first = tags.join('.');
  return (joined ? [first, ...joined.map((morpheme) => morpheme.tags.join('.'))].join('+') : first) || undefined;
}

/** A reading as a stream has it, escapes included. */
export function printTagged(lemma: string, tag: string | undefined): string {
  if (tag === undefined) return escapeText(lemma);
  if (tag === UNKNOWN_WORD) return `*${escapeText(lemma)}`;
  const tags = DOTTED.test(tag) ? tag.split('.') : [tag];
  return `${escapeText(lemma)}<${tags.map(escapeText).join('><')}>`;
}
