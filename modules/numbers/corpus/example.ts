import { excerpt, LexpipeError, type Place } from '../../diagnostics/error.ts';
import type { CoveringGrammar } from '../grammar/covering-grammar.ts';
import { type Name, readName } from '../grammar/name-finder.ts';
import { splitName } from '../text/tokens.ts';

/** A number name that an author wrote out, with the text on either side of it. */
export interface Example extends Name {
  readonly before: string;
  readonly written: string;
  readonly after: string;
}

/** One line of what `numbers mine` writes: the value, the text before, the name and the text after. */
export function printExample({ value, before, written, after }: Example): string {
  return `${value}\t${before}\t${written}\t${after}\n`;
}

export function parseExample(line: string, grammar: CoveringGrammar, place: Place): Example {
  const fields = line.split('\t');
  // An editor may have trimmed an empty last field.
  if (fields.length < 3 || fields.length > 4) {
    const cause = `expected four fields as "numbers mine" writes them, but found ${fields.length}`;
    throw new LexpipeError(cause, place);
  }
  const [digits, before, written, after = ''] = fields;
  const name = readName(splitName(written), grammar);
  if (!name || String(name.value) !== digits.trim()) {
    throw new LexpipeError(`by this seed list, ${excerpt(written)} is no name for ${excerpt(digits)}`, place);
  }
  return { ...name, before, written, after };
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}
