import type { CorpusFormat, SentenceWriter } from '../sentence.ts';
import { textOfBlank } from '../sentence-breaks.ts';
import { conllu } from './conllu.ts';
import { json } from './json.ts';
import { tokens, wordTag } from './spaced.ts';
import { stream } from './stream.ts';
import { tsv } from './tsv.ts';

export const FORMATS = ['stream', 'text', 'tokens', 'tsv', 'conllu', 'word_tag', 'json'] as const;

export type Format = (typeof FORMATS)[number];

/** Plain text has no sentences until it is tokenised, so it is not among these. */
export const sentenceFormats = { stream, tokens, tsv, conllu, word_tag: wordTag, json } satisfies Record<
  Exclude<Format, 'text'>,
  CorpusFormat
>;

/** Forms with the spacing that the corpus records, and by default a sentence a line. */
export const textWriter: SentenceWriter = {
  write: ({ before = '', tokens }) =>
    tokens.reduce(
      (text, { form, after }, at) => text + form + textOfBlank(after ?? (at === tokens.length - 1 ? '\n' : ' ')),
      textOfBlank(before),
    ),
};
