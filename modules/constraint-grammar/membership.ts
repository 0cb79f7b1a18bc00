import { lowestBit } from './bits.ts';
import { type GrammarTag, SetFlag, TagFlag, type TrieNode } from './grammar.ts';
import { combine, Holds, type SetTable, type TagSet } from './sets.ts';
import { CONTEXTUAL, type Tag } from './tags.ts';

/** An entry of a list, with the ids of the tags that a reading needs to match it. */
interface Entry {
  readonly set: TagSet;
  readonly needs: readonly number[];
}

/**
 * Finds the sets that a reading is in, as a row of bits. For a set that depends on context, a bit means "perhaps".
 *
 * It works by difference: from the row for some of a reading's tags, it visits only the lists that name the others, and
 * then the sets that are built on those.
 */
export class Membership {
  /** The row for no tags at all. */
  readonly empty: Int32Array;
  private readonly sets: readonly TagSet[];
  /** By tag id. An entry with a form is filed under that alone, as forms are added last. */
  private readonly entries: (Entry[] | undefined)[];
  /** By tag id: 1 for those of the reading in hand. */
  private readonly present: Uint8Array;
  /** A bit for each set with an operand that has changed. */
  private readonly stale: Int32Array;

  constructor({ sets, rowLength }: SetTable, tagCount: number) {
    this.sets = sets;
    this.entries = new Array(tagCount).fill(undefined);
    this.present = new Uint8Array(tagCount);
    this.stale = new Int32Array(rowLength);
    this.empty = new Int32Array(rowLength);
    for (const set of sets) {
      if (set.flags & SetFlag.ANY) this.include(set, this.empty);
      else if (set.operands.length === 0) this.file(set, set.trie, [], -1);
    }
    this.settle(this.empty);
  }

  /** The row for `tags`, given the row for those that are not `added`. */
  extend(base: Int32Array, tags: readonly Tag[], added: readonly Tag[]): Int32Array {
    const bits = base.slice();
    this.mark(tags, 1);
    for (let index = 0; index < added.length; index++) {
      const { satisfies } = added[index];
      for (let at = 0; at < satisfies.length; at++) this.includeMatching(this.entries[satisfies[at]], bits);
    }
    this.mark(tags, 0);
    this.settle(bits);
    return bits;
  }

  private file(set: TagSet, nodes: readonly TrieNode[], path: readonly number[], pathForm: number): void {
    for (let index = 0; index < nodes.length; index++) {
      const { tag, isFinal, children } = nodes[index];
      const isNeeded = !isAssumed(tag);
      const needs = isNeeded ? path.concat(tag.id) : path;
      const form =
        isNeeded && tag.text[0] === '"' && tag.flags & (TagFlag.BASEFORM | TagFlag.WORDFORM) ? tag.id : pathForm;
      if (!isFinal) this.file(set, children, needs, form);
      else if (needs.length === 0) this.include(set, this.empty);
      else if (form >= 0) this.fileUnder(form, { set, needs });
      else for (let at = 0; at < needs.length; at++) this.fileUnder(needs[at], { set, needs });
    }
  }

  private fileUnder(id: number, entry: Entry): void {
    const entries = this.entries[id];
    if (entries === undefined) this.entries[id] = [entry];
    else entries.push(entry);
  }

  private mark(tags: readonly Tag[], value: number): void {
    for (let index = 0; index < tags.length; index++) {
      const { satisfies } = tags[index];
      for (let at = 0; at < satisfies.length; at++) this.present[satisfies[at]] = value;
    }
  }

  private includeMatching(entries: readonly Entry[] | undefined, bits: Int32Array): void {
    for (let index = 0; entries !== undefined && index < entries.length; index++) {
      const { set, needs } = entries[index];
      let met = 0;
      while (met < needs.length && this.present[needs[met]] === 1) met++;
      if (met === needs.length) this.include(set, bits);
    }
  }

  private include(set: TagSet, bits: Int32Array): void {
    if (!set.isIn(bits)) this.flip(set, bits);
  }

  private flip({ number, users }: TagSet, bits: Int32Array): void {
    bits[number >> 5] ^= 1 << number;
    for (let index = 0; index < users.length; index++) this.stale[users[index] >> 5] |= 1 << users[index];
  }

  /** Operands have lower numbers than their users, so one pass upwards settles them all. */
  private settle(bits: Int32Array): void {
    const { stale } = this;
    for (let word = 0; word < stale.length; word++) {
      while (stale[word] !== 0) {
        const set = this.sets[lowestBit(stale[word], word)];
        stale[word] &= stale[word] - 1;
        if (!(set.flags & SetFlag.ANY) && combine(set, mayMatch, bits) !== set.isIn(bits)) this.flip(set, bits);
      }
    }
  }
}

/** Whether every reading has a tag, or may have it for all that the reading can tell. */
function isAssumed({ flags }: GrammarTag): boolean {
  return (flags & (CONTEXTUAL | TagFlag.WILDCARD)) !== 0 && !(flags & TagFlag.FAIL_FAST);
}

function mayMatch(operand: TagSet, bits: Int32Array, isSubtracted: boolean): boolean {
  return operand.isIn(bits) && !(isSubtracted && operand.holds & Holds.CONTEXT);
}
