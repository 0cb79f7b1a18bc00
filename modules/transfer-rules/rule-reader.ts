import { LexpipeError } from '../diagnostics/error.ts';
import type { PatternState } from '../fst/pattern-matcher.ts';
import type { Output, UnitReader } from '../stream/stage.ts';
import type { Unit } from '../stream/unit.ts';
import type { Rejection } from './compiler/statements.ts';
import type { Form } from './form.ts';
import { Machine } from './machine.ts';
import type { Program, Rule } from './program.ts';

/** A unit that waits for a rule. */
export interface Held<Entry> {
  blank: string;
  readonly wordBlank: string;
  /** What patterns are matched against. */
  readonly form: Form;
  /** What the level has worked out about the unit. */
  readonly entry: Entry;
}

/**
 * The loop that all three levels share: at each word, run the rule with the longest pattern that matches there, the
 * first in the file if there are several. A level says how a unit is read, and what becomes of one that no rule takes.
 */
export abstract class RuleReader<Entry, Word> implements UnitReader {
  protected readonly program: Program<Word>;
  protected readonly machine: Machine;
  protected readonly held: Held<Entry>[] = [];
  private readonly output: Output;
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
    this.state = program.forms.matcher.start;
  }

  protected abstract hold(blank: string, unit: Unit): Held<Entry>;
  protected abstract writeUnmatched(held: Held<Entry>): void;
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

  protected queueBlanks(length: number): void {
    this.machine.matchLength = length;
    for (let index = 1; index < length; index++) this.machine.addBlank(this.held[index].blank);
  }

  /** Matches on through the held words, and tells whether one more could make a longer match. */
  private scan(): boolean {
    const { held } = this;
    while (this.scanned < held.length && this.state.members.length > 0) {
      const afterWord = held[this.scanned++].form.stepFrom(this.state);
      for (const number of afterWord.accepted) {
        if (this.rejected.length > 0 && this.rejected.includes(number)) continue;
        this.bestRule = number;
        this.bestLength = this.scanned;
        break;
      }
      this.state = this.program.forms.matcher.stepMark(afterWord, ' ');
    }
    return this.state.members.length > 0;
  }

  private resolve(): void {
    const { held, machine, rejected } = this;
    const rule = this.bestRule === 0 ? undefined : this.program.rules[this.bestRule - 1];
    machine.write(held[0].blank);
    held[0].blank = '';
    let consumed = 1;
    if (rule === undefined) this.writeUnmatched(held[0]);
    else {
      const rejection = this.run(rule);
      consumed = rejection === undefined ? this.bestLength : rejection === 'skip a word' ? 1 : 0;
    }
    machine.finishRule();
    this.output.explain?.({ consumed, reasons: rule && consumed > 0 ? [rule.description] : [] });

    if (consumed === 0) rejected.push(this.bestRule);
    else while (rejected.length > 0) rejected.pop();
    for (; consumed > 0; consumed--) held.shift();
    this.state = this.program.forms.matcher.start;
    this.scanned = 0;
    this.bestRule = 0;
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
