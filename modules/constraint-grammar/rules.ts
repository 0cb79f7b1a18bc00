/** Compiles rules, refuses those that we cannot run, and indexes the rest by what they can match. */

import type { Place } from '../diagnostics/error.ts';
import {
  ALL_LEVELS,
  type Grammar,
  type GrammarRule,
  type GrammarTag,
  Position,
  RuleFlag,
  Section,
  SetFlag,
  TagFlag,
} from './grammar.ts';
import { type AmbiguityClass, Row } from './profiles.ts';
import { firstNamed, refuse } from './refusal.ts';
import { type SetTable, type TagSet, tagsOf } from './sets.ts';
import { needsInterpreting, type Test, TestCompiler, Trait } from './tests.ts';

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
const SAFE = 1 << 7;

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
  readonly needsOneReading: boolean;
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

export class RuleTable {
  readonly rules: Rule[] = [];
  readonly tests: Test[] = [];
  /** The index at which the sections start, then those at which each ends. */
  readonly sectionBounds: number[];

  readonly delimiters: Test | undefined;
  readonly softDelimiters: Test | undefined;
  /** The rules whose target is a sub-reading. Classes know nothing of those, so these cannot be indexed. */
  private readonly subReadingRules: Rule[] = [];
  private readonly sets: SetTable;
  private readonly compiler: TestCompiler;
  /** By the number of the set that the rule cannot do without: its wordform if it has one, or else its target. */
  private readonly bySet: (Rule[] | undefined)[];

  constructor(grammar: Grammar, sets: SetTable) {
    const { file, delimiters, softDelimiters } = grammar;
    for (const directive of grammar.directives) refuse(directive, { file });
    this.sets = sets;
    this.compiler = new TestCompiler(grammar, sets);
    this.bySet = new Array(sets.sets.length).fill(undefined);
    this.delimiters = delimiters === 0 ? undefined : this.compiler.ofSet(delimiters, { file });
    this.softDelimiters = softDelimiters === 0 ? undefined : this.compiler.ofSet(softDelimiters, { file });

    const addSection = (number: number): number => {
      for (const rule of grammar.rules) if (rule.section === number) this.add(rule, { file, line: rule.line });
      return this.rules.length;
    };
    const sections = [...new Set(grammar.rules.map(({ section }) => section))].filter((section) => section >= 0);
    this.sectionBounds = [Section.BEFORE, ...sections.sort((a, b) => a - b)].map(addSection);
    addSection(Section.AFTER);
  }

  /** The rules that might apply to a cohort of this class. */
  candidates(ambiguityClass: AmbiguityClass): readonly Rule[] {
    ambiguityClass.candidates ??= this.findCandidates(ambiguityClass);
    return ambiguityClass.candidates;
  }

  private findCandidates({ bits, isAmbiguous, hasSubReadings }: AmbiguityClass): Rule[] {
    const { rowLength } = this.sets;
    const candidates = hasSubReadings
      ? this.subReadingRules.filter(({ wordform }) => wordform?.isIn(bits) ?? true)
      : [];
    for (let word = 0; word < rowLength; word++) {
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
        const rules = this.bySet[(word << 5) + 31 - Math.clz32(rest & -rest)];
        if (rules === undefined) continue;
        for (let index = 0; index < rules.length; index++) {
          const rule = rules[index];
          if ((rule.needsAmbiguity && !isAmbiguous) || (rule.needsSubReadings && !hasSubReadings)) continue;
          if (!rule.target.isIn(bits)) continue;
          if (rule.needsContrast && rule.target.isIn(bits, Row.EVERY * rowLength)) continue;
          if (passesGates(rule, bits, Row.SOME_OR_SOURCE * rowLength)) candidates.push(rule);
        }
      }
    }
    return candidates;
  }

  private add(definition: GrammarRule, place: Place): void {
    const rule = this.compile(definition, place);
    this.rules.push(rule);
    // cg-proc compares a baseform in front of a rule with the wordform, so such a rule never applies.
    if (definition.wordform !== undefined && !(definition.wordform.flags & (TagFlag.WORDFORM | TagFlag.REGEX))) return;
    if (rule.level !== 0) this.subReadingRules.push(rule);
    if (rule.level === 0 || rule.level === ALL_LEVELS) {
      const { number } = rule.wordform ?? rule.target;
      this.bySet[number] ??= [];
      this.bySet[number]?.push(rule);
    }
  }

  private compile(definition: GrammarRule, place: Place): Rule {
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
    const captures = added.some(isVarstring) || (traitsOf(tests) & Trait.USES_VARSTRING) !== 0;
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
      index: this.rules.length,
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
      needsOneReading: keyword === 'UNMAP' && (flags & SAFE) !== 0,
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

function passesGates({ gates }: Rule, bits: Int32Array, row: number): boolean {
  for (let index = 0; index < gates.length; index++)
    if (!(bits[row + (gates[index] >> 5)] & (1 << gates[index]))) return false;
  return true;
}
