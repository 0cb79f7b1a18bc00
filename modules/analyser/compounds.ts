import { type Alphabet, EPSILON } from '../fst/alphabet.ts';
import { DEAD, type Lookup } from '../fst/lookup.ts';
import type { Match } from '../fst/paths.ts';

const JOINT = 0x2b;
const MAX_JOINTS = 4;
/** With more ways than this to split a word, lttoolbox gives it up as unknown. */
const MAX_PATHS = 32767;

/** The tags with which a dictionary lets an entry be a part of a compound; `EPSILON` where it has none. */
export interface CompoundTags {
  /** Any part but the last. Such an entry is no word by itself. */
  readonly left: number;
  readonly right: number;
}

export function findCompoundTags(alphabet: Alphabet): CompoundTags {
  const find = (role: string): number =>
    [':co:', ':compound:', '@co:', '@compound:', 'compound-']
      .map((prefix) => alphabet.symbolOf(`<${prefix}${role}>`))
      .find((symbol) => symbol !== EPSILON) ?? EPSILON;
  return { left: find('only-L'), right: find('R') };
}

/** The ways to read a word as entries joined by `+`, of those that have the fewest parts. */
export function matchCompound<Note>(lookup: Lookup<Note>, word: Int32Array, { left, right }: CompoundTags): Match[] {
  let cursor = lookup.start();
  for (let index = 0; index < word.length && cursor !== DEAD; index++) {
    cursor = lookup.step(index === 0 ? cursor : lookup.restartAfter(cursor, left, JOINT), word[index]);
    if (lookup.pathCount(cursor) > MAX_PATHS) return [];
  }
  const jointsIn = ({ symbols }: Match): number => symbols.slice(1, -1).filter((symbol) => symbol === JOINT).length;
  const complete = lookup
    .matchesAt(cursor)
    .filter(({ symbols }) => symbols.lastIndexOf(right) > symbols.lastIndexOf(JOINT));
  const fewest = complete.reduce((least, match) => Math.min(least, jointsIn(match)), MAX_JOINTS);
  return complete.filter((match) => jointsIn(match) === fewest);
}
