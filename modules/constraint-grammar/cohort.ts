import type { Reason } from '../stream/stage.ts';
import type { Unit } from '../stream/unit.ts';
import type { AmbiguityClass } from './profiles.ts';
import type { Reading } from './reading.ts';
import type { TagSet } from './sets.ts';
import type { Tag } from './tags.ts';

/** A lexical unit as a grammar sees it, before any rule has run. All its occurrences share it. */
export interface Word {
  readonly wordform: Tag;
  /** The tags of a first field that is an analysis: `^dog<n><sg>/gos<n><m><sg>$`. Tests see them; rules leave them. */
  readonly source: Reading | undefined;
  readonly readings: readonly Reading[];
  readonly ambiguityClass: AmbiguityClass;
  /** Its readings when it is the last of a window. */
  closing: readonly Reading[] | undefined;
  printed: Printed | undefined;
}

/** What a word has been printed as, by which of its readings were left. Most have one outcome, so it is a linked list. */
export interface Printed {
  readonly survivors: number;
  readonly unit: Unit;
  readonly next: Printed | undefined;
  readonly length: number;
}

/** One occurrence of a word. */
export class Cohort {
  readonly word: Word;
  readonly window: Window;
  position: number;
  /** Its column in the agenda. */
  slot = 0;
  /** Never empty. Their order is not that of printing, but tests can tell it. */
  readings: readonly Reading[];
  ambiguityClass: AmbiguityClass;
  /** Those of its class, one step nearer for the tests. */
  bits: Int32Array;
  /** Whether rules have done more than remove readings. */
  isEdited = false;
  hasProtected = false;
  /** Whether a rule made it. */
  isAdded = false;
  /** How many rules had been started when it came down to one reading. */
  settledAt = 0;
  /** The sets that its sub-readings no longer match; see `Test.hidesSubReadings`. */
  hidden: TagSet[] | undefined = undefined;
  parent: Cohort | undefined = undefined;
  wordBlank = '';
  /** The blank after it. */
  blank = '';
  /** The cohorts that followed it until a rule removed them. */
  removed: Cohort[] | undefined = undefined;
  /** Kept only in a trace. */
  reasons: Reason[] | undefined = undefined;

  constructor(word: Word, window: Window, position: number) {
    this.word = word;
    this.window = window;
    this.position = position;
    this.readings = word.readings;
    this.ambiguityClass = word.ambiguityClass;
    this.bits = word.ambiguityClass.bits;
  }

  setReadings(readings: readonly Reading[], ambiguityClass: AmbiguityClass): void {
    this.readings = readings;
    this.ambiguityClass = ambiguityClass;
    this.bits = ambiguityClass.bits;
  }

  hide(set: TagSet): void {
    if (!this.ambiguityClass.hasSubReadings) return;
    this.hidden ??= [];
    if (!this.hidden.includes(set)) this.hidden.push(set);
  }
}

/** The cohorts on which rules run together: a sentence, as a rule. */
export class Window {
  /** The first is `>>>`, which is not in the text. */
  readonly cohorts: Cohort[];
  previous: Window | undefined = undefined;
  next: Window | undefined = undefined;

  constructor(start: Word) {
    this.cohorts = [new Cohort(start, this, 0)];
  }

  get last(): Cohort {
    return this.cohorts[this.cohorts.length - 1];
  }

  insert(word: Word, position: number): Cohort {
    const cohort = new Cohort(word, this, position);
    this.cohorts.splice(position, 0, cohort);
    this.renumber(position);
    return cohort;
  }

  remove(cohort: Cohort): void {
    const before = this.cohorts[cohort.position - 1];
    before.removed = [...(before.removed ?? []), cohort];
    this.cohorts.splice(cohort.position, 1);
    this.renumber(cohort.position);
  }

  private renumber(start: number): void {
    for (let position = start; position < this.cohorts.length; position++) this.cohorts[position].position = position;
  }
}
