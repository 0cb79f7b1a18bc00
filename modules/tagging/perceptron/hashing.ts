/**
 * A feature is a hash of its template and its values, and picks its own place among the weights.
 * Stored models depend on these functions and on every template: a change to either is a new model version.
 */

/** Thirty bits, so that V8 never boxes a hash. */
export const HASH_MASK = 0x3fffffff;

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ Math.imul(value, 0xcc9e2d51), 0x9e3779b1);
  return (product ^ (product >>> 15)) & HASH_MASK;
}

/** The hash of `text.slice(from, to)`, by FNV-1a. */
export function hashText(text: string, from = 0, to = text.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash & HASH_MASK;
}

/** A seed for each named feature template. */
export function templates<Name extends string>(...names: Name[]): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, hashText(name)])) as Record<Name, number>;
}
