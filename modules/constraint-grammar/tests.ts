/** Compiles contextual tests: templates are written out, and each test learns the quickest way to be decided. */

import { LexpipeError, type Place } from '../diagnostics/error.ts';
import { type Grammar, type GrammarTest, HighPosition, Position, SetFlag } from './grammar.ts';
import { Row } from './profiles.ts';
import { firstNamed, refuse } from './refusal.ts';
import { Holds, type SetTable, type TagSet } from './sets.ts';

/** For one rule, with its templates written out. */
const MAX_DEPTH = 100;
const MAX_TESTS = 10_000;

/** By their bits. */
const UNSUPPORTED_POSITIONS = {
  9: 'the parent position p',
  10: 'the sibling position s',
  11: 'the child position c',
  14: 'the parenthesis position L',
  15: 'the parenthesis position R',
  16: 'the self position S',
  17: 'a NONE test',
  18: 'an ALL test',
  19: 'a deep dependency scan',
  20: 'the mark X',
  21: 'the jump to a mark x',
  22: 'a test on deleted readings, D',
  23: 'a test on delayed readings, d',
  25: 'the position ? without an override',
  26: 'the relation position r:',
  28: 'the numeric branch f',
  29: 'the bag of tags B',
  30: 'the ancestor or descendant position pp or cc',
};
const UNSUPPORTED_HIGH_POSITIONS = {
  0: 'the position l',
  1: 'the position r',
  2: 'the position ll',
  3: 'the position rr',
  4: 'the position N',
  5: 'the position w',
  6: 'a test on ignored readings, I',
};

export const SCAN = Position.SCAN_FIRST | Position.SCAN_ALL;
export const SPAN_LEFT = Position.SPAN_LEFT | Position.SPAN_BOTH;
export const SPAN_RIGHT = Position.SPAN_RIGHT | Position.SPAN_BOTH;
const NEEDS_WALK = SCAN | SPAN_LEFT | SPAN_RIGHT | Position.ABSOLUTE;

const NO_TESTS: readonly Test[] = [];

export const Trait = {
  /** It leaves a trace that another test or the rule can notice. */
  HAS_EFFECTS: 1,
  ATTACHES: 2,
  SEES_SUB_READINGS: 4,
  /** `T` or `t`. */
  SEES_TARGET_READING: 8,
  USES_VARSTRING: 16,
  INTERPRETS: 32,
} as const;

export interface Test {
  readonly position: number;
  readonly highPosition: number;
  readonly offset: number;
  readonly level: number;
  readonly set: TagSet;
  /** Each is tested on the cohort that a scan has reached. */
  readonly barriers: readonly Test[];
  readonly isBarrier: boolean;
  /** If there are any, it has no set of its own. */
  readonly alternatives: readonly Test[];
  /** Its own `LINK`, or else that of the template call that it ends. */
  readonly link: Test | undefined;
  readonly ownsLink: boolean;
  /** Whether the set must be interpreted for each reading, as its bit says only "perhaps". */
  readonly isInterpreted: boolean;
  /** Whether something needs to know which cohorts it reached. */
  readonly isTracked: boolean;
  /**
   * A quirk that shipped grammars depend on: once cg-proc has looked for a set among a cohort's main readings in vain,
   * it takes the whole cohort to lack it, so that a later test of its sub-readings fails too.
   */
  readonly hidesSubReadings: boolean;
  /** The `Trait`s of it and of all that it leads to. */
  readonly traits: number;
  /** Whether it is a scan that can pass over any cohort whose bits show neither its set nor a barrier. */
  readonly canSkip: boolean;
  /** Whether one bit of one cohort decides it: `mask` in `Cohort.bits[word]`. */
  readonly isDirect: boolean;
  readonly word: number;
  readonly mask: number;
}

/** What the tests of one rule have in common. */
export interface TestScope {
  readonly place: Place;
  /** Whether the rule reads what its regular expressions capture. */
  readonly captures: boolean;
  readonly isTracked: boolean;
}

export class TestCompiler {
  private readonly definitions: ReadonlyMap<number, GrammarTest>;
  private readonly table: SetTable;
  /** The sets that some test looks for in sub-readings. */
  private readonly hideable = new Set<number>();
  /** Most tests serve several rules. */
  private readonly shared = new Map<number, Test>();
  private budget = 0;

  constructor({ tests }: Grammar, table: SetTable) {
    this.definitions = tests;
    this.table = table;
    for (const { level, position, set } of tests.values()) {
      if (level !== 0 && !(position & Position.NOT) && !(table.sets[set]?.flags & SetFlag.SPECIAL))
        this.hideable.add(set);
    }
  }

  compile(key: number, scope: TestScope): Test {
    const isShared = !scope.captures && !scope.isTracked;
    let test = isShared ? this.shared.get(key) : undefined;
    if (test === undefined) {
      this.budget = MAX_TESTS;
      test = this.expand(this.definition(key, scope), undefined, scope, 0);
      if (isShared) this.shared.set(key, test);
    }
    return test;
  }

  /** The test `(0 set)`. */
  ofSet(set: number, place: Place): Test {
    return this.build({ ...BARE_TEST, set }, undefined, NO_TESTS, { place, captures: false, isTracked: false });
  }

  usableSet(number: number, place: Place): TagSet {
    const set = this.table.sets[number];
    if (set === undefined) throw new LexpipeError('the grammar is damaged: it has no sets', place);
    return set.unsupported === undefined ? set : refuse(set.unsupported, place);
  }

  private definition(key: number, { place }: TestScope): GrammarTest {
    const definition = this.definitions.get(key);
    if (definition === undefined)
      throw new LexpipeError('the grammar is damaged: a test is used but not defined', place);
    return definition;
  }

  /** `sequel` is what must hold after it: the link of the template call that it is a part of. */
  private expand(definition: GrammarTest, sequel: Test | undefined, outer: TestScope, depth: number): Test {
    if (depth > MAX_DEPTH || --this.budget < 0) refuse('a recursive or enormous template', outer.place);
    const { position, offset } = definition;
    const unsupported = unsupportedIn(definition);
    if (unsupported !== undefined) refuse(unsupported, outer.place);

    const overrides = (position & Position.OVERRIDES_TEMPLATE) !== 0 && definition.alternatives.length > 0;
    const scope = overrides && offset !== 0 ? { ...outer, isTracked: true } : outer;
    const link =
      definition.link === 0 ? sequel : this.expand(this.definition(definition.link, scope), sequel, scope, depth + 1);
    if (definition.alternatives.length === 0) return this.build(definition, link, NO_TESTS, scope);
    const alternatives = definition.alternatives.map((key) => {
      const own = this.definition(key, scope);
      const { position, ...rest } = overrides ? overridden(own, definition) : own;
      // Only a rule or a link sets the origin.
      return this.expand({ ...rest, position: position & ~Position.NO_PASS_ORIGIN }, link, scope, depth + 1);
    });
    return this.build(definition, undefined, alternatives, scope);
  }

  private build(
    definition: GrammarTest,
    link: Test | undefined,
    alternatives: readonly Test[],
    scope: TestScope,
    isBarrier = false,
  ): Test {
    const { position, highPosition, offset, level } = definition;
    const set = this.usableSet(definition.set, scope.place);
    const barriers = this.barriersOf(definition, scope);
    const isCareful = (position & Position.CAREFUL) !== 0;
    const isInterpreted = needsInterpreting(set, scope.captures);
    const looksAtAll = !isCareful || (position & Position.SCAN_FIRST) !== 0;
    const hidesSubReadings = level === 0 && highPosition === 0 && looksAtAll && this.hideable.has(set.number);
    const isPlain =
      !isInterpreted && level === 0 && highPosition === 0 && !(position & Position.ATTACH) && !scope.isTracked;
    const isAlone = link === undefined && alternatives.length === 0 && barriers.length === 0;
    // `NOT 1C` looks at the first reading alone, as in cg-proc.
    const carefulRow = position & Position.NOT ? Row.FIRST : Row.EVERY;
    const row = isCareful ? carefulRow : isBarrier ? Row.SOME : Row.SOME_OR_SOURCE;
    let traits = link === undefined ? 0 : link.traits;
    for (let index = 0; index < barriers.length; index++) traits |= barriers[index].traits;
    for (let index = 0; index < alternatives.length; index++) traits |= alternatives[index].traits;
    if (hidesSubReadings) traits |= Trait.HAS_EFFECTS;
    if (position & Position.ATTACH) traits |= Trait.HAS_EFFECTS | Trait.ATTACHES;
    if (level !== 0) traits |= Trait.SEES_SUB_READINGS;
    if (highPosition !== 0) traits |= Trait.SEES_TARGET_READING;
    if (set.holds & Holds.VARSTRING) traits |= Trait.USES_VARSTRING;
    if (isInterpreted) traits |= Trait.INTERPRETS;
    return {
      position,
      highPosition,
      offset,
      level,
      set,
      barriers,
      isBarrier,
      alternatives,
      link,
      ownsLink: definition.link !== 0,
      isInterpreted,
      isTracked: scope.isTracked,
      hidesSubReadings,
      traits,
      canSkip:
        (position & SCAN) !== 0 &&
        isPlain &&
        !(position & Position.NOT && link !== undefined) &&
        barriers.every(({ isDirect }) => isDirect),
      isDirect: isPlain && isAlone && !(position & NEEDS_WALK),
      word: row * this.table.rowLength + (set.number >> 5),
      mask: 1 << set.number,
    };
  }

  /** The `NOT` of a scan turns its barriers round too, as in cg-proc. */
  private barriersOf({ position, barrier, carefulBarrier }: GrammarTest, scope: TestScope): readonly Test[] {
    if (barrier === 0 && carefulBarrier === 0) return NO_TESTS;
    const barriers = [
      { ...BARE_TEST, set: barrier, position: position & Position.NOT },
      { ...BARE_TEST, set: carefulBarrier, position: (position & Position.NOT) | Position.CAREFUL },
    ];
    return barriers.filter(({ set }) => set !== 0).map((each) => this.build(each, undefined, NO_TESTS, scope, true));
  }
}

const BARE_TEST: GrammarTest = {
  position: 0,
  highPosition: 0,
  offset: 0,
  level: 0,
  set: 0,
  barrier: 0,
  carefulBarrier: 0,
  alternatives: [],
  link: 0,
};

export function needsInterpreting({ holds }: TagSet, captures: boolean): boolean {
  return (holds & Holds.CONTEXT) !== 0 || (captures && (holds & Holds.CAPTURE_GROUP) !== 0);
}

/** `(-1 T:name)` scans from its offset for the template; where the match lies is checked afterwards. */
function overridden(template: GrammarTest, call: GrammarTest): GrammarTest {
  const scans = call.offset !== 0 && !(call.position & (SCAN | Position.ABSOLUTE));
  return {
    ...template,
    position: (call.position & ~(Position.NEGATE | Position.NOT)) | (scans ? Position.SCAN_ALL : 0),
    highPosition: call.highPosition,
    offset: call.offset,
    barrier: call.barrier || template.barrier,
    carefulBarrier: call.carefulBarrier || template.carefulBarrier,
  };
}

function unsupportedIn({ position, highPosition, offset }: GrammarTest): string | undefined {
  const spans = position & (SPAN_LEFT | SPAN_RIGHT);
  if (spans && position & SCAN && offset === 0) return 'a scan in both directions that leaves its window';
  if (spans && position & Position.ABSOLUTE) return 'an absolute position in another window';
  if (position & Position.ATTACH && (spans || offset === 0 || position & (Position.NOT | Position.NEGATE))) {
    return 'the position A in a negative test, at offset 0 or in another window';
  }
  const unknown = highPosition & ~(HighPosition.TARGET_READING | HighPosition.OTHER_READINGS);
  return firstNamed(position, UNSUPPORTED_POSITIONS) ?? firstNamed(unknown, UNSUPPORTED_HIGH_POSITIONS);
}
