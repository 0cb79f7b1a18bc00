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
    // An escaped `*` at the start is a letter of the lemma, and must not become the mark of an unknown word.
    const needsEscape = isReserved(symbol) || (source === '' && form.startsWith('\\*'));
    if (!isRegular) source += tag || (needsEscape ? '\\' : '') + String.fromCodePoint(symbol);
    hasTags ||= tag !== '';
    cursor = lookup.step(cursor, symbol);
    if (lookup.sectionsAt(cursor) !== 0) {
      matched = cursor;
      queue = '';
    } else if (tag !== '') queue += tag;
    else if (cursor === DEAD) matched = DEAD;
  }
  const first = isUpper(source.charCodeAt(0));
  const capitals = { first, all: isUpper(source.charCodeAt(1)) && (first || !needsFirstCapital) };
  const targets = printMatches(lookup.matchesAt(hasTags ? matched : cursor), lookup.alphabet, capitals, options);
  return { source, targets: targets.map((target) => target + queue), queue, superblanks: reader.superblanks };
}
