/** Aligns two layers by their words alone, where a stage reads text or does not say what came from what. */

import type { Token } from './model.ts';
import { bareForm, findWords, firstFieldOf } from './tokens.ts';

/** Where both layers may be cut: how many tokens of each lie before it. */
export type Cut = readonly [read: number, wrote: number];

/** How many words, of both layers together, are passed over in search of a common one. It keeps the work linear. */
const LOOKAHEAD = 48;

const ONE_WORD = /^[a-z]+$/;

/** The words of a layer. A unit such as `^of course/…$` has several, and only the last one ends its token. */
interface Words {
  readonly forms: string[];
  /** For each count of words that ends a token, the count of tokens. */
  readonly tokenCounts: Map<number, number>;
}

function wordsOf(tokens: readonly Token[]): Words {
  const forms: string[] = [];
  const tokenCounts = new Map([[0, 0]]);
  for (const [index, token] of tokens.entries()) {
    const form = bareForm(firstFieldOf(token));
    const parts = token.isUnit && !ONE_WORD.test(form) ? findWords(form, 'plain').map(({ text }) => text) : [];
    for (const part of parts.length > 0 ? parts : [form]) forms.push(part);
    tokenCounts.set(forms.length, index + 1);
  }
  return { forms, tokenCounts };
}

/** The fewest words to pass over in each list, such that the next two are the same or both lists end. */
function distanceToAgreement(old: string[], oldAt: number, fresh: string[], freshAt: number): Cut | undefined {
  for (let total = 1; total <= LOOKAHEAD; total++) {
    for (let skipped = 0; skipped <= total; skipped++) {
      const [left, right] = [oldAt + skipped, freshAt + total - skipped];
      if (left <= old.length && right <= fresh.length && old[left] === fresh[right]) return [skipped, total - skipped];
    }
  }
  return undefined;
}

export function alignByText(before: readonly Token[], after: readonly Token[]): Cut[] {
  const [old, fresh] = [wordsOf(before), wordsOf(after)];
  const cuts: Cut[] = [];
  for (let oldAt = 0, freshAt = 0; oldAt < old.forms.length && freshAt < fresh.forms.length; ) {
    const isSame = old.forms[oldAt] === fresh.forms[freshAt];
    const distance = isSame ? undefined : distanceToAgreement(old.forms, oldAt, fresh.forms, freshAt);
    // As many words on both sides are taken to be respelt one by one.
    const [dropped, added] = distance && distance[0] !== distance[1] ? distance : [1, 1];
    oldAt += dropped;
    freshAt += added;
    const [read, wrote] = [old.tokenCounts.get(oldAt), fresh.tokenCounts.get(freshAt)];
    if (read !== undefined && wrote !== undefined) cuts.push([read, wrote]);
  }
  return cuts;
}
