import { MAX_UNIT_LENGTH } from '../stream/parser.ts';
import type { Agenda } from './agenda.ts';
import type { Cohort } from './cohort.ts';
import { RuleFlag, TagFlag } from './grammar.ts';
import { MAX_GROWTH, stopLoop } from './loop-guard.ts';
import type { Program } from './program.ts';
import { addMappings, type Reading, State } from './reading.ts';
import { isVarstring, type Rule } from './rules.ts';
import { findTag, NO_CAPTURES } from './set-matcher.ts';
import { type Tag, WINDOW_END } from './tags.ts';
import { expandVarstring } from './varstring.ts';

/** What applying a rule came to. */
export const Effect = {
  /** The window is not as it was, so the section must be run again. */
  CHANGED: 1,
  /** Tests that have failed may be worth running again. */
  RETRY: 2,
  /** The rule is to be tried on no more cohorts in this pass. */
  LAST: 4,
} as const;

const CHANGED_AND_RETRY = Effect.CHANGED | Effect.RETRY;

/** For each reading of a cohort, what was captured on the way to matching it; or nothing, if it did not match. */
export type Matches = readonly (readonly string[] | undefined)[];

/** A copy is printed after its original, and before the next reading. */
const RANK_OF_COPY = 100;

/** What rules do to cohorts once they have matched. */
export class Actions {
  private readonly program: Program;
  private readonly agenda: Agenda;
  private readonly explains: boolean;

  constructor(program: Program, agenda: Agenda, explains: boolean) {
    this.program = program;
    this.agenda = agenda;
    this.explains = explains;
  }

  /** A `SELECT` or `REMOVE` whose target is decided by its bit. */
  sift(rule: Rule, cohort: Cohort): number {
    const { readings } = cohort;
    const matches: (readonly string[] | undefined)[] = [];
    for (let index = 0; index < readings.length; index++) {
      matches.push(rule.target.isIn(readings[index].profile.bits) ? NO_CAPTURES : undefined);
    }
    return rule.keyword === 'SELECT' ? this.select(rule, cohort, matches) : this.remove(rule, cohort, matches);
  }

  /** Keeps the readings that matched, and those that are protected. */
  select(rule: Rule, cohort: Cohort, matches: Matches): number {
    const { readings } = cohort;
    const kept = readings.filter((reading, index) => matches[index] !== undefined || reading.state & State.PROTECTED);
    return this.narrow(rule, cohort, kept);
  }

  /** Each gap is filled with the last reading, as in cg-proc: tests can tell the order. */
  remove(rule: Rule, cohort: Cohort, matches: Matches): number {
    const kept = cohort.readings.slice();
    for (let index = kept.length - 1; index >= 0; index--) {
      if (matches[index] === undefined) continue;
      kept[index] = kept[kept.length - 1];
      kept.pop();
    }
    if (kept.length > 0) return this.narrow(rule, cohort, kept);
    if (!(rule.flags & RuleFlag.UNSAFE) || cohort.readings[0].state & State.PLACEHOLDER) return 0;
    this.replaceReadings(rule, cohort, [this.program.words.placeholder(cohort.word.wordform)], []);
    return CHANGED_AND_RETRY;
  }

  /** The rules that rewrite each reading that matched. */
  edit(rule: Rule, cohort: Cohort, matches: Matches): number {
    const readings = cohort.readings.slice();
    const gained: Tag[] = [];
    const refreshed: (readonly Tag[])[] = [];
    let effect = 0;
    for (const [index, captures] of matches.entries()) {
      if (captures === undefined) continue;
      const old = readings[index];
      const added = this.tagsToAdd(rule, cohort, captures);
      const plain = added.filter((tag) => !tag.isMapping);
      let reading = rewrite(rule, cohort, old, plain);
      if (reading === undefined) continue;
      if (reading.tags.length > old.tags.length && reading.tags.length > MAX_GROWTH) stopLoop(rule, cohort.window);
      const place = rule.keyword === 'COPY' ? readings.length : index;
      readings[place] = reading;
      if (plain.length < added.length) {
        const mappings = added.filter((tag) => tag.isMapping);
        reading = addMappings(reading, mappings, rule.keyword !== 'ADD', readings);
        readings[place] = reading;
      }
      gained.push(...added);
      if (rule.keyword !== 'ADD' && rule.keyword !== 'MAP') refreshed.push(reading.tags);
      effect |= effectOfEdit(rule, old, reading);
    }
    if (readings.every((reading, index) => reading === cohort.readings[index])) return 0;
    if (readings.length > cohort.readings.length) effect |= CHANGED_AND_RETRY;
    this.replaceReadings(rule, cohort, readings, gained, cohort.hidden && refreshed.flat());
    return effect;
  }

  append(rule: Rule, cohort: Cohort, captures: readonly string[]): number {
    const added = this.tagsToAdd(rule, cohort, captures);
    const readings = cohort.readings.slice();
    this.addReadings(readings, cohort.word.wordform, added);
    const real = readings.filter((reading) => !(reading.state & State.PLACEHOLDER));
    this.replaceReadings(rule, cohort, real, added, [cohort.word.wordform]);
    return CHANGED_AND_RETRY;
  }

  addCohort(rule: Rule, beside: Cohort, captures: readonly string[]): number {
    const { window } = beside;
    if (window.cohorts.length > MAX_GROWTH) stopLoop(rule, window);
    const [wordform, ...tags] = this.tagsToAdd(rule, beside, captures);
    const readings: Reading[] = [];
    this.addReadings(readings, wordform, tags);
    const position = beside.position + (rule.keyword === 'ADDCOHORT AFTER' ? 1 : 0);
    const cohort = window.insert(this.program.words.create(wordform, readings), position);
    cohort.isAdded = true;
    this.explain(rule, cohort, 'added the word');
    if (cohort === window.last) {
      const open = beside.readings.map((each) =>
        each.with({ tags: each.tags.filter(({ text }) => text !== WINDOW_END) }),
      );
      beside.setReadings(open, this.program.profiles.ofReadings(open, beside.word.source));
      this.program.words.close(cohort);
    }
    this.agenda.fill(window);
    return CHANGED_AND_RETRY;
  }

  removeCohort(rule: Rule, cohort: Cohort): number {
    const { window } = cohort;
    window.remove(cohort);
    this.agenda.dropAll(cohort);
    this.explain(rule, cohort, 'removed the word');
    if (!cohort.readings[0].has(WINDOW_END)) return Effect.CHANGED;
    const { last } = window;
    const { endTag } = this.program.words;
    const closed = last.readings.map((reading) => reading.with({ tags: [...reading.tags, endTag] }));
    this.replaceReadings(rule, last, closed, [endTag]);
    return CHANGED_AND_RETRY | Effect.LAST;
  }

  private narrow(rule: Rule, cohort: Cohort, kept: readonly Reading[]): number {
    if (kept.length === cohort.readings.length) return 0;
    if (this.explains) this.explainReadings(rule, cohort, kept);
    cohort.setReadings(kept, this.program.profiles.ofReadings(kept, cohort.word.source));
    this.agenda.noteAmbiguity(cohort);
    return CHANGED_AND_RETRY;
  }

  /** Sets that name a tag that is `gained`, or that cg-proc has `refreshed` by indexing it again, are no longer hidden. */
  private replaceReadings(
    rule: Rule,
    cohort: Cohort,
    readings: readonly Reading[],
    gained: readonly Tag[],
    refreshed: readonly Tag[] = [],
  ): void {
    const { agenda } = this;
    const before = cohort.ambiguityClass;
    if (readings.length > cohort.word.readings.length + MAX_GROWTH) stopLoop(rule, cohort.window);
    if (this.explains) this.explainReadings(rule, cohort, readings);
    cohort.setReadings(readings, this.program.profiles.ofReadings(readings, cohort.word.source));
    cohort.isEdited = true;
    cohort.hasProtected ||= rule.keyword === 'PROTECT';
    cohort.hidden = cohort.hidden?.filter((set) => !agenda.names(set, gained) && !agenda.names(set, refreshed));
    if (cohort.position > 0) agenda.revise(cohort, before, gained);
  }

  private tagsToAdd(rule: Rule, { window }: Cohort, captures: readonly string[]): Tag[] {
    // In SUBSTITUTE, `*` stands for nothing.
    const star = rule.keyword === 'SUBSTITUTE' ? rule.added.findIndex(({ flags }) => flags & TagFlag.ANY) : -1;
    return (star < 0 ? rule.added : rule.added.slice(0, star)).map((tag) => {
      const text = isVarstring(tag) ? expandVarstring(tag.text, captures) : tag.text;
      if (text.length > MAX_UNIT_LENGTH) stopLoop(rule, window);
      return this.program.lexicon.tag(text);
    });
  }

  /** Each baseform among the tags starts a reading. */
  private addReadings(readings: Reading[], wordform: Tag, tags: readonly Tag[]): void {
    for (let start = 0, end = 1; start < tags.length; end++) {
      if (end < tags.length && !tags[end].isForm) continue;
      const morpheme = { baseform: tags[start], tags: tags.slice(start + 1, end) };
      this.program.words.addReading(readings, wordform, [morpheme], false);
      start = end;
    }
  }

  private explainReadings(rule: Rule, cohort: Cohort, readings: readonly Reading[]): void {
    const describe = (list: readonly Reading[]): string[] =>
      list.filter(({ state }) => !(state & State.PLACEHOLDER)).map((reading) => this.program.printer.describe(reading));
    const [before, after] = [describe(cohort.readings), describe(readings)];
    const lost = before.filter((text) => !after.includes(text)).join(', ');
    const gained = after.filter((text) => !before.includes(text)).join(', ');
    if (lost !== '') this.explain(rule, cohort, gained === '' ? `removed ${lost}` : `changed ${lost} to ${gained}`);
    else if (gained !== '') this.explain(rule, cohort, `added ${gained}`);
  }

  private explain({ label, place }: Rule, cohort: Cohort, deed: string): void {
    if (this.explains) cohort.reasons = [...(cohort.reasons ?? []), { text: `${label} ${deed}`, ...place }];
  }
}

/** What a rule makes of a reading, mapping tags apart; or nothing, if it finds nothing to do. */
function rewrite(rule: Rule, cohort: Cohort, reading: Reading, added: readonly Tag[]): Reading | undefined {
  const { tags, baseform, rank } = reading;
  const state = reading.state & ~State.PLACEHOLDER;
  switch (rule.keyword) {
    case 'PROTECT':
      return reading.with({ state: reading.state | State.PROTECTED });
    case 'UNPROTECT':
      return reading.with({ state: reading.state & ~State.PROTECTED });
    case 'UNMAP':
      if (reading.mapping === undefined && !(state & State.MAPPED)) return undefined;
      return reading.with({ tags: tags.filter((tag) => !tag.isMapping), state: state & ~State.MAPPED });
    case 'MAP':
      return reading.with({ tags: [...tags, ...added], state: state | State.MAPPED });
    case 'COPY':
      return reading.with({ tags: [...tags, ...added], state, rank: rank + RANK_OF_COPY });
    case 'REPLACE':
      return reading.with({ tags: [cohort.word.wordform, baseform, ...added], state });
    case 'SUBSTITUTE':
      return substitute(rule, cohort, reading, added)?.with({ state });
    default:
      return reading.with({ tags: [...tags, ...added], state });
  }
}

/** One tag is replaced wherever it stands. Several are all taken out, and the new ones stand in for the last. */
function substitute(rule: Rule, cohort: Cohort, reading: Reading, added: readonly Tag[]): Reading | undefined {
  const doomed = rule.removed.flatMap((tag) => findTag(tag, reading, cohort)?.text ?? []);
  const last = reading.tags.findLastIndex(({ text }) => doomed.includes(text));
  if (last < 0) return undefined;
  const tags = reading.tags.flatMap((tag, index) => {
    if (!doomed.includes(tag.text)) return tag;
    return doomed.length === 1 || index === last ? added : [];
  });
  const isBaseform = (tag: Tag): boolean => tag.isForm && tag.text !== cohort.word.wordform.text;
  if (!doomed.includes(reading.baseform.text)) return reading.with({ tags });
  return reading.with({ tags, baseform: tags.find(isBaseform) ?? NO_BASEFORM });
}

const NO_BASEFORM: Tag = { text: '""', isForm: true, isMapping: false, satisfies: [], hash: undefined };

function effectOfEdit({ keyword }: Rule, before: Reading, after: Reading): number {
  if (keyword === 'PROTECT' || keyword === 'UNPROTECT') return 0;
  const isSame = keyword !== 'UNMAP' && before.hasSameTags(after, true);
  return isSame ? Effect.RETRY : CHANGED_AND_RETRY;
}
