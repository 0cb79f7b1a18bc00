import type { TaggedSentence } from '../tagger.ts';
import type { Tagset } from '../tagset.ts';

export const UNUSED_POSITION = '-';
const MOST_CATEGORIES = 3;

/**
 * The positions of a positional tag in which neighbouring words agree most beyond chance, strongest first.
 * They are found in the corpus, so no tag set needs describing. In Prague's they are case, gender and number.
 */
export function findAgreement(tagset: Tagset, sentences: readonly TaggedSentence[]): number[] {
  if (tagset.structure !== 'positional') return [];
  const positions = tagset.tags[tagset.size >> 1].length;
  const gains: [position: number, gain: number][] = [];
  for (let position = 2; position < positions; position++) {
    const values = new Map<string, number>();
    let pairs = 0;
    let equal = 0;
    for (const sentence of sentences) {
      for (let at = 1; at < sentence.length; at++) {
        const before = sentence[at - 1].tag[position] ?? UNUSED_POSITION;
        const value = sentence[at].tag[position] ?? UNUSED_POSITION;
        if (before === UNUSED_POSITION || value === UNUSED_POSITION) continue;
        values.set(value, (values.get(value) ?? 0) + 1);
        pairs++;
        if (before === value) equal++;
      }
    }
    let byChance = 0;
    for (const count of values.values()) byChance += (count * count) / pairs;
    if (equal > byChance) gains.push([position, equal - byChance]);
  }
  return gains
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_CATEGORIES)
    .map(([position]) => position);
}

/** For each agreeing category, a digit in base 3: one of two tags lacks it, they are equal in it, or they differ. */
export function agreementPattern(a: readonly number[], b: readonly number[]): number {
  let pattern = 0;
  for (let category = 0; category < a.length; category++) {
    pattern = 3 * pattern + (a[category] === 0 || b[category] === 0 ? 0 : a[category] === b[category] ? 1 : 2);
  }
  return pattern;
}
