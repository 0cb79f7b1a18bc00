/** Looks a lexical form up in a bilingual dictionary. Tags that the entry leaves open are carried over. */

import { isReserved } from '../stream/escape.ts';
import { isSpace, isUpper } from '../unicode/characters.ts';
import { DEAD, type Lookup } from './lookup.ts';
import { type LookupOptions, printMatches } from './outputs.ts';
import { SymbolReader } from './symbol-reader.ts';

export interface Translation {
  /** The form that was looked up, with its escapes made regular. */
  readonly source: string;
  /** None if the dictionary lacks the form. Each ends with the queue. */
  readonly targets: readonly string[];
  /** The tags that were carried over. */
  readonly queue: string;
  readonly superblanks: string;
}

/** With `needsFirstCapital`, "iPod" is not taken for a word in capitals; `lt-proc` looks at the second letter alone. */
export function translate(
  lookup: Lookup,
  form: string,
  options: LookupOptions,
  needsFirstCapital = false,
): Translation {
  const reader = new SymbolReader(form, lookup.alphabet);
  const isRegular = !/^\s|[[\]{}^$/\\@]|^[^<]*>|>[^<]*>|<[^>]*$/.test(form);
  let source = isRegular ? form : '';
  let queue = '';
  let hasTags = false;
  let cursor = lookup.start();
  let matched = DEAD;
  while (reader.next()) {
    const { symbol, tag } = reader;
    if (source === '' && isSpace(symbol)) continue;
    if (!isRegular) source = extend(source, reader, form);
    hasTags ||= tag !== '';
    cursor = lookup.step(cursor, symbol);
    if (lookup.sectionsAt(cursor) !== 0) {
      matched = cursor;
      queue = '';
    } else if (tag !== '') queue += tag;
    else if (cursor === DEAD) matched = DEAD;
    if (cursor === DEAD && matched === DEAD && isRegular) break;
  }
  const first = source !== '' && isUpper(source.charCodeAt(0));
  const all = source.length > 1 && isUpper(source.charCodeAt(1)) && (first || !needsFirstCapital);
  const targets = printMatches(lookup.matchesAt(hasTags ? matched : cursor), lookup.alphabet, { first, all }, options);
  for (let index = 0; index < targets.length; index++) targets[index] += queue;
  return { source, targets, queue, superblanks: reader.superblanks };
}

/** Adds the symbol that was just read to a form whose escapes are being made regular. */
function extend(source: string, { symbol, tag }: SymbolReader, form: string): string {
  // An escaped `*` at the start is a letter of the lemma, and must not become the mark of an unknown word.
  const needsEscape = isReserved(symbol) || (source === '' && form.startsWith('\\*'));
  return source + (tag || (needsEscape ? '\\' : '') + String.fromCodePoint(symbol));
}
