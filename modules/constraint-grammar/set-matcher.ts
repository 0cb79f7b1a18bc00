import type { Cohort } from './cohort.ts';
import { type GrammarTag, SetFlag, TagFlag, type TrieNode } from './grammar.ts';
import { hashOfTag } from './hash-order.ts';
import type { Reading } from './reading.ts';
import { combine, type TagSet } from './sets.ts';
import type { Lexicon, Tag } from './tags.ts';
import { needsInterpreting } from './tests.ts';
import { varstringMatcher } from './varstring.ts';

/** What unification has settled so far, newest first. To undo bindings, go back to an older list. */
export interface Bindings {
  /** A `$$` list is bound to an entry, a `&&` set to some of its operands, and a wildcard to a text. */
  readonly key: TagSet | GrammarTag;
  readonly value: TrieNode | readonly TagSet[] | string;
  readonly older: Bindings | undefined;
}

export const NO_CAPTURES: readonly string[] = [];

/** Matches the sets that a bit cannot decide, and keeps what the rule in hand has bound and captured. */
export class SetMatcher {
  readonly variables = new Map<string, string>();
  bindings: Bindings | undefined = undefined;
  captures = NO_CAPTURES;
  private isCapturing = false;
  private readonly lexicon: Lexicon;

  constructor(lexicon: Lexicon) {
    this.lexicon = lexicon;
  }

  reset(isCapturing: boolean): void {
    this.bindings = undefined;
    this.captures = NO_CAPTURES;
    this.isCapturing = isCapturing;
  }

  matches(set: TagSet, reading: Reading, cohort: Cohort): boolean {
    return set.isIn(reading.profile.bits) && this.interpret(set, reading, cohort, false);
  }

  private interpret(set: TagSet, reading: Reading, cohort: Cohort, isUnifying: boolean): boolean {
    if (set.flags & SetFlag.ANY) return true;
    if (!isUnifying && !needsInterpreting(set, this.isCapturing)) return set.isIn(reading.profile.bits);
    if (set.flags & SetFlag.UNIFY_SETS) return this.unifySets(set, reading, cohort, isUnifying);
    const unifies = isUnifying || (set.flags & SetFlag.UNIFY_TAGS) !== 0;
    if (set.operands.length === 0) {
      return set.isIn(reading.profile.bits) && this.findEntry(set.trie, reading, cohort, unifies ? set : undefined);
    }
    const holds = combine(set, (operand) => this.interpret(operand, reading, cohort, unifies), undefined);
    if (unifies) this.shareBinding(set.operands);
    return holds;
  }

  /** The first reading to match picks the operands that it is in; later ones must be in one of those. */
  private unifySets(set: TagSet, reading: Reading, cohort: Cohort, isUnifying: boolean): boolean {
    const bound = this.lookUp(set) as readonly TagSet[] | undefined;
    const matching = (bound ?? set.operands).filter((operand) => this.interpret(operand, reading, cohort, isUnifying));
    if (bound === undefined && matching.length > 0) this.bind(set, matching);
    return matching.length > 0;
  }

  /** In `$$(A OR B)`, an entry of A binds B too, so that B can no longer match. */
  private shareBinding(operands: readonly TagSet[]): void {
    for (const operand of operands) {
      const value = this.lookUp(operand);
      if (value === undefined) continue;
      for (const other of operands) if (this.lookUp(other) !== value) this.bind(other, value);
      return;
    }
  }

  private findEntry(
    nodes: readonly TrieNode[],
    reading: Reading,
    cohort: Cohort,
    unified: TagSet | undefined,
  ): boolean {
    for (const node of nodes) {
      if (!this.hasTag(node.tag, reading, cohort, unified !== undefined)) continue;
      if (
        node.isFinal
          ? unified === undefined || this.unify(unified, node)
          : this.findEntry(node.children, reading, cohort, unified)
      ) {
        return true;
      }
    }
    return false;
  }

  private hasTag(tag: GrammarTag, reading: Reading, cohort: Cohort, isUnifying: boolean): boolean {
    const { flags, text } = tag;
    if (!(flags & TagFlag.SPECIAL)) return reading.has(text);
    if (flags & TagFlag.FAIL_FAST) return false;
    if (flags & TagFlag.VARSTRING) {
      const matches = varstringMatcher(tag, this.captures);
      return reading.tags.some((own) => matches(own.text));
    }
    if (flags & TagFlag.META) return cohort.blank !== '' && this.capture(tag, cohort.blank);
    if (flags & TagFlag.VARIABLE) {
      const equals = text.indexOf('=');
      return equals < 0
        ? this.variables.has(text)
        : this.variables.get(text.slice(0, equals)) === text.slice(equals + 1);
    }
    const found = findTag(tag, reading, cohort);
    if (found === undefined) return false;
    if (flags & TagFlag.WILDCARD) return !isUnifying || this.unify(tag, found.text);
    return !this.isCapturing || tag.pattern === undefined || this.capture(tag, found.text);
  }

  private capture({ id }: GrammarTag, text: string): boolean {
    const regex = this.lexicon.regexes.get(id);
    if (!this.isCapturing) return regex?.test(text) === true;
    const groups = regex?.capture(text);
    if (groups !== undefined) this.captures = this.captures.concat(groups);
    return groups !== undefined;
  }

  private unify(key: Bindings['key'], value: Bindings['value']): boolean {
    const bound = this.lookUp(key);
    if (bound === undefined) this.bind(key, value);
    return bound === undefined || bound === value;
  }

  private bind(key: Bindings['key'], value: Bindings['value']): void {
    this.bindings = { key, value, older: this.bindings };
  }

  private lookUp(key: Bindings['key']): Bindings['value'] | undefined {
    for (let binding = this.bindings; binding !== undefined; binding = binding.older) {
      if (binding.key === key) return binding.value;
    }
    return undefined;
  }
}

/** The tag of a reading that satisfies one of the grammar's. A pattern such as `"(.*)"r` fits several. */
export function findTag({ id, flags }: GrammarTag, reading: Reading, cohort: Cohort): Tag | undefined {
  if (flags & TagFlag.WILDCARD) return flags & TagFlag.BASEFORM ? reading.baseform : cohort.word.wordform;
  let found: Tag | undefined;
  for (const tag of reading.tags) {
    if (tag.satisfies.includes(id) && (found === undefined || hashOfTag(tag) < hashOfTag(found))) found = tag;
  }
  return found;
}
