/** How much a form counts for in itself, before any text has been seen. */

import type { Ending, Paradigm } from './morphology.ts';
import type { Segmentation } from './segmenter.ts';

const RARE = 0.08;
const PREFIXED = 0.3;
const WITH_CLITIC = 0.02;

export function rarityWeight({ isRare }: { isRare: boolean }): number {
  return isRare ? RARE : 1;
}

export function affixWeight({ prefix, hasClitic }: Segmentation): number {
  return (prefix === undefined ? 1 : PREFIXED) * (hasClitic ? WITH_CLITIC : 1);
}

/** Each ending's share of a paradigm's forms, if all were equally usual but for the rare ones. */
export function evenShares({ slots }: Paradigm): Map<Ending, number> {
  const weights = new Map<Ending, number>();
  for (const slot of slots) weights.set(slot.ending, Math.max(weights.get(slot.ending) ?? 0, rarityWeight(slot)));
  const total = [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  return new Map(Array.from(weights, ([ending, weight]) => [ending, weight / total]));
}
