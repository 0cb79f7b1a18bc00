import { WORD_BLANK_END, wordBlankOf } from '../stream/blank.ts';
import type { Output, UnitReader } from '../stream/stage.ts';
import type { Unit, UnitCache } from '../stream/unit.ts';
import { Cohort, Window, type Word } from './cohort.ts';
import { Engine } from './engine.ts';
import type { Program } from './program.ts';

/** From this many cohorts on, a soft delimiter ends a window; at the hard limit, anything does. */
const SOFT_LIMIT = 300;
const HARD_LIMIT = 500;

/** How many windows a test can see on either side of its own. */
const REACH = 2;

const VARIABLE_COMMAND = /^\[<STREAMCMD:(SET|REM)VAR:([^\]]*)>\]/;

/** A variable and its new value; without a value, it is unset. */
type Assignment = readonly [name: string, value?: string];

/** Cuts one segment into windows, has the grammar run on each while its neighbours are in view, and writes them. */
export class WindowReader implements UnitReader {
  private readonly program: Program;
  private readonly words: UnitCache<Word>;
  private readonly output: Output;
  private readonly writesText: boolean;
  private readonly engine: Engine;
  /** The window that is being read. */
  private open: Window | undefined = undefined;
  private readonly waiting: { readonly window: Window; readonly assignments: readonly Assignment[] }[] = [];
  private readonly finished: Window[] = [];
  private lastRead: Cohort | undefined = undefined;
  /** They take effect with the next window to start. */
  private assignments: Assignment[] = [];
  /** What is to be written before the next unit. */
  private blank = '';

  constructor(program: Program, words: UnitCache<Word>, output: Output, writesText: boolean) {
    this.program = program;
    this.words = words;
    this.output = output;
    this.writesText = writesText;
    this.engine = new Engine(program, output.explain !== undefined);
  }

  unit(blank: string, unit: Unit): void {
    const wordBlank = blank.length > 3 && !blank.includes(WORD_BLANK_END) ? wordBlankOf(blank) : '';
    this.addBlank(wordBlank === '' ? blank : blank.slice(0, -wordBlank.length));
    const window = this.open ?? this.openWindow();
    const cohort = new Cohort(this.words.get(unit), window, window.cohorts.length);
    cohort.wordBlank = wordBlank;
    this.lastRead = cohort;
    const length = window.cohorts.push(cohort);
    const { delimiters, softDelimiters } = this.program.rules;
    const endsSoftly = length >= SOFT_LIMIT && this.engine.passes(softDelimiters, cohort);
    if (endsSoftly || length >= HARD_LIMIT || this.engine.passes(delimiters, cohort)) {
      this.closeWindow();
      if (this.waiting.length > REACH) this.runNext();
    }
  }

  end(blank: string): void {
    this.addBlank(blank);
    this.closeWindow();
    while (this.waiting.length > 0) this.runNext();
    this.writeAllBut(0);
    this.output.text(this.blank);
  }

  private addBlank(blank: string): void {
    if (this.lastRead === undefined) this.blank = blank;
    else this.lastRead.blank = blank;
    const command = blank[0] === '[' ? VARIABLE_COMMAND.exec(blank) : null;
    if (command === null) return;
    for (const item of command[2].split(',')) {
      const [name, ...value] = item.split('=');
      this.assignments.push(command[1] === 'SET' ? [name, value.join('=') || '*'] : [item]);
    }
  }

  private openWindow(): Window {
    const window = new Window(this.program.words.start);
    window.previous = this.lastRead?.window;
    if (window.previous !== undefined) window.previous.next = window;
    this.waiting.push({ window, assignments: this.assignments });
    this.assignments = [];
    this.open = window;
    return window;
  }

  private closeWindow(): void {
    if (this.open !== undefined) this.program.words.close(this.open.last);
    this.open = undefined;
  }

  private runNext(): void {
    const [{ window, assignments }] = this.waiting.splice(0, 1);
    const { variables } = this.engine.matcher;
    for (const [name, value] of assignments) {
      if (value === undefined) variables.delete(name);
      else variables.set(name, value);
    }
    this.writeAllBut(REACH);
    try {
      this.engine.run(window);
    } catch (error) {
      this.writeAllBut(0);
      throw error;
    }
    this.finished.push(window);
  }

  private writeAllBut(count: number): void {
    for (const window of this.finished.splice(0, this.finished.length - count)) {
      const { cohorts } = window;
      this.writeRemoved(cohorts[0], true);
      for (let position = 1; position < cohorts.length; position++) this.write(cohorts[position]);
      if (window.next !== undefined) window.next.previous = undefined;
    }
  }

  private write(cohort: Cohort): void {
    const { output } = this;
    const unit = this.program.printer.print(cohort, this.engine.hasDependencies);
    const blank = cohort.wordBlank === '' ? this.blank : this.blank + cohort.wordBlank;
    if (this.writesText) output.text(blank + unit.text);
    else output.unit(blank, unit);
    output.explain?.({ consumed: cohort.isAdded ? 0 : 1, reasons: cohort.reasons });
    this.blank = cohort.blank;
    if (cohort.removed !== undefined) this.writeRemoved(cohort, true);
  }

  /** cg-proc loses the blank of a removed cohort if the one before it is removed later. We lose it only if it is spaces. */
  private writeRemoved({ removed = [] }: Cohort, keepsSpaces: boolean): void {
    for (const cohort of removed) {
      if (keepsSpaces || /[^ ]/.test(cohort.blank)) this.blank += cohort.blank;
      this.output.explain?.({ consumed: cohort.isAdded ? 0 : 1, reasons: cohort.reasons });
      this.writeRemoved(cohort, false);
    }
  }
}
