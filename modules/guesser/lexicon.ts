/**
 * The acquired lexicon and its file. After a header, each line has a paradigm and then either a stem with the number
 * of its occurrences, or a `-` and an ending with its share of the paradigm's forms.
 */

import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { sourceLines } from '../rewriting/source-line.ts';
import type { Ending, Paradigm } from './morphology.ts';

const VERSION = 1;

export interface ParadigmUse {
  /** A name's stem has a capital. */
  readonly stems: Map<string, number>;
  readonly endings: Map<Ending, number>;
}

export type Lexicon = ReadonlyMap<Paradigm, ParadigmUse>;

export function printLexicon(lexicon: Lexicon): string {
  const lines = [...lexicon].flatMap(([{ name }, { stems, endings }]) => [
    ...Array.from(endings, ([ending, share]) => `${name}\t-${ending.name}\t${share}\n`),
    ...Array.from(stems, ([stem, frequency]) => `${name}\t${stem || '0'}\t${frequency}\n`).sort(),
  ]);
  return `lexpipe-lexicon ${VERSION}\n${lines.join('')}`;
}

export function parseLexicon(source: string, file: string, paradigms: readonly Paradigm[]): Lexicon {
  const [header, ...lines] = sourceLines(source, file);
  if (header?.fields[0] !== 'lexpipe-lexicon') throw new LexpipeError('not a lexicon of lexpipe’s', { file, line: 1 });
  if (header.fields[1] !== String(VERSION)) header.fail(`this lexpipe reads only lexicons of version ${VERSION}`);

  const byName = new Map(paradigms.map((paradigm) => [paradigm.name, paradigm]));
  const lexicon = new Map<Paradigm, ParadigmUse>();
  for (const line of lines) {
    const [name, item, figure, ...excess] = line.fields;
    const value = Number(figure);
    if (!(value > 0 && value < Number.POSITIVE_INFINITY) || excess.length > 0) {
      line.fail('an entry is a paradigm, a stem or an ending, and a number above 0');
    }
    const paradigm = byName.get(name) ?? line.fail(`there is no paradigm ${excerpt(name)}: acquire the lexicon anew`);
    const use = lexicon.get(paradigm) ?? { stems: new Map(), endings: new Map() };
    lexicon.set(paradigm, use);
    if (item[0] !== '-') use.stems.set(item === '0' ? '' : item, value);
    else {
      // An ending that has since left the paradigm does no harm.
      const slot = paradigm.slots.find(({ ending }) => ending.name === item.slice(1));
      if (slot !== undefined) use.endings.set(slot.ending, value);
    }
  }
  return lexicon;
}
