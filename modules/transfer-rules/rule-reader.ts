import { LexpipeError } from '../diagnostics/error.ts';
import type { PatternMatcher, PatternState } from '../fst/pattern-matcher.ts';
import type { Output, UnitReader } from '../stream/stage.ts';
import type { Unit } from '../stream/unit.ts';
import type { Rejection } from './compiler/statements.ts';
import type { Pattern } from './form.ts';
import { Machine } from './machine.ts';
import type { Program, Rule } from './program.ts';
import { type Recorded, Recording } from './recording.ts';

/** A unit is recorded from the second time that a rule runs on it, as most words come only once; but not without end. */
const MAX_RUNS_RECORDED = 12;

/** A unit that waits for a rule. */
export interface Held<Entry> {
  blank: string;
  readonly wordBlank: string;
  readonly pattern: Pattern;
  /** What the level has worked out about the unit. */
  readonly entry: Entry;
}

/**
 * The loop that all three levels share: at each word, run the rule with the longest pattern that matches there, the
 * first in the file if there are several. A level says how a unit is read, and what becomes of one that no rule takes.
 */
export abstract class RuleReader<Entry extends Recorded, Word> implements UnitReader {
  protected readonly program: Program<Word>;
  protected readonly machine: Machine;
  protected readonly held: Held<Entry>[] = [];
  protected readonly output: Output;
  private readonly matcher: PatternMatcher;
  /** Where the patterns stand after the first `scanned` words and a space. */
  private state: PatternState;
  private scanned = 0;
  private bestRule = 0;
  private bestLength = 0;
  /** The rules that have turned down the first word. */
  private readonly rejected: number[] = [];

  constructor(program: Program<Word>, output: Output) {
    this.program = program;
    this.machine = new Machine(program.initialValues, output);
    this.output = output;
    this.matcher = program.forms.matcher;
    this.state = this.matcher.start;
  }

  protected abstract hold(blank: string, unit: Unit): Held<Entry>;
  protected abstract writeUnmatched(blank: string, held: Held<Entry>): void;
  /** Readies the machine for a rule that matched `length` words. As in Apertium, it gets all `scanned` that were read. */
  protected abstract prepareWords(length: number, scanned: number): Word[];

  unit(blank: string, unit: Unit): void {
    this.held.push(this.hold(blank, unit));
    while (this.held.length > 0 && !this.scan()) this.resolve();
  }

  end(blank: string): void {
    while (this.held.length > 0) {
      this.scan();
      this.resolve();
    }
    this.output.text(blank);
  }

  /** Called before a rule runs or is replayed. Tells whether it looks at no unit but the first. */
  protected startRule({ reach }: Rule<Word>): boolean {
    return reach <= 1;
  }

  protected queueBlanks(length: number): void {
    this.machine.matchLength = length;
    for (let index = 1; index < length; index++) this.machine.addBlank(this.held[index].blank);
  }

  /** Matches on through the held words, and tells whether one more could make a longer match. */
  private scan(): boolean {
    const { held, matcher } = this;
    while (this.scanned < held.length && this.state.isAlive) {
      const { pattern } = held[this.scanned];
      const isFirst = this.scanned++ === 0;
      const afterWord = (isFirst && pattern.afterStart) || matcher.stepUnit(this.state, pattern.lemma, pattern.run);
      if (isFirst) pattern.afterStart ??= afterWord;
      const rule = this.rejected.length === 0 ? afterWord.firstAccepted : this.firstNotRejected(afterWord);
      if (rule !== undefined) {
        this.bestRule = rule;
        this.bestLength = this.scanned;
      }
      this.state = afterWord.afterSpace ?? matcher.stepSpace(afterWord);
    }
    return this.state.isAlive;
  }

  private firstNotRejected({ accepted }: PatternState): number | undefined {
    return accepted.find((rule) => !this.rejected.includes(rule));
  }

  private resolve(): void {
    const { held, rejected } = this;
    const rule = this.bestRule === 0 ? undefined : this.program.rules[this.bestRule - 1];
    const first = held[0];
    const { blank } = first;
    first.blank = '';
    let consumed = 1;
    if (rule === undefined) this.writeUnmatched(blank, first);
    else {
      const rejection = this.apply(rule, first.entry, blank);
      consumed = rejection === undefined ? this.bestLength : rejection === 'skip a word' ? 1 : 0;
    }
    this.output.explain?.({ consumed, reasons: rule && consumed > 0 ? [rule.description] : [] });

    if (consumed === 0) rejected.push(this.bestRule);
    else while (rejected.length > 0) rejected.pop();
    for (; consumed > 0; consumed--) held.shift();
    this.state = this.matcher.start;
    this.scanned = 0;
    this.bestRule = 0;
  }

  private apply(rule: Rule<Word>, entry: Entry, blank: string): Rejection | undefined {
    const { machine } = this;
    const isRepeatable = this.startRule(rule) && this.bestLength === 1 && !machine.hasWordBlanks;
    for (let recording = isRepeatable ? entry.recording : undefined; recording; recording = recording.next) {
      if (recording.rule === this.bestRule && machine.replay(recording, blank)) return undefined;
    }
    const isRecorded = isRepeatable && entry.runs <= MAX_RUNS_RECORDED && entry.runs++ > 0;
    const recording = isRecorded ? new Recording(this.bestRule) : undefined;
    if (recording) this.output.text(blank);
    else machine.write(blank);
    machine.recording = recording;
    const rejection = this.run(rule);
    machine.finishRule();
    machine.recording = undefined;
    if (recording && rejection === undefined && !machine.hasWordBlanks) {
      recording.next = entry.recording;
      entry.recording = recording;
    }
    return rejection;
  }

  private run(rule: Rule<Word>): Rejection | undefined {
    try {
      return rule.run(this.machine, this.prepareWords(this.bestLength, this.scanned));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new LexpipeError(`${rule.description.text} runs away: ${error.message}`, rule.description);
    }
  }
}
