import { lowestBit } from './bits.ts';
import type { Cohort, Window } from './cohort.ts';
import { SetFlag } from './grammar.ts';
import type { AmbiguityClass } from './profiles.ts';
import type { RuleTable } from './rule-table.ts';
import type { Rule } from './rules.ts';
import type { SetTable, TagSet } from './sets.ts';
import type { Tag } from './tags.ts';

/** Which rules are still worth trying on which cohorts of a window: a matrix of bits, with a row for each rule. */
export class Agenda {
  /** By slot. A cohort keeps its slot when one before it is removed. */
  cohorts: readonly Cohort[] = [];
  /** How many rules, in the order of running, have been started on this window. */
  started = 0;
  private readonly table: RuleTable;
  private readonly sets: SetTable;
  private rowLength = 0;
  private matrix = new Int32Array(0);
  /** A row for the cohorts that have several readings. */
  private ambiguous = new Int32Array(0);
  /** A bit for each rule whose row may not be empty. */
  private readonly listed: Int32Array;

  constructor(table: RuleTable, sets: SetTable) {
    this.table = table;
    this.sets = sets;
    this.listed = new Int32Array((table.rules.length >> 5) + 1);
  }

  fill({ cohorts }: Window): void {
    const { table } = this;
    this.cohorts = cohorts.slice();
    this.rowLength = (cohorts.length + 31) >> 5;
    if (this.ambiguous.length < this.rowLength) {
      this.ambiguous = new Int32Array(this.rowLength);
      this.matrix = new Int32Array(this.rowLength * table.rules.length);
    }
    this.matrix.fill(0, 0, this.rowLength * table.rules.length);
    this.ambiguous.fill(0);
    this.listed.fill(0);
    for (let slot = 1; slot < cohorts.length; slot++) {
      const cohort = cohorts[slot];
      cohort.slot = slot;
      if (cohort.readings.length > 1) this.ambiguous[slot >> 5] |= 1 << slot;
      const rules = table.candidates(cohort.ambiguityClass);
      for (let index = 0; index < rules.length; index++) this.add(rules[index], slot);
    }
  }

  /** The index of the first rule from `start` on that has a cohort, or else a number past the last rule. */
  nextRule(start: number): number {
    const { listed } = this;
    for (let word = start >> 5, mask = -1 << start; word < listed.length; word++, mask = -1) {
      const bits = listed[word] & mask;
      if (bits !== 0) return lowestBit(bits, word);
    }
    return listed.length << 5;
  }

  /** The first slot from `start` on in which to try a rule, or -1. */
  nextSlot(rule: Rule, start: number): number {
    const { rowLength } = this;
    for (let word = start >> 5, mask = -1 << start; word < rowLength; word++, mask = -1) {
      const bits =
        this.matrix[rule.index * rowLength + word] & mask & (rule.needsAmbiguity ? this.ambiguous[word] : -1);
      if (bits !== 0) return lowestBit(bits, word);
    }
    return -1;
  }

  drop({ index }: Rule, { slot }: Cohort): void {
    this.matrix[index * this.rowLength + (slot >> 5)] &= ~(1 << slot);
  }

  dropAll(cohort: Cohort): void {
    for (const rule of this.table.rules) this.drop(rule, cohort);
  }

  noteAmbiguity(cohort: Cohort): void {
    const { slot } = cohort;
    if (cohort.readings.length > 1) this.ambiguous[slot >> 5] |= 1 << slot;
    else if (this.ambiguous[slot >> 5] & (1 << slot)) {
      this.ambiguous[slot >> 5] ^= 1 << slot;
      cohort.settledAt = this.started;
    }
  }

  /**
   * Lists the rules that a cohort has come to match since its class was `before`. Once cg-proc has found that a rule's
   * target does not match a cohort, it tries the rule there again only if the cohort gains a tag that the target names.
   */
  revise(cohort: Cohort, before: AmbiguityClass, gained: readonly Tag[]): void {
    const { table } = this;
    let known: ReadonlySet<Rule> | undefined;
    for (const rule of table.candidates(cohort.ambiguityClass)) {
      if (this.matrix[rule.index * this.rowLength + (cohort.slot >> 5)] & (1 << cohort.slot)) continue;
      const triedUpTo = rule.needsAmbiguity && !before.isAmbiguous ? cohort.settledAt : this.started;
      let isOpen = rule.index >= triedUpTo || this.names(rule.target, gained);
      if (!isOpen && rule.target.isIn(before.bits)) {
        // Either it was dropped, or it was never listed because of a gate.
        known ??= new Set(table.candidates(before));
        isOpen = !known.has(rule);
      }
      if (isOpen) this.add(rule, cohort.slot);
    }
    this.noteAmbiguity(cohort);
  }

  /** Whether a set of literals has any of these tags in it. */
  names(set: TagSet, tags: readonly Tag[]): boolean {
    if (set.flags & SetFlag.SPECIAL) return false;
    const vocabulary = this.sets.vocabulary(set);
    return tags.some((tag) => tag.satisfies.some((id) => vocabulary.has(id)));
  }

  private add({ index }: Rule, slot: number): void {
    this.matrix[index * this.rowLength + (slot >> 5)] |= 1 << slot;
    this.listed[index >> 5] |= 1 << index;
  }
}
