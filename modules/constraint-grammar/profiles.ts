/**
 * Most words differ only in ways that a grammar cannot see. So set membership is worked out not for a reading but for
 * its profile, the grammar's tags that it satisfies; and the rules worth trying are found not for a cohort but for its
 * ambiguity class, the profiles of its readings. Both are interned in tries.
 */

import type { Membership } from './membership.ts';
import type { Reading } from './reading.ts';
import type { Rule } from './rules.ts';
import type { Tag } from './tags.ts';

/** When the tries grow past about this many bytes, they start afresh. What was handed out stays valid. */
const MAX_BYTES = 100e6;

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
  readonly hasSubReadings: boolean;
  /** Filled in by `RuleTable.candidates`. */
  candidates: readonly Rule[] | undefined;
}

class Node<Key, Value> {
  value: Value | undefined = undefined;
  children: Map<Key, Node<Key, Value>> | undefined = undefined;
}

/** The tags of a reading but for its forms. Far fewer of these occur than profiles. */
export interface Inflection {
  readonly tags: readonly Tag[];
  readonly node: Node<number, Profile>;
  readonly bits: Int32Array;
}

export class Profiles {
  private readonly membership: Membership;
  private profiles = new Node<number, Profile>();
  private classes = new Node<Profile | undefined, AmbiguityClass>();
  private nodeCount = 0;
  private readonly maxNodes: number;
  /** Goes up when the tries start afresh. Whoever keeps an `Inflection` should then ask for it again. */
  generation = 0;

  constructor(membership: Membership) {
    this.membership = membership;
    this.maxNodes = MAX_BYTES / (500 + 4 * membership.empty.byteLength);
  }

  ofTags(tags: readonly Tag[]): Profile {
    const inflection = this.inflection(tags.filter((tag) => !tag.isForm));
    return this.inflected(
      tags.filter((tag) => tag.isForm),
      inflection,
    );
  }

  inflection(tags: readonly Tag[]): Inflection {
    const node = this.descend(this.profiles, tags);
    node.value ??= { bits: this.membership.extend(this.membership.empty, tags, tags) };
    return { tags, node, bits: node.value.bits };
  }

  inflected(forms: readonly Tag[], { tags, node: start, bits }: Inflection): Profile {
    const node = this.descend(start, forms);
    node.value ??= { bits: this.membership.extend(bits, forms.concat(tags), forms) };
    return node.value;
  }

  ofReadings(readings: readonly Reading[], source: Reading | undefined): AmbiguityClass {
    let node = this.classes.children?.get(source?.profile) ?? this.grow(this.classes, source?.profile);
    // A source analysis is seen at every level.
    let hasSubReadings = source !== undefined;
    for (let index = 0; index < readings.length; index++) {
      const { profile, sub } = readings[index];
      node = node.children?.get(profile) ?? this.grow(node, profile);
      if (sub !== undefined) hasSubReadings = true;
    }
    if (hasSubReadings) node = node.children?.get(undefined) ?? this.grow(node, undefined);
    node.value ??= {
      bits: this.summarise(readings, source),
      isAmbiguous: readings.length > 1,
      hasSubReadings,
      candidates: undefined,
    };
    return node.value;
  }

  private summarise(readings: readonly Reading[], source: Reading | undefined): Int32Array {
    const rowLength = this.membership.empty.length;
    const bits = new Int32Array(4 * rowLength);
    const first = readings[0].profile.bits;
    for (let row = 0; row < 4; row++) bits.set(first, row * rowLength);
    for (let index = source === undefined ? 1 : 0; index < readings.length; index++) {
      const own = readings[index].profile.bits;
      const extra = (source ?? readings[index]).profile.bits;
      for (let word = 0; word < rowLength; word++) {
        bits[Row.SOME * rowLength + word] |= own[word];
        bits[Row.SOME_OR_SOURCE * rowLength + word] |= own[word] | extra[word];
        bits[Row.EVERY * rowLength + word] &= own[word];
      }
    }
    return bits;
  }

  private descend(start: Node<number, Profile>, tags: readonly Tag[]): Node<number, Profile> {
    let node = start;
    for (let index = 0; index < tags.length; index++) {
      const { satisfies } = tags[index];
      for (let at = 0; at < satisfies.length; at++)
        node = node.children?.get(satisfies[at]) ?? this.grow(node, satisfies[at]);
    }
    return node;
  }

  private grow<Key, Value>(parent: Node<Key, Value>, key: Key): Node<Key, Value> {
    if (++this.nodeCount > this.maxNodes) {
      this.profiles = new Node();
      this.classes = new Node();
      this.nodeCount = 0;
      this.generation++;
    }
    const child = new Node<Key, Value>();
    parent.children ??= new Map();
    parent.children.set(key, child);
    return child;
  }
}
