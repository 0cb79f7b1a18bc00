/** Numbered tags, by which a word inherits from its phrase: in `NP<f><pl>`, a child's `<2>` becomes `<f>`. */

import { BoundedCache } from '../cache/bounded-cache.ts';

const TAG = /\\.|<[^>]*>/gs;
const NUMBERED_TAG = /\\.|<(\d+)>/gs;

interface Form {
  readonly tags: readonly string[];
  readonly hasNumberedTag: boolean;
  /** The text that is handed on. Apertium drops a lone character after the last tag, or in a word that has no tag. */
  readonly kept: string;
}

const forms = new BoundedCache(60_000, (text): Form => {
  const tags = (text.match(TAG) ?? []).filter((match) => match[0] === '<');
  const last = tags.at(-1);
  const tailLength = text.length - (last === undefined ? 0 : text.lastIndexOf(last) + last.length);
  return { tags, hasNumberedTag: /<\d+>/.test(text), kept: tailLength === 1 ? text.slice(0, -1) : text };
});

/** Fills in the numbered tags of `text`. One that the phrase has no tag for disappears. */
export function inheritTags(text: string, phrase: string): string {
  const { hasNumberedTag, kept } = forms.get(text);
  if (!hasNumberedTag) return kept;
  const { tags } = forms.get(phrase);
  return kept.replace(NUMBERED_TAG, (match, number?: string) => (number ? (tags[Number(number) - 1] ?? '') : match));
}
