/** The functions that compiled rules call. */

import { caseOf, copyCase } from '../unicode/case.ts';
import type { Form } from './form.ts';

export const library = {
  caseOf,
  copyCase,

  // Most rules run too seldom to be optimised, and until then each property that they name costs a call.
  sourcePart: ({ source }: { source: Form }, attribute: number): string =>
    source.tags.parts[attribute] ?? source.findPart(attribute),
  targetPart: ({ target }: { target: Form }, attribute: number): string =>
    target.tags.parts[attribute] ?? target.findPart(attribute),
  referencePart: ({ reference }: { reference: Form }, attribute: number): string => reference.part(attribute),

  /** As `copyCase`, but it leaves tags alone. */
  copyCaseAroundTags(model: string, text: string): string {
    const open = text.indexOf('<');
    const close = open < 0 ? -1 : text.lastIndexOf('>');
    if (close < open || open < 0) return copyCase(model, text);
    const wordCase = caseOf(model);
    const queue = text.slice(close + 1);
    const queueInCase = wordCase === 'AA' ? queue.toUpperCase() : queue.toLowerCase();
    return copyCase(wordCase, text.slice(0, open)) + text.slice(open, close + 1) + queueInCase;
  },

  /** The content of an `<mlu>`. A lemma queue needs no `+`. */
  join(parts: string[]): string {
    return parts.reduce((text, part) => text + (text !== '' && part !== '' && part[0] !== '#' ? `+${part}` : part), '');
  },

  beginsWithAny(text: string, list: ReadonlySet<string>): boolean {
    for (const item of list) if (text.startsWith(item)) return true;
    return false;
  },

  endsWithAny(text: string, list: ReadonlySet<string>): boolean {
    for (const item of list) if (text.endsWith(item)) return true;
    return false;
  },
};
