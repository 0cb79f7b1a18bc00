import { excerpt } from '../diagnostics/error.ts';
import {
  type Grammar,
  type GrammarSet,
  type GrammarTag,
  Operator,
  SetFlag,
  TagFlag,
  type TrieNode,
} from './grammar.ts';
import { CONTEXTUAL, type Lexicon } from './tags.ts';

/** Limits on a set with its operands written out. Real grammars stay far below; they keep a damaged one in bounds. */
const MAX_DEPTH = 200;
const MAX_SIZE = 100_000;

const SUPPORTED_OPERATORS: readonly number[] = Object.values(Operator);
const UNDERSTOOD =
  CONTEXTUAL | TagFlag.ANY | TagFlag.FAIL_FAST | TagFlag.IGNORE_CASE | TagFlag.REGEX | TagFlag.WILDCARD;

/** What a set holds, at any depth. */
export const Holds = {
  /** Something that depends on more than the reading: a unification, a variable, a `META` tag or a varstring. */
  CONTEXT: 1,
  CAPTURE_GROUP: 2,
  VARSTRING: 4,
} as const;

export class TagSet {
  readonly number: number;
  readonly flags: number;
  readonly trie: readonly TrieNode[];
  readonly operands: readonly TagSet[];
  readonly operators: readonly number[];
  /** The sets of which it is an operand. */
  readonly users: TagSet[] = [];
  holds = 0;
  /** The name of a feature in it that we lack. */
  unsupported: string | undefined = undefined;
  depth = 0;
  size = 1;

  constructor(number: number, { flags, trie, operators }: GrammarSet, operands: readonly TagSet[]) {
    this.number = number;
    this.flags = flags;
    this.trie = trie;
    this.operands = operands;
    this.operators = operators;
  }

  /** Whether its bit is on, in the row of bits that starts at `row`. */
  isIn(bits: Int32Array, row = 0): boolean {
    return (bits[row + (this.number >> 5)] & (1 << this.number)) !== 0;
  }
}

/**
 * All the sets of a grammar, indexed by their tags, so that finding the sets of a reading costs time only for those
 * that share a tag with it.
 */
export class SetTable {
  readonly sets: TagSet[] = [];
  private readonly lexicon: Lexicon;
  /** By tag id: the entries that start with the tag. */
  private readonly entries: ({ set: TagSet; node: TrieNode }[] | undefined)[];
  private readonly universalSets: TagSet[] = [];
  /** The tags that every reading has, or may have for all that it can tell. */
  private readonly assumedTags: number[] = [];
  /** By tag id: 1 for the assumed tags, and for those of the reading in hand. */
  private readonly present: Uint8Array;
  private readonly singletons = new Map<GrammarTag, TagSet>();
  private readonly vocabularies = new Map<TagSet, Set<number>>();

  constructor(grammar: Grammar, lexicon: Lexicon) {
    this.lexicon = lexicon;
    this.entries = new Array(grammar.tags.length).fill(undefined);
    this.present = new Uint8Array(grammar.tags.length);
    for (const { id, flags } of grammar.tags) {
      if (flags & (CONTEXTUAL | TagFlag.WILDCARD) && !(flags & TagFlag.FAIL_FAST)) this.assumedTags.push(id);
    }
    for (const set of grammar.sets) this.add(set);
    // A rule's wordform is tested as a set is.
    for (const { wordform: tag } of grammar.rules) {
      if (tag === undefined || this.singletons.has(tag)) continue;
      const trie = [{ tag, isFinal: true, children: [] }];
      this.singletons.set(tag, this.add({ flags: 0, trie, operands: [], operators: [] }));
    }
  }

  /** The length of a row that has a bit for each set. */
  get rowLength(): number {
    return (this.sets.length + 31) >> 5;
  }

  ofWordform(tag: GrammarTag): TagSet | undefined {
    return this.singletons.get(tag);
  }

  /** The sets that a reading with these tags is in. For a set that depends on context, the bit means "perhaps". */
  membership(tagIds: readonly number[]): Int32Array {
    const { present, sets, rowLength } = this;
    const bits = new Int32Array(rowLength);
    const ids = tagIds.concat(this.assumedTags);
    for (const id of ids) present[id] = 1;
    for (const set of this.universalSets) bits[set.number >> 5] |= 1 << set.number;
    for (const id of ids) {
      const entries = this.entries[id];
      if (entries === undefined) continue;
      for (const { set, node } of entries) if (completes(node, present)) bits[set.number >> 5] |= 1 << set.number;
    }
    for (const id of ids) present[id] = 0;

    // Operands come before their users, so one pass upwards settles them all. A bit ahead of the pass marks a set to try.
    for (let word = 0; word < rowLength; word++) {
      for (let ahead = bits[word]; ahead !== 0; ) {
        const bit = ahead & -ahead;
        const set = sets[(word << 5) + 31 - Math.clz32(bit)];
        if (set.operands.length > 0 && !mayHold(set, bits)) bits[word] ^= bit;
        else for (const { number } of set.users) bits[number >> 5] |= 1 << number;
        ahead = bits[word] & (-bit << 1);
      }
    }
    return bits;
  }

  /** The ids of the tags that appear anywhere in a set. */
  vocabulary(set: TagSet): ReadonlySet<number> {
    let ids = this.vocabularies.get(set);
    if (ids === undefined) {
      ids = new Set(tagsOf(set).map(({ id }) => id));
      this.vocabularies.set(set, ids);
    }
    return ids;
  }

  private add(definition: GrammarSet): TagSet {
    let operands = definition.operands.map((number) => this.sets[number]);
    let { operators } = definition;
    if (definition.flags & SetFlag.UNIFY_SETS) {
      // `&&Set` chooses among the operands of Set, whatever joins them.
      operands = [...(operands[0]?.operands ?? [])];
      operators = operands.map(() => Operator.OR);
    }
    const set = new TagSet(this.sets.length, { ...definition, operators }, operands);
    this.sets.push(set);
    if (set.flags & (SetFlag.UNIFY_TAGS | SetFlag.UNIFY_SETS)) set.holds = Holds.CONTEXT;
    if (set.flags & SetFlag.ANY) this.universalSets.push(set);
    for (const operand of operands) {
      operand.users.push(set);
      set.holds |= operand.holds;
      set.unsupported ??= operand.unsupported;
      set.depth = Math.max(set.depth, operand.depth + 1);
      set.size += operand.size;
    }
    if (set.depth > MAX_DEPTH || set.size > MAX_SIZE) set.unsupported = 'a set that is nested so deeply';
    if (!operators.every((operator) => SUPPORTED_OPERATORS.includes(operator)))
      set.unsupported = 'an unknown set operator';
    for (const node of set.trie) {
      this.entries[node.tag.id] ??= [];
      this.entries[node.tag.id]?.push({ set, node });
    }
    if (set.flags & SetFlag.SPECIAL || set.trie.length === 1) this.survey(set, set.trie);
    return set;
  }

  private survey(set: TagSet, nodes: readonly TrieNode[]): void {
    for (const { tag, children } of nodes) {
      if (tag.flags & TagFlag.SPECIAL) {
        const regex = this.lexicon.regexes.get(tag.id);
        if (tag.flags & CONTEXTUAL) set.holds |= Holds.CONTEXT;
        if (tag.flags & TagFlag.VARSTRING) set.holds |= Holds.VARSTRING;
        if (regex !== undefined && regex.groupCount > 0) set.holds |= Holds.CAPTURE_GROUP;
        if (tag.pattern !== undefined && regex === undefined) {
          set.unsupported ??= `the regular expression ${excerpt(tag.pattern)}`;
        }
        set.unsupported ??= unsupportedIn(tag);
      }
      this.survey(set, children);
    }
  }
}

/** The tags of a set, in the order in which a rule adds them to a reading. */
export function tagsOf(set: TagSet): GrammarTag[] {
  const ofTrie = (nodes: readonly TrieNode[]): GrammarTag[] =>
    nodes.flatMap((node) => [node.tag, ...ofTrie(node.children)]);
  const tags = set.operands.length > 0 ? set.operands.flatMap(tagsOf) : ofTrie(set.trie);
  return tags.filter((tag, index) => tag !== tags[index - 1]);
}

/** Applies a set's operators. `OR` binds loosest; `^` is a `-` that also skips the alternatives after it. */
export function combine(set: TagSet, matches: (operand: TagSet, isSubtracted: boolean) => boolean): boolean {
  const { operands, operators } = set;
  let holds = false;
  let failsFast = false;
  for (let index = 0; index < operands.length; index++) {
    const operator = index === 0 ? Operator.OR : operators[index - 1];
    if (operator === Operator.OR) {
      if (holds || failsFast) break;
      holds = matches(operands[index], false);
    } else if (operator === Operator.AND) holds &&= matches(operands[index], false);
    else if (operator === Operator.MINUS) holds &&= !matches(operands[index], true);
    else if (matches(operands[index], true)) {
      holds = false;
      failsFast = true;
    }
  }
  return holds;
}

function mayHold(set: TagSet, bits: Int32Array): boolean {
  if (set.flags & SetFlag.ANY) return true;
  return combine(
    set,
    (operand, isSubtracted) => operand.isIn(bits) && !(isSubtracted && operand.holds & Holds.CONTEXT),
  );
}

function completes(node: TrieNode, present: Uint8Array): boolean {
  if (node.isFinal) return true;
  for (const child of node.children) if (present[child.tag.id] === 1 && completes(child, present)) return true;
  return false;
}

function unsupportedIn({ flags, text, embedsSets }: GrammarTag): string | undefined {
  if (flags & TagFlag.NUMERIC) return `the numeric tag ${text}`;
  if (flags & TagFlag.SET_NAME) return `the tag SET:${text}`;
  if (flags & TagFlag.WHOLE_LINE) return `the line-matching tag ${excerpt(text)}`;
  if (embedsSets) return `a set inside the varstring ${text}`;
  if (flags & TagFlag.VARIABLE && /=["/<]/.test(text)) return `a pattern as the value of VAR:${text}`;
  if (flags & TagFlag.WILDCARD && !(flags & (TagFlag.BASEFORM | TagFlag.WORDFORM))) return `the tag ${text}r`;
  return flags & UNDERSTOOD ? undefined : `the magic tag ${text}`;
}
