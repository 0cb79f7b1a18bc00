/**
 * TnT's two files. Tabs divide the fields, and `%%` starts a comment.
 *
 *     .lex    form, total, then each tag and its count      saw  12  NN  2  VBD  10
 *     .123    tags and a count; each leading tab repeats a tag of the line before
 */

import { writable } from '../../corpus/writable.ts';
import { LexpipeError } from '../../diagnostics/error.ts';
import type { Hmm } from '../../tagging/hmm/hmm.ts';
import { type CountSink, ngramsOf, parseCount, wordsOf } from './counts.ts';

/** TnT's settings, and its sums over kinds of numbers, whose words are listed as well. */
const SPECIAL_ENTRY = /^@(USECASE|CAPCODE|UNKNOWN|CARD(PUNCT|SUFFIX|SEPS)?)$/;
const UNWRITABLE = /[\t\r\n]/;

interface Row {
  readonly line: number;
  readonly indent: number;
  readonly fields: string[];
}

function rowsOf(text: string): Row[] {
  return text.split('\n').flatMap((content, index) => {
    // "%%" can also be a word.
    if (content.trim() === '' || (content.startsWith('%%') && !/\t\d+$/.test(content))) return [];
    const indent = content.search(/[^\t]/);
    const rest = content.slice(indent).replace(/(?<![ \t])[ \t]+$/, '');
    return { line: index + 1, indent, fields: rest.split(rest.includes('\t') ? /\t+/ : / +/) };
  });
}

/** Reads either file. Only n-grams have lines of two fields, but for TnT's settings; only a lexicon has a count second. */
export function readTnt(text: string, file: string, sink: CountSink): void {
  const rows = rowsOf(text).filter(({ fields }) => !SPECIAL_ENTRY.test(fields[0]));
  const entries = rows.filter(({ fields }) => fields.length >= 4 && /^\d/.test(fields[1]));
  if (entries.length * 2 > rows.length) readLexicon(rows, file, sink);
  else readNgrams(rows, file, sink);
}

function readLexicon(rows: readonly Row[], file: string, sink: CountSink): void {
  for (const { line, fields } of rows) {
    if (fields.length < 4 || fields.length % 2 !== 0) {
      throw new LexpipeError('expected a form, its count, and then tags, each with its count', { file, line });
    }
    parseCount(fields[1], { file, line });
    for (let at = 2; at < fields.length; at += 2)
      sink.word(fields[0], fields[at], parseCount(fields[at + 1], { file, line }));
  }
}

function readNgrams(rows: readonly Row[], file: string, sink: CountSink): void {
  let tags: string[] = [];
  for (const { line, indent, fields } of rows) {
    if (indent > tags.length || fields.length < 2 || indent + fields.length > 4) {
      throw new LexpipeError('expected one to three tags and a count', { file, line });
    }
    tags = [...tags.slice(0, indent), ...fields.slice(0, -1)];
    sink.ngram(tags, parseCount(fields.at(-1), { file, line }));
  }
}

function field(text: string): string {
  return writable(writable(text, UNWRITABLE, 'TnT'), SPECIAL_ENTRY, 'TnT');
}

export function printTntLexicon(hmm: Hmm): string {
  const lines = wordsOf(hmm).map(([form, tags]) => {
    const total = tags.reduce((sum, [, count]) => sum + count, 0);
    return `${[field(form), total, ...tags.flatMap(([tag, count]) => [field(tag), count])].join('\t')}\n`;
  });
  return `%% lexicon of ${hmm.lexicon.tokens} tokens\n@USECASE\t1\n${lines.join('')}`;
}

export function printTntNgrams(hmm: Hmm): string {
  const lines = ngramsOf(hmm).map(
    ([tags, count]) => `${'\t'.repeat(tags.length - 1)}${field(tags[tags.length - 1])}\t${count}\n`,
  );
  return `%% n-grams of ${hmm.lexicon.tokens} tokens\n${lines.join('')}`;
}
