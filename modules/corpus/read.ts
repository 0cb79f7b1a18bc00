import { LexpipeError } from '../diagnostics/error.ts';
import { readText } from '../files/text.ts';
import { detectFormat } from './detect.ts';
import { type Format, sentenceFormats } from './formats/index.ts';
import type { FormatOptions, Sentence, TagColumn, Token } from './sentence.ts';

export type TaggedToken = Token & { tag: string };

export function parseCorpus(text: string, format: Exclude<Format, 'text'>, options: FormatOptions = {}): Sentence[] {
  const sentences: Sentence[] = [];
  const reader = sentenceFormats[format].reader((sentence) => sentences.push(sentence), options);
  reader.text(text);
  reader.end();
  return sentences;
}

export function printCorpus(
  sentences: Iterable<Sentence>,
  format: Exclude<Format, 'text'>,
  options: FormatOptions = {},
): string {
  const writer = sentenceFormats[format].writer(options);
  return Array.from(sentences, (sentence) => writer.write(sentence)).join('') + (writer.end?.() ?? '');
}

/** Reads a corpus in which every word has a tag, in any format, gzipped or not. */
export function readTaggedCorpus(file: string, tags?: TagColumn): TaggedToken[][] {
  const text = readText(file);
  const format = detectFormat(text);
  if (!format && text.trim() !== '') {
    const cause = 'not a tagged corpus: expected CoNLL-U, word_TAG, two columns, a stream or JSON';
    throw new LexpipeError(cause, { file, line: text.slice(0, text.search(/\S/)).split('\n').length });
  }
  const sentences = parseCorpus(text, format ?? 'tsv', { file, tags, needsTags: true });
  if (sentences.length === 0) throw new LexpipeError('the corpus has no sentences', { file });
  return sentences.map(({ tokens }) => tokens as TaggedToken[]);
}
