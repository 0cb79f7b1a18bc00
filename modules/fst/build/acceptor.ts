/** An acceptor is a `Transducer` whose labels are symbols, not pairs of them, and may be one of two wildcards. */
import { type Alphabet, EPSILON } from '../alphabet.ts';
import type { Transducer } from '../transducer.ts';
import { firstArcFrom } from './graph.ts';
import type { IntList } from './int-list.ts';
import { SEPARABLE_TAGS } from './separable-tags.ts';

export type Acceptor = Transducer;

/** Below every real symbol, so that the wildcards are the first arcs of a state. */
export const ANY_TAG = -(2 ** 29);
const ANY_CHARACTER = ANY_TAG + 1;
/** Any tag that the alphabet lacks. Only a wildcard matches it. */
export const FOREIGN_TAG = ANY_TAG + 2;

const WILDCARDS = new Map<string, number>([
  [SEPARABLE_TAGS.anyTag, ANY_TAG],
  [SEPARABLE_TAGS.anyCharacter, ANY_CHARACTER],
]);

/** The wildcard that a symbol stands for in a dictionary of separable multiwords, if any. */
export function wildcardOf(symbol: number, alphabet: Alphabet): number | undefined {
  return symbol < 0 ? WILDCARDS.get(alphabet.textOf(symbol)) : undefined;
}

/** How an acceptor of `alphabet`'s strings spells a symbol of `origin`. */
export function symbolIn(alphabet: Alphabet, symbol: number, origin: Alphabet): number {
  if (symbol >= 0) return symbol;
  return wildcardOf(symbol, origin) ?? (alphabet.symbolOf(origin.textOf(symbol)) || FOREIGN_TAG);
}

export function isTag(symbol: number): boolean {
  return symbol < 0 && symbol !== ANY_CHARACTER;
}

export function symbolsMatch(one: number, other: number): boolean {
  if (one === EPSILON || other === EPSILON) return false;
  return one === other || (Math.min(one, other) <= ANY_CHARACTER && isTag(one) === isTag(other));
}

/** Fills `found` with the arcs of `state` that match `symbol`, which may be a wildcard too. */
export function findArcs(acceptor: Acceptor, state: number, symbol: number, found: IntList): void {
  const { firstArc, labels } = acceptor;
  const end = firstArc[state + 1];
  found.length = 0;
  let arc = firstArc[state];
  for (; arc < end && (labels[arc] <= ANY_CHARACTER || symbol <= ANY_CHARACTER); arc++) {
    if (symbolsMatch(labels[arc], symbol)) found.push(arc);
  }
  if (arc === end) return;
  for (arc = firstArcFrom(acceptor, state, symbol); arc < end && labels[arc] === symbol; arc++) found.push(arc);
}
