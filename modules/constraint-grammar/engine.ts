import { Actions, Effect, type Matches } from './actions.ts';
import { Agenda } from './agenda.ts';
import type { Cohort, Window } from './cohort.ts';
import { Context } from './context.ts';
import { ALL_LEVELS, RuleFlag, SetFlag } from './grammar.ts';
import { MAX_PASSES, stopLoop } from './loop-guard.ts';
import type { Program } from './program.ts';
import { State } from './reading.ts';
import type { RuleTable } from './rule-table.ts';
import type { Rule } from './rules.ts';
import { NO_CAPTURES, SetMatcher } from './set-matcher.ts';
import type { Test } from './tests.ts';

const EVERY_SLOT = 2 ** 30;

/**
 * Runs a grammar on the windows of one segment.
 *
 * Tests have effects that later tests can notice (see `Test.hidesSubReadings`), so to give cg-proc's output it is not
 * enough to apply the same rules: the tests that have effects must be run just when cg-proc runs them.
 */
export class Engine {
  readonly matcher: SetMatcher;
  /** Whether any cohort has been given a parent. */
  hasDependencies = false;
  private readonly table: RuleTable;
  private readonly context: Context;
  private readonly agenda: Agenda;
  private readonly actions: Actions;
  /** The tests of all rules. Of each rule's, the one that failed last is first. */
  private readonly tests: Test[];
  /** Goes up whenever failed tests become worth running again. */
  private epoch = 0;
  /** The rule that started the epoch, and its slot. */
  private epochRule: Rule | undefined = undefined;
  private epochSlot = 0;
  /** By rule: the epoch in which it last ran to its end. */
  private readonly finishedIn: Float64Array;

  constructor(program: Program, explains: boolean) {
    this.table = program.rules;
    this.matcher = new SetMatcher(program.lexicon);
    this.context = new Context(this.matcher, program.sets.rowLength);
    this.agenda = new Agenda(program.rules, program.sets);
    this.actions = new Actions(program, this.agenda, explains);
    this.tests = program.rules.tests.slice();
    this.finishedIn = new Float64Array(program.rules.rules.length);
  }

  passes(test: Test | undefined, cohort: Cohort): boolean {
    this.matcher.reset(false);
    return test !== undefined && this.context.holds(test, cohort);
  }

  /** Each section runs together with all those before it, again and again, until nothing changes. */
  run(window: Window): void {
    const { sectionBounds: bounds, rules } = this.table;
    this.agenda.fill(window);
    this.agenda.started = 0;
    this.epoch++;
    this.epochRule = undefined;
    this.runRules(0, bounds[0], window);
    for (let section = 1; section < bounds.length; section++) {
      for (let passes = 1; ; passes++) {
        const changer = this.runRules(bounds[0], bounds[section], window);
        if (changer === undefined) break;
        if (passes === MAX_PASSES) stopLoop(changer, window);
      }
    }
    this.runRules(bounds[bounds.length - 1], rules.length, window);
  }

  /** Returns the last rule whose changes call for another pass. */
  private runRules(start: number, end: number, window: Window): Rule | undefined {
    const { agenda } = this;
    let changer: Rule | undefined;
    for (let index = agenda.nextRule(start); index < end; index = agenda.nextRule(index + 1)) {
      const rule = this.table.rules[index];
      if (index >= agenda.started) agenda.started = index + 1;
      for (let passes = 1; this.runRule(rule); passes++) {
        if (!(rule.flags & RuleFlag.NO_ITERATE)) changer = rule;
        if (!(rule.flags & RuleFlag.REPEAT)) break;
        if (passes === MAX_PASSES) stopLoop(rule, window);
        this.epoch++;
      }
    }
    agenda.started = Math.max(agenda.started, end);
    return changer;
  }

  /** Tries a rule on each of its cohorts, but for those on which it has failed in this epoch. */
  private runRule(rule: Rule): boolean {
    const { agenda } = this;
    let lastSlot = EVERY_SLOT;
    if (this.finishedIn[rule.index] === this.epoch) {
      if (this.epochRule !== rule) return false;
      lastSlot = this.epochSlot;
      this.epochRule = undefined;
    }
    let effects = 0;
    for (let slot = agenda.nextSlot(rule, 1); slot >= 0 && slot <= lastSlot; slot = agenda.nextSlot(rule, slot + 1)) {
      const cohort = agenda.cohorts[slot];
      const effect = rule.isSimple && !cohort.hasProtected ? this.trySimple(rule, cohort) : this.try(rule, cohort);
      if (effect === 0) continue;
      effects |= effect;
      slot = cohort.slot;
      if (effect & Effect.RETRY) {
        this.epoch++;
        this.epochRule = rule;
        this.epochSlot = slot;
        lastSlot = EVERY_SLOT;
      }
      if (effect & Effect.LAST) break;
    }
    this.finishedIn[rule.index] = this.epoch;
    return (effects & Effect.CHANGED) !== 0;
  }

  /** The quick way: see `Rule.isSimple`. Like `try`, it returns the `Effect`s. */
  private trySimple(rule: Rule, cohort: Cohort): number {
    const { target } = rule;
    if (!target.isIn(cohort.bits)) {
      this.agenda.drop(rule, cohort);
      return 0;
    }
    if (rule.binds) this.matcher.reset(rule.captures);
    return this.testsHold(rule, cohort) ? this.actions.sift(rule, cohort) : 0;
  }

  private try(rule: Rule, cohort: Cohort): number {
    const { matcher, context } = this;
    const { keyword } = rule;
    const { readings } = cohort;
    if (rule.needsOneReading && readings.length > 1) return 0;
    const skipsMapped = keyword === 'MAP' || keyword === 'ADD' || keyword === 'REPLACE';
    const skipped = (skipsMapped ? State.MAPPED : 0) | (keyword === 'UNPROTECT' ? 0 : State.PROTECTED);
    let targets: (readonly string[] | undefined)[] | undefined;
    let matches: (readonly string[] | undefined)[] | undefined;
    let verdict: readonly string[] | undefined;
    context.attachment = undefined;
    for (let index = 0; index < readings.length; index++) {
      const part = readings[index].state & skipped ? undefined : readings[index].at(rule.level);
      matcher.reset(rule.captures);
      if (part === undefined || !matcher.matches(rule.target, part, cohort)) continue;
      if (targets === undefined || rule.testsEachReading) {
        context.targetReading = readings[index];
        verdict = this.testsHold(rule, cohort) ? matcher.captures : undefined;
      }
      targets ??= readings.map(() => undefined);
      targets[index] = NO_CAPTURES;
      if (verdict === undefined) continue;
      matches ??= readings.map(() => undefined);
      matches[index] = verdict;
      if (keyword === 'SETPARENT') return this.setParent(rule, cohort);
    }
    if (targets === undefined) this.agenda.drop(rule, cohort);
    if (matches !== undefined) return this.applyWhereAttached(rule, cohort, withoutTwins(rule, cohort, matches));
    return keyword === 'IFF' && targets !== undefined ? this.actions.remove(rule, cohort, targets) : 0;
  }

  private testsHold(rule: Rule, cohort: Cohort): boolean {
    const { tests, context } = this;
    const { testsStart, testsEnd } = rule;
    for (let index = testsStart; index < testsEnd; index++) {
      const test = tests[index];
      if (context.holds(test, cohort)) continue;
      if (index > testsStart && !(rule.flags & RuleFlag.KEEP_ORDER)) {
        for (let later = index; later > testsStart; later--) tests[later] = tests[later - 1];
        tests[testsStart] = test;
      }
      return false;
    }
    return true;
  }

  /** The position `A` turns a rule on another cohort, but only if it would have changed its own. */
  private applyWhereAttached(rule: Rule, cohort: Cohort, matches: Matches): number {
    const { attachment } = this.context;
    if (attachment === undefined) return this.apply(rule, cohort, matches);
    if (rule.needsAmbiguity && !matches.includes(undefined)) return 0;
    const passed = attachment.cohort.readings.map((each) =>
      attachment.readings.includes(each) ? NO_CAPTURES : undefined,
    );
    return attachment.readings.length === 0 ? 0 : this.apply(rule, attachment.cohort, passed) | Effect.RETRY;
  }

  private apply(rule: Rule, cohort: Cohort, matches: Matches): number {
    const { actions } = this;
    switch (rule.keyword) {
      case 'SELECT':
      case 'IFF':
        return actions.select(rule, cohort, matches);
      case 'REMOVE':
        return actions.remove(rule, cohort, matches);
      case 'APPEND':
        return actions.append(rule, cohort, firstCaptures(matches));
      case 'ADDCOHORT AFTER':
      case 'ADDCOHORT BEFORE':
        return actions.addCohort(rule, cohort, firstCaptures(matches));
      case 'REMCOHORT':
        return actions.removeCohort(rule, cohort);
      default:
        return actions.edit(rule, cohort, matches);
    }
  }

  /** Searches on past any cohort that fails the conditions or would close a cycle. */
  private setParent({ parent: search }: Rule, child: Cohort): number {
    if (search === undefined) return 0;
    const { context, matcher } = this;
    const { bindings } = matcher;
    const tried = new Set<Cohort>();
    for (let from = child; !tried.has(from); ) {
      const test = tried.size === 0 ? search.first : search.onwards;
      tried.add(from);
      matcher.bindings = bindings;
      context.reached = undefined;
      context.metBarrier = false;
      const parent = context.holds(test, from) ? (context.reached as Cohort | undefined) : undefined;
      if (parent === undefined) break;
      const isLast = context.metBarrier;
      if (search.conditions.every((condition) => context.holds(condition, parent)) && !descendsFrom(parent, child)) {
        child.parent = parent;
        this.hasDependencies = true;
        return Effect.CHANGED | Effect.RETRY;
      }
      if (isLast) break;
      from = parent;
    }
    return 0;
  }
}

/** With `SUB:*`, cg-proc forgets that a joined reading matched if an earlier reading has the same tags in all. */
function withoutTwins({ level, target }: Rule, { readings }: Cohort, matches: Matches): Matches {
  const isAffected = level === ALL_LEVELS && !(target.flags & (SetFlag.SPECIAL | SetFlag.HAS_MAPPING));
  if (!isAffected || !matches.includes(undefined)) return matches;
  const wholes = readings.map((reading) => reading.at(ALL_LEVELS) ?? reading);
  const isTwin = (index: number): boolean =>
    wholes.slice(0, index).some((whole) => whole.hasSameTags(wholes[index], false));
  return matches.map((match, index) => (match && readings[index].sub && isTwin(index) ? undefined : match));
}

function firstCaptures(matches: Matches): readonly string[] {
  return matches.find((captures) => captures !== undefined) ?? NO_CAPTURES;
}

function descendsFrom(cohort: Cohort, ancestor: Cohort): boolean {
  for (let step: Cohort | undefined = cohort; step !== undefined; step = step.parent) {
    if (step === ancestor) return true;
  }
  return false;
}
