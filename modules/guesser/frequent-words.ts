import { excerpt } from '../diagnostics/error.ts';
import { bareForm } from '../rewriting/bare-form.ts';
import { sourceLines } from '../rewriting/source-line.ts';

export interface ListedReading {
  readonly lemma: string;
  readonly tag: string;
  readonly isRare: boolean;
}

export type FrequentWords = ReadonlyMap<string, readonly ListedReading[]>;

/** Reads lines like `se   se P7-X4 | s RV--7 (RV--2)`: a form, then each lemma with its tags, rare ones in parentheses. */
export function parseFrequentWords(source: string, file: string, pad: (tag: string) => string): FrequentWords {
  const words = new Map<string, ListedReading[]>();
  for (const line of sourceLines(source, file)) {
    const [[form, ...first] = [], ...others] = line.parts.map(({ text }) => text.split(/\s+/));
    const readings = [first, ...others].flatMap(([lemma, ...tags]) => {
      if (tags.length === 0) line.fail('a word is written "form lemma TAG…", with "|" before each further lemma');
      return tags.map((field) => {
        const isRare = field.startsWith('(');
        if (isRare !== field.endsWith(')')) line.fail(`a parenthesis has no partner in ${excerpt(field)}`);
        return { lemma, tag: pad(isRare ? field.slice(1, -1) : field), isRare };
      });
    });
    if (words.has(bareForm(form))) line.fail(`${excerpt(form)} is already listed`);
    words.set(bareForm(form), readings);
  }
  return words;
}
