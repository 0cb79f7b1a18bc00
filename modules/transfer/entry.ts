/** The three ways to find the two sides of a word. */

import type { Lookup } from '../fst/lookup.ts';
import { translate } from '../fst/translation.ts';
import { indexOfUnescaped, splitUnescaped } from '../stream/escape.ts';
import type { Unit } from '../stream/unit.ts';
import type { Form, Forms, Pattern } from '../transfer-rules/form.ts';
import type { Recorded } from '../transfer-rules/recording.ts';

export interface Sides<Side = string> {
  readonly source: Side;
  readonly target: Side;
  /** What anaphora resolution found that the word refers to. */
  readonly reference: Side;
  /** The length of the tags that the dictionary carried over, which a clip with `queue="no"` does not see. */
  readonly queueLength: number;
}

export interface Entry extends Sides<Form>, Recorded {
  readonly pattern: Pattern;
  /** What is written when no rule takes the word, once that has been needed. */
  unmatched: Unit | undefined;
}

/** `unit`, the one that the sides were read from, is written again where that has the same text. */
export function entryOf({ source, target, reference, queueLength }: Sides, forms: Forms, unit?: Unit): Entry {
  const slash = indexOfUnescaped(source, '/');
  const sourceForm = forms.of(source);
  if (unit?.text === source) sourceForm.unit = unit;
  return {
    source: sourceForm,
    target: source === target ? sourceForm : forms.of(target),
    reference: forms.of(reference),
    queueLength,
    pattern: forms.patternOf(slash < 0 ? sourceForm : forms.of(source.slice(0, slash))),
    unmatched: unit?.text === target && target !== '' ? unit : undefined,
    recording: undefined,
    runs: 0,
  };
}

export function sidesOfOneLanguage(text: string): Sides {
  return { source: text, target: text, reference: '', queueLength: 0 };
}

/** The first translation is the target. The last of any others passes for the reference. */
export function sidesFromStream(text: string): Sides {
  const fields = splitUnescaped(text, '/');
  return {
    source: fields[0],
    target: fields[1] ?? '',
    reference: fields.length > 2 ? fields[fields.length - 1] : '',
    queueLength: 0,
  };
}

/** Here a word with several translations keeps them all, with slashes between. */
export function sidesFromDictionary(text: string, lookup: Lookup): Sides {
  if (text.startsWith('*')) return sidesOfOneLanguage(text);
  const ambiguityMark = text.startsWith('=') ? '=' : '';
  const { targets, queue } = translate(lookup, text.slice(ambiguityMark.length), {}, true);
  if (targets.length === 0) return { source: text, target: `@${text}`, reference: '', queueLength: 0 };
  return { source: text, target: ambiguityMark + targets.join('/'), reference: '', queueLength: queue.length };
}
