/**
 * Most words differ only in ways that a grammar cannot see. So set membership is worked out not for a reading but for
 * its profile, the grammar's tags that it satisfies; and the rules worth trying are found not for a cohort but for its
 * ambiguity class, the profiles of its readings. Both are interned in tries.
 */

import type { Reading } from './reading.ts';
import type { Rule } from './rules.ts';
import type { SetTable } from './sets.ts';
import type { Tag } from './tags.ts';

/** When the tries grow past this, they start afresh. What was handed out stays valid. */
const MAX_NODES = 100_000;

export interface Profile {
  /** A bit for each set. */
  readonly bits: Int32Array;
}

/** The rows of an ambiguity class. A set's bit is on if it holds for … */
export const Row = {
  /** … some reading; */
  SOME: 0,
  /** … some reading, or the source-language analysis that a bilingual lookup leaves in front; */
  SOME_OR_SOURCE: 1,
  /** … every reading; */
  EVERY: 2,
  /** … the first reading. */
  FIRST: 3,
} as const;

export interface AmbiguityClass {
  readonly bits: Int32Array;
  readonly isAmbiguous: boolean;
  /** Filled in by `RuleTable.candidates`. */
  candidates: readonly Rule[] | undefined;
}

class Node<Key, Value> {
  value: Value | undefined = undefined;
  children: Map<Key, Node<Key, Value>> | undefined = undefined;
}

export class Profiles {
  private readonly sets: SetTable;
  private profiles = new Node<number, Profile>();
  private classes = new Node<Profile | undefined, AmbiguityClass>();
  private nodeCount = 0;

  constructor(sets: SetTable) {
    this.sets = sets;
  }

  ofTags(tags: readonly Tag[]): Profile {
    let node = this.profiles;
    for (let index = 0; index < tags.length; index++) {
      const { satisfies } = tags[index];
      for (let at = 0; at < satisfies.length; at++)
        node = node.children?.get(satisfies[at]) ?? this.grow(node, satisfies[at]);
    }
    node.value ??= { bits: this.sets.membership(tags.flatMap((tag) => tag.satisfies)) };
    return node.value;
  }

  ofReadings(readings: readonly Reading[], source: Reading | undefined): AmbiguityClass {
    let node = this.classes.children?.get(source?.profile) ?? this.grow(this.classes, source?.profile);
    for (let index = 0; index < readings.length; index++) {
      const { profile } = readings[index];
      node = node.children?.get(profile) ?? this.grow(node, profile);
    }
    node.value ??= this.summarise(readings, source);
    return node.value;
  }

  private summarise(readings: readonly Reading[], source: Reading | undefined): AmbiguityClass {
    const { rowLength } = this.sets;
    const bits = new Int32Array(4 * rowLength);
    for (let word = 0; word < rowLength; word++) {
      let some = 0;
      let every = -1;
      for (let index = 0; index < readings.length; index++) {
        some |= readings[index].profile.bits[word];
        every &= readings[index].profile.bits[word];
      }
      bits[Row.SOME * rowLength + word] = some;
      bits[Row.SOME_OR_SOURCE * rowLength + word] = source === undefined ? some : some | source.profile.bits[word];
      bits[Row.EVERY * rowLength + word] = every;
      bits[Row.FIRST * rowLength + word] = readings[0].profile.bits[word];
    }
    return { bits, isAmbiguous: readings.length > 1, candidates: undefined };
  }

  private grow<Key, Value>(parent: Node<Key, Value>, key: Key): Node<Key, Value> {
    if (++this.nodeCount > MAX_NODES) {
      this.profiles = new Node();
      this.classes = new Node();
      this.nodeCount = 0;
    }
    const child = new Node<Key, Value>();
    parent.children ??= new Map();
    parent.children.set(key, child);
    return child;
  }
}
