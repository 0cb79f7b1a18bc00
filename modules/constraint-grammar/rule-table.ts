import { lowestBit } from './bits.ts';
import { ALL_LEVELS, type Grammar, type GrammarRule, Section, TagFlag } from './grammar.ts';
import { type AmbiguityClass, Row } from './profiles.ts';
import { refuse } from './refusal.ts';
import { type Rule, RuleCompiler } from './rules.ts';
import type { SetTable } from './sets.ts';
import { type Test, TestCompiler } from './tests.ts';

/** The rules of a grammar in the order of running, indexed by what they can match. */
export class RuleTable {
  readonly rules: Rule[] = [];
  /** Those of all rules, end to end. */
  readonly tests: readonly Test[];
  /** The index at which the sections start, then those at which each ends. */
  readonly sectionBounds: number[];
  readonly delimiters: Test | undefined;
  readonly softDelimiters: Test | undefined;
  /** The rules whose target is a sub-reading. Classes know nothing of those, so these cannot be indexed. */
  private readonly subReadingRules: Rule[] = [];
  private readonly sets: SetTable;
  /** By the number of the set that the rule cannot do without: its wordform if it has one, or else its target. */
  private readonly bySet: (Rule[] | undefined)[];

  constructor(grammar: Grammar, sets: SetTable) {
    const { file, delimiters, softDelimiters } = grammar;
    for (const directive of grammar.directives) refuse(directive, { file });
    this.sets = sets;
    const testCompiler = new TestCompiler(grammar, sets);
    const compiler = new RuleCompiler(testCompiler, sets);
    this.tests = compiler.tests;
    this.bySet = new Array(sets.sets.length).fill(undefined);
    this.delimiters = delimiters === 0 ? undefined : testCompiler.ofSet(delimiters, { file });
    this.softDelimiters = softDelimiters === 0 ? undefined : testCompiler.ofSet(softDelimiters, { file });

    const addSection = (number: number): number => {
      for (const rule of grammar.rules) {
        if (rule.section === number)
          this.add(compiler.compile(rule, this.rules.length, { file, line: rule.line }), rule);
      }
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
        const rules = this.bySet[lowestBit(rest, word)];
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

  private add(rule: Rule, { wordform }: GrammarRule): void {
    this.rules.push(rule);
    // cg-proc compares a baseform in front of a rule with the wordform, so such a rule never applies.
    if (wordform !== undefined && !(wordform.flags & (TagFlag.WORDFORM | TagFlag.REGEX))) return;
    if (rule.level !== 0) this.subReadingRules.push(rule);
    if (rule.level === 0 || rule.level === ALL_LEVELS) {
      const { number } = rule.wordform ?? rule.target;
      this.bySet[number] ??= [];
      this.bySet[number]?.push(rule);
    }
  }
}

function passesGates({ gates }: Rule, bits: Int32Array, row: number): boolean {
  for (let index = 0; index < gates.length; index++) {
    if (!(bits[row + (gates[index] >> 5)] & (1 << gates[index]))) return false;
  }
  return true;
}
