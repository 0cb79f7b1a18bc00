/** Compiles rules, working out which short cuts are safe for each, and refuses those that we cannot run. */

import type { Place } from '../diagnostics/error.ts';
import { ALL_LEVELS, type GrammarRule, type GrammarTag, Position, RuleFlag, SetFlag, TagFlag } from './grammar.ts';
import { firstNamed, refuse } from './refusal.ts';
import { Holds, type SetTable, type TagSet, tagsOf } from './sets.ts';
import { needsInterpreting, type Test, type TestCompiler, Trait } from './tests.ts';

const REMOVING = ['SELECT', 'REMOVE', 'IFF'] as const;
const ADDING_WORDS = ['ADDCOHORT AFTER', 'ADDCOHORT BEFORE'] as const;
const EDITING = ['ADD', 'MAP', 'REPLACE', 'SUBSTITUTE', 'COPY', 'UNMAP', 'PROTECT', 'UNPROTECT'] as const;
const KEYWORDS = [...REMOVING, ...ADDING_WORDS, ...EDITING, 'APPEND', 'REMCOHORT', 'SETPARENT'] as const;
export type Keyword = (typeof KEYWORDS)[number];

/** By their bits. */
const UNSUPPORTED_FLAGS = {
  0: 'NEAREST',
  1: 'ALLOWLOOP',
  2: 'DELAYED',
  4: 'LOOKDELETED',
  5: 'LOOKDELAYED',
  12: 'ENCL_INNER',
  17: 'WITHCHILD',
  21: 'UNMAPLAST',
  22: 'REVERSE',
  29: 'IGNORED',
  30: 'LOOKIGNORED',
};

export interface Rule {
  /** Its place in the order of running: `BEFORE-SECTIONS`, the sections, `AFTER-SECTIONS`. */
  readonly index: number;
  readonly keyword: Keyword;
  /** As in a grammar: `SELECT` or `SELECT:name`. */
  readonly label: string;
  readonly place: Place;
  readonly flags: number;
  readonly wordform: TagSet | undefined;
  readonly target: TagSet;
  readonly level: number;
  readonly added: readonly GrammarTag[];
  readonly removed: readonly GrammarTag[];
  /** Its tests are these of `RuleTable.tests`. */
  readonly testsStart: number;
  readonly testsEnd: number;
  /** The test that finds a parent, the same for the search onwards from a cohort that will not do, and the conditions. */
  readonly parent: { readonly first: Test; readonly onwards: Test; readonly conditions: readonly Test[] } | undefined;
  /** Whether it cannot change a cohort that has one reading. */
  readonly needsAmbiguity: boolean;
  /** A safe `UNMAP` waits until one reading is left. */
  readonly needsOneReading: boolean;
  /** Whether a varstring in it reads what its regular expressions capture. */
  readonly captures: boolean;
  /** Whether its tests may bind or capture. */
  readonly binds: boolean;
  /** Whether the tests must be run anew for each reading that the target matches. */
  readonly testsEachReading: boolean;
  /** Whether one bit tells if the target matches a cohort, and one run of the tests serves all its readings. */
  readonly isSimple: boolean;
  /** The numbers of sets that the cohort itself must have, and without which trying the rule would have no effects. */
  readonly gates: readonly number[];
  /** The same, for a test that needs the cohort to have sub-readings. */
  readonly needsSubReadings: boolean;
  /** Whether the rule can be skipped where its target matches every reading. */
  readonly needsContrast: boolean;
}

export class RuleCompiler {
  /** Those of the rules so far. */
  readonly tests: Test[] = [];
  private readonly compiler: TestCompiler;
  private readonly sets: SetTable;

  constructor(compiler: TestCompiler, sets: SetTable) {
    this.compiler = compiler;
    this.sets = sets;
  }

  compile(definition: GrammarRule, index: number, place: Place): Rule {
    const { compiler } = this;
    const { flags, level, name } = definition;
    const keyword = checkedKeyword(definition, place);
    const target = compiler.usableSet(definition.target, place);
    const wordform = definition.wordform && this.sets.ofWordform(definition.wordform);
    if (wordform?.unsupported !== undefined) refuse(wordform.unsupported, place);
    const added = this.tagList(definition.added, place);
    const removed = this.tagList(definition.removed, place);
    checkTagLists(keyword, added, removed, place);

    const compileAll = (keys: readonly number[], captures: boolean): Test[] =>
      keys.map((key) => compiler.compile(key, { place, captures, isTracked: false }));
    let tests = compileAll(definition.tests, false);
    const captures =
      added.some(isVarstring) ||
      (target.holds & Holds.VARSTRING) !== 0 ||
      (traitsOf(tests) & Trait.USES_VARSTRING) !== 0;
    if (captures) tests = compileAll(definition.tests, true);
    const traits = traitsOf(tests);
    const removes = keyword === 'SELECT' || keyword === 'REMOVE';
    const hasEffects = (traits & Trait.HAS_EFFECTS) !== 0;
    const attaches = (traits & Trait.ATTACHES) !== 0;
    if (attaches && !removes) refuse(`the position A in ${keyword}`, place);

    const isInterpreted = needsInterpreting(target, captures);
    const testsEachReading =
      (target.flags & SetFlag.SPECIAL) !== 0 &&
      (isInterpreted || (traits & (Trait.SEES_TARGET_READING | (hasEffects ? Trait.SEES_SUB_READINGS : 0))) !== 0);
    const needsAmbiguity = keyword === 'SELECT' || (isOneOf(REMOVING, keyword) && !(flags & RuleFlag.UNSAFE));
    const gates = keyword === 'IFF' ? [] : gatesOf(tests, flags);
    const isSimple = removes && level === 0 && !testsEachReading && !attaches && !(traits & Trait.SEES_TARGET_READING);
    return {
      index,
      keyword,
      label: name === '' ? keyword : `${keyword}:${name}`,
      place,
      flags,
      wordform,
      target,
      level,
      added,
      removed,
      testsStart: this.tests.length,
      testsEnd: this.tests.push(...tests),
      parent: keyword === 'SETPARENT' ? this.compileParent(definition, place) : undefined,
      needsAmbiguity,
      needsOneReading: keyword === 'UNMAP' && (flags & RuleFlag.SAFE) !== 0,
      captures,
      binds: (traits & Trait.INTERPRETS) !== 0,
      testsEachReading,
      isSimple,
      gates: gates.filter(({ level }) => level === 0).map(({ set }) => set.number),
      needsSubReadings: gates.some(({ level }) => level !== 0 && level !== ALL_LEVELS),
      needsContrast: isSimple && needsAmbiguity && !hasEffects,
    };
  }

  private compileParent({ parentTest, parentConditions }: GrammarRule, place: Place): Rule['parent'] {
    const scope = { place, captures: false, isTracked: true };
    const first = this.compiler.compile(parentTest, scope);
    const conditions = parentConditions.map((key) => this.compiler.compile(key, scope));
    if (traitsOf([first, ...conditions]) & Trait.ATTACHES) refuse('the position A in SETPARENT', place);
    return { first, onwards: { ...first, offset: Math.sign(first.offset) }, conditions };
  }

  private tagList(number: number, place: Place): GrammarTag[] {
    if (number === 0) return [];
    const set = this.compiler.usableSet(number, place);
    return set.flags & SetFlag.HAS_UNIFICATION
      ? refuse('unification in a list of tags to add or remove', place)
      : tagsOf(set);
  }
}

export function isVarstring({ flags }: GrammarTag): boolean {
  return (flags & TagFlag.VARSTRING) !== 0;
}

function traitsOf(tests: readonly Test[]): number {
  return tests.reduce((all, { traits }) => all | traits, 0);
}

function isOneOf<Item extends string>(items: readonly Item[], text: string): text is Item {
  return (items as readonly string[]).includes(text);
}

function checkedKeyword({ keyword, flags, level, landmark }: GrammarRule, place: Place): Keyword {
  if (!isOneOf(KEYWORDS, keyword)) refuse(`the rule type ${keyword}`, place);
  const flag = firstNamed(flags, UNSUPPORTED_FLAGS);
  if (flag !== undefined) refuse(`the rule option ${flag}`, place);
  if (landmark !== 0) refuse(`${keyword} with BEFORE or AFTER a tag`, place);
  if (level !== 0 && !isOneOf(REMOVING, keyword)) refuse(`${keyword} on a sub-reading`, place);
  return keyword;
}

function checkTagLists(
  keyword: Keyword,
  added: readonly GrammarTag[],
  removed: readonly GrammarTag[],
  place: Place,
): void {
  const [first, second] = added.map(({ text }) => text);
  const addsWord = isOneOf(ADDING_WORDS, keyword);
  if (keyword === 'COPY' && removed.length > 0) refuse('COPY with EXCEPT', place);
  if (removed.some(isVarstring)) refuse('a varstring among the tags to remove', place);
  if (keyword === 'APPEND' && first?.[0] !== '"') refuse('APPEND without a baseform first', place);
  if (addsWord && !(first?.startsWith('"<') && (second ?? '"')[0] === '"')) {
    refuse('ADDCOHORT without a wordform and a baseform first', place);
  }
  if (addsWord && added.some(({ flags }) => flags & TagFlag.ANY)) refuse('* among the tags of ADDCOHORT', place);
  if (keyword === 'SUBSTITUTE' && [...added, ...removed].some(({ flags }) => flags & TagFlag.WORDFORM)) {
    refuse('SUBSTITUTE on a wordform', place);
  }
}

/**
 * Skipping a rule is safe only if trying it would have had no effects. Unless it keeps its order, cg-proc runs first
 * the test that failed last, so then any test's effects count; otherwise, only those of the tests before the gate.
 */
function gatesOf(tests: readonly Test[], flags: number): Test[] {
  const firstWithEffects = tests.findIndex(({ traits }) => traits & Trait.HAS_EFFECTS);
  const usable = firstWithEffects < 0 ? tests : tests.slice(0, flags & RuleFlag.KEEP_ORDER ? firstWithEffects : 0);
  return usable.filter(
    ({ offset, position, alternatives }) =>
      offset === 0 && (position & ~Position.CAREFUL) === 0 && alternatives.length === 0,
  );
}
