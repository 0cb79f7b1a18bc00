/** Which entries a build takes, by their attributes `r`, `alt`, `v`, `vl` and `vr`. */
import type { Entry } from './declarations.ts';

/** Left to right, right to left, or unified: all entries, each marked with its restrictions for `restrict`. */
export type Direction = 'lr' | 'rl' | 'u';

export interface Variants {
  readonly alt?: string;
  readonly var?: string;
  readonly varLeft?: string;
  readonly varRight?: string;
}

export const RESTRICTIONS = ['r', 'alt', 'v', 'vl', 'vr'] as const;

/** An attribute names any number of variants, between spaces; with none, it allows all. */
export function allows(attribute: string | undefined, chosen: string | undefined): boolean {
  return !attribute || attribute.split(' ').includes(chosen ?? '');
}

export function isSelected({ attributes }: Entry, direction: Direction, variants: Variants): boolean {
  if (direction === 'u') return true;
  return (
    (!attributes.r || attributes.r === direction.toUpperCase()) &&
    allows(attributes.alt, variants.alt) &&
    (!variants.var || allows(attributes.v, variants.var)) &&
    (direction === 'lr' ? allows(attributes.vr, variants.varRight) : allows(attributes.vl, variants.varLeft))
  );
}

/** For each restriction that an entry has, the tags that mark it in a unified build, such as `<v:gascon>`. */
export function restrictionTags({ attributes }: Entry): string[][] {
  return RESTRICTIONS.map((name) =>
    (attributes[name]?.split(' ') ?? []).filter(Boolean).map((value) => `<${name}:${value}>`),
  ).filter((tags) => tags.length > 0);
}
