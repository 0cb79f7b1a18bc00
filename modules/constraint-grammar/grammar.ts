/** A compiled CG-3 grammar as its file describes it, before anything is checked or indexed. */

export const TagFlag = {
  ANY: 1 << 0,
  NUMERIC: 1 << 1,
  VARIABLE: 1 << 3,
  META: 1 << 4,
  WORDFORM: 1 << 5,
  BASEFORM: 1 << 6,
  FAIL_FAST: 1 << 10,
  IGNORE_CASE: 1 << 11,
  REGEX: 1 << 12,
  /** `".*"r`, `"<.*>"r` and `<.*>r`, which the compiler stores without a pattern. */
  WILDCARD: 1 << 15,
  VARSTRING: 1 << 16,
  /** Anything but a literal. */
  SPECIAL: 1 << 20,
  SET_NAME: 1 << 23,
  WHOLE_LINE: 1 << 31,
} as const;

export interface GrammarTag {
  readonly id: number;
  readonly flags: number;
  /** With the quotes of a baseform or wordform, and without prefixes such as `VAR:` or suffixes such as `r`. */
  readonly text: string;
  /** In ICU's syntax. */
  readonly pattern: string | undefined;
  /** Whether it is a varstring that names a set: `"{$$Case}"v`. */
  readonly embedsSets: boolean;
}

/** A `LIST` is a trie: each path to a final node is one of its entries, such as `(n f sg)`. */
export interface TrieNode {
  readonly tag: GrammarTag;
  readonly isFinal: boolean;
  readonly children: readonly TrieNode[];
}

export const SetFlag = {
  ANY: 1 << 0,
  /** Holds a special tag or a unification, at any depth. */
  SPECIAL: 1 << 1,
  /** `$$Set` */
  UNIFY_TAGS: 1 << 2,
  /** `&&Set` */
  UNIFY_SETS: 1 << 3,
  /** Holds a unification, at any depth. */
  HAS_UNIFICATION: 1 << 4,
  HAS_MAPPING: 1 << 5,
} as const;

export const Operator = { OR: 3, AND: 4, MINUS: 5, FAIL_FAST: 8 } as const;

/** Either a list, or operands with an operator between each two. Operands have lower numbers than their set. */
export interface GrammarSet {
  readonly flags: number;
  readonly trie: readonly TrieNode[];
  readonly operands: readonly number[];
  readonly operators: readonly number[];
}

/** The low word of a test's position. */
export const Position = {
  CAREFUL: 1 << 0,
  NEGATE: 1 << 1,
  NOT: 1 << 2,
  SCAN_FIRST: 1 << 3,
  SCAN_ALL: 1 << 4,
  ABSOLUTE: 1 << 5,
  SPAN_RIGHT: 1 << 6,
  SPAN_LEFT: 1 << 7,
  SPAN_BOTH: 1 << 8,
  PASS_ORIGIN: 1 << 12,
  NO_PASS_ORIGIN: 1 << 13,
  OVERRIDES_TEMPLATE: 1 << 24,
  UNKNOWN: 1 << 25,
  ATTACH: 1 << 27,
  HAS_HIGH_WORD: 1 << 31,
} as const;

export const HighPosition = { OTHER_READINGS: 1 << 7, TARGET_READING: 1 << 8 } as const;

/** The sub-reading number of `/*` and `SUB:*`, which see the tags of all levels at once. */
export const ALL_LEVELS = 32767;

/** Sets go by number, with 0 for none; tests go by their key in `Grammar.tests`. */
export interface GrammarTest {
  readonly position: number;
  readonly highPosition: number;
  readonly offset: number;
  readonly level: number;
  readonly set: number;
  readonly barrier: number;
  readonly carefulBarrier: number;
  /** The template that it calls, or the tests that it joins by `OR`. */
  readonly alternatives: readonly number[];
  readonly link: number;
}

export const RuleFlag = {
  UNSAFE: 1 << 6,
  SAFE: 1 << 7,
  KEEP_ORDER: 1 << 10,
  NO_ITERATE: 1 << 20,
  REPEAT: 1 << 26,
} as const;

export const Section = { BEFORE: -1, AFTER: -2 } as const;

export interface GrammarRule {
  /** As written in a grammar: `SELECT`, `ADDCOHORT AFTER`. */
  readonly keyword: string;
  readonly name: string;
  readonly line: number;
  readonly section: number;
  readonly flags: number;
  readonly wordform: GrammarTag | undefined;
  readonly target: number;
  readonly level: number;
  /** The set of tags that it adds. */
  readonly added: number;
  /** The set of tags that `SUBSTITUTE` takes away, or that `COPY` leaves out. */
  readonly removed: number;
  /** The set after `BEFORE`, `AFTER` or `WITHCHILD`. */
  readonly landmark: number;
  readonly tests: readonly number[];
  /** The test after `TO` that finds a parent, and those that the parent must pass. */
  readonly parentTest: number;
  readonly parentConditions: readonly number[];
}

export interface Grammar {
  readonly file: string;
  readonly mappingPrefix: string;
  /** `SUBREADINGS = LTR`: of `a<x>+b<y>`, the main reading is `a` and not `b`. */
  readonly leftToRight: boolean;
  /** The names of any grammar-wide directives that change how rules run. */
  readonly directives: readonly string[];
  readonly tags: readonly GrammarTag[];
  readonly sets: readonly GrammarSet[];
  readonly delimiters: number;
  readonly softDelimiters: number;
  readonly tests: ReadonlyMap<number, GrammarTest>;
  readonly rules: readonly GrammarRule[];
}
