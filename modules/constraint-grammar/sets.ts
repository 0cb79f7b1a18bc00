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
  /** The numbers of the sets of which it is an operand. */
  readonly users: number[] = [];
  holds = 0;
  /** The name of a feature in it that we lack. */
  unsupported: string | undefined = undefined;
  depth = 0;
  size = 1;

  constructor(number: number, { flags, trie }: GrammarSet, operands: readonly TagSet[], operators: readonly number[]) {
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

/** All the sets of a grammar, by number. */
export class SetTable {
  readonly sets: TagSet[] = [];
  private readonly lexicon: Lexicon;
  private readonly singletons = new Map<GrammarTag, TagSet>();
  private readonly vocabularies = new Map<TagSet, Set<number>>();

  constructor(grammar: Grammar, lexicon: Lexicon) {
    this.lexicon = lexicon;
    for (const set of grammar.sets) this.add(set);
    // A rule's wordform is tested as a set is.
    for (const { wordform: tag } of grammar.rules) {
      if (tag === undefined || this.singletons.has(tag)) continue;
      const trie = [{ tag, isFinal: true, children: [] }];
      this.singletons.set(
        tag,
        this.add({ flags: tag.flags & TagFlag.SPECIAL ? SetFlag.SPECIAL : 0, trie, operands: [], operators: [] }),
      );
    }
  }

  /** The length of a row that has a bit for each set. */
  get rowLength(): number {
    return (this.sets.length + 31) >> 5;
  }

  ofWordform(tag: GrammarTag): TagSet | undefined {
    return this.singletons.get(tag);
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
    const set = new TagSet(this.sets.length, definition, operands, operators);
    this.sets.push(set);
    if (set.flags & (SetFlag.UNIFY_TAGS | SetFlag.UNIFY_SETS)) set.holds = Holds.CONTEXT;

    for (const operand of operands) {
      operand.users.push(set.number);
      set.holds |= operand.holds;
      set.unsupported ??= operand.unsupported;
      set.depth = Math.max(set.depth, operand.depth + 1);
      set.size += operand.size;
    }
    if (set.depth > MAX_DEPTH || set.size > MAX_SIZE) set.unsupported = 'a set that is nested so deeply';
    if (!operators.every((operator) => SUPPORTED_OPERATORS.includes(operator)))
      set.unsupported = 'an unknown set operator';
    if (set.flags & SetFlag.SPECIAL) this.survey(set, set.trie);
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
export function combine<Subject>(
  set: TagSet,
  matches: (operand: TagSet, subject: Subject, isSubtracted: boolean) => boolean,
  subject: Subject,
): boolean {
  const { operands, operators } = set;
  let holds = false;
  let failsFast = false;
  for (let index = 0; index < operands.length; index++) {
    const operator = index === 0 ? Operator.OR : operators[index - 1];
    if (operator === Operator.OR) {
      if (holds || failsFast) break;
      holds = matches(operands[index], subject, false);
    } else if (operator === Operator.AND) holds &&= matches(operands[index], subject, false);
    else if (operator === Operator.MINUS) holds &&= !matches(operands[index], subject, true);
    else if (matches(operands[index], subject, true)) {
      holds = false;
      failsFast = true;
    }
  }
  return holds;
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
