import type { Format } from './formats/index.ts';

/** Enough of a file to tell its format. */
export const SAMPLE_LENGTH = 1 << 14;

const JSON_START = /^\s*(\[\s*)?\{\s*"|^\s*\[\s*\]\s*$/;

type TaggedFormat = Exclude<Format, 'text' | 'tokens'>;

function formatOfLine(line: string): TaggedFormat | undefined {
  if (/^\d+([-.]\d+)?(\t[^\t]*){4}|^# (sent_id|text|newdoc|global\.columns)\b/.test(line)) return 'conllu';
  if (/^[^\t]+\t+[^\t^]+\t*$/.test(line) && !line.startsWith('# ')) return 'tsv';
  const words = line.trim().split(/\s+/);
  if (words.filter((word) => /._[^_]*[^_$]\$?$/.test(word) && !/^\^.*\$$/.test(word)).length * 2 > words.length) {
    return 'word_tag';
  }
  if (/\^[^$\t]+\$/.test(line) && !/^\S+ +[^\s^]+$/.test(line.replace(/^\^.*/, ''))) return 'stream';
  if (/^[^\t]+\t/.test(line) && !line.startsWith('# ')) return 'tsv';
  return words.length === 2 && !/^(#|%%)/.test(line) ? 'tsv' : undefined;
}

/** The format of a tagged corpus, from its start. The lines vote, so that a malformed one is blamed and not believed. */
export function detectFormat(text: string): TaggedFormat | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (JSON_START.test(sample)) return 'json';
  const votes = new Map<TaggedFormat, number>();
  for (const line of sample.split(/[\r\n]/)) {
    const format = formatOfLine(line);
    if (format) votes.set(format, (votes.get(format) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}
