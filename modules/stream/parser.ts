import { blame, countLineBreaks, excerpt, LexpipeError } from '../diagnostics/error.ts';
import type { Output, TextReader, UnitReader } from './stage.ts';
import { Unit, WHOLE_AS_CHUNK, WHOLE_AS_UNIT } from './unit.ts';

/** Limits in UTF-16 units, far above real use. They stop an unclosed `^` or `[` from filling the memory. */
export const MAX_UNIT_LENGTH = 2 ** 24;
export const MAX_BLANK_LENGTH = 2 ** 27;

const SHORT_BLANK_LENGTH = 64;

const LINE_FEED = 0x0a;
const DOLLAR = 0x24;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const CARET = 0x5e;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

// Where the scanner stands.
const IN_BLANK = 0;
const AFTER_BRACKET = 1;
const IN_SUPERBLANK = 2;
const IN_WORD_BLANK = 3;
const IN_UNIT = 4;
const IN_CHUNK = 5;
const AFTER_CHUNK = 6;

function indexOrLast(text: string, character: string, start: number): number {
  const index = text.indexOf(character, start);
  return index < 0 ? text.length - 1 : index;
}

/** The entrance of a stage: it takes what the stage before writes, and hands it on in the form that this one reads. */
export interface Inlet extends Output {
  end(): void;
}

/** Follows escapes and superblanks across the cuts in its input, and knows which line it is on. */
abstract class Scanner implements Inlet {
  protected state = IN_BLANK;
  protected escaped = false;
  /** The start of the unit or superblank that is still open. */
  protected open = '';
  protected readonly stage: string;
  protected line = 1;

  constructor(stage: string) {
    this.stage = stage;
  }

  protected abstract scan(text: string): void;
  protected abstract finish(): void;

  unit(blank: string, unit: Unit): void {
    this.text(`${blank}^${unit.text}$`);
  }

  text(text: string): void {
    try {
      this.line += countLineBreaks(text);
      this.scan(text);
    } catch (error) {
      throw blame(this.stage, error);
    }
  }

  /** Lets the stage write what came before any unclosed construct, and only then complains of it. */
  end(): void {
    try {
      this.finish();
      if (this.state >= IN_UNIT) this.fail(`the unit ${excerpt(`^${this.open}`)} is not closed by $`);
      if (this.state !== IN_BLANK) this.fail(`the superblank ${excerpt(this.open)} is not closed by ]`);
      if (this.escaped) this.fail('the input ends with a backslash that escapes nothing');
    } catch (error) {
      throw blame(this.stage, error);
    }
  }

  /** Moves through a superblank. A word-bound blank is one superblank inside another. */
  protected stepInSuperblank(code: number): void {
    if (code === CLOSE_BRACKET) this.state = this.state === IN_WORD_BLANK ? IN_SUPERBLANK : IN_BLANK;
    else if (this.state === AFTER_BRACKET) this.state = code === OPEN_BRACKET ? IN_WORD_BLANK : IN_SUPERBLANK;
  }

  protected stepOverBackslash(): void {
    this.escaped = true;
    if (this.state === AFTER_BRACKET) this.state = IN_SUPERBLANK;
    else if (this.state === AFTER_CHUNK) this.state = IN_CHUNK;
  }

  protected checkLength(what: 'unit' | 'blank', text: string): void {
    const limit = what === 'unit' ? MAX_UNIT_LENGTH : MAX_BLANK_LENGTH;
    if (text.length > limit) this.fail(`the ${what} ${excerpt(text)} is longer than the limit of ${limit} characters`);
  }

  private fail(cause: string): never {
    throw new LexpipeError(cause, { line: this.line - countLineBreaks(this.open) });
  }
}

/** Feeds a stage that reads `text`, holding back a superblank or an escape until it is whole. */
export class TextParser extends Scanner {
  private readonly reader: TextReader;

  constructor(stage: string, reader: TextReader) {
    super(stage);
    this.reader = reader;
  }

  protected scan(text: string): void {
    let wholeUpTo = 0;
    let backslash = -1;
    let bracket = -1;
    for (let index = 0; index < text.length; index++) {
      if (this.state === IN_BLANK && !this.escaped) {
        if (backslash < index) backslash = indexOrLast(text, '\\', index);
        if (bracket < index) bracket = indexOrLast(text, '[', index);
        wholeUpTo = index = Math.min(backslash, bracket);
      }
      const code = text.charCodeAt(index);
      if (this.escaped) this.escaped = false;
      else if (code === BACKSLASH) this.stepOverBackslash();
      else if (this.state !== IN_BLANK) this.stepInSuperblank(code);
      else if (code === OPEN_BRACKET) this.state = AFTER_BRACKET;
      if (this.state === IN_BLANK && !this.escaped) wholeUpTo = index + 1;
    }
    if (wholeUpTo > 0) {
      this.reader.text(this.open + text.slice(0, wholeUpTo));
      this.open = '';
    }
    this.open += text.slice(wholeUpTo);
    this.checkLength('blank', this.open);
  }

  protected finish(): void {
    this.reader.end();
  }
}

/**
 * Feeds a stage that reads `units` or `chunks`.
 *
 * A unit from the stage before is handed straight on once it is known to be whole. Anything else is scanned as the
 * characters that it would be in a pipe, which is why the runner and a Unix pipe cannot disagree.
 */
export class StreamParser extends Scanner {
  private blank = '';
  private readonly reader: UnitReader;
  private readonly readsChunks: boolean;
  private readonly grammarBit: number;

  constructor(stage: string, reader: UnitReader, reads: 'units' | 'chunks') {
    super(stage);
    this.reader = reader;
    this.readsChunks = reads === 'chunks';
    this.grammarBit = this.readsChunks ? WHOLE_AS_CHUNK : WHOLE_AS_UNIT;
  }

  /** As `unit` for each of the first `count`, in a loop that does little for the usual ones. */
  units(blanks: readonly string[], units: readonly Unit[], count: number): void {
    const { reader, grammarBit } = this;
    let isAtRest = this.isAtRest();
    try {
      for (let index = 0; index < count; index++) {
        const blank = blanks[index];
        const unit = units[index];
        const isWholeUnit = (unit.traits & grammarBit) !== 0 || this.isWhole(unit);
        if (isAtRest && isWholeUnit && (blank === ' ' || blank === '' || this.passesWhole(blank))) {
          reader.unit(blank, unit);
        } else {
          this.unit(blank, unit);
          isAtRest = this.isAtRest();
        }
      }
    } catch (error) {
      throw blame(this.stage, error);
    }
  }

  override unit(blank: string, unit: Unit): void {
    this.text(blank);
    if (this.state !== IN_BLANK || this.escaped || !(unit.traits & this.grammarBit || this.isWhole(unit))) {
      super.unit('', unit);
      return;
    }
    try {
      this.deliver(unit);
    } catch (error) {
      throw blame(this.stage, error);
    }
  }

  protected scan(text: string): void {
    let start = 0;
    let backslash = -1;
    for (let index = 0; index < text.length; index++) {
      if (!this.escaped && (this.state === IN_CHUNK || (this.state === IN_UNIT && !this.readsChunks))) {
        // Only two characters matter here, and a native search is several times as fast as this loop.
        if (backslash < index) backslash = indexOrLast(text, '\\', index);
        index = Math.min(backslash, indexOrLast(text, this.state === IN_CHUNK ? '}' : '$', index));
      }
      const code = text.charCodeAt(index);
      if (this.escaped) this.escaped = false;
      else if (code === BACKSLASH) this.stepOverBackslash();
      else if (this.state === IN_BLANK) {
        if (code !== CARET && code !== OPEN_BRACKET) continue;
        this.blank += text.slice(start, index);
        this.state = code === CARET ? IN_UNIT : AFTER_BRACKET;
        start = code === CARET ? index + 1 : index;
      } else if (this.state < IN_UNIT) {
        this.stepInSuperblank(code);
        if (this.state === IN_BLANK) this.blank += this.takeOpen();
      } else if (code === DOLLAR && this.state !== IN_CHUNK) {
        this.state = IN_BLANK;
        this.deliver(Unit.of(this.takeOpen() + text.slice(start, index)));
        start = index + 1;
      } else if (this.state !== IN_UNIT) this.state = code === CLOSE_BRACE ? AFTER_CHUNK : IN_CHUNK;
      else if (code === OPEN_BRACE && this.readsChunks) this.state = IN_CHUNK;
    }
    if (this.state === IN_BLANK) this.blank += text.slice(start);
    else this.open += text.slice(start);
    this.checkLength(this.state >= IN_UNIT ? 'unit' : 'blank', this.state === IN_BLANK ? this.blank : this.open);
  }

  protected finish(): void {
    this.reader.end(this.blank);
  }

  private isAtRest(): boolean {
    return this.state === IN_BLANK && !this.escaped && this.blank === '';
  }

  /** Whether a blank is short and opens nothing that it does not close. If so, its lines are counted. */
  private passesWhole(blank: string): boolean {
    if (blank.length > SHORT_BLANK_LENGTH) return false;
    let isInSuperblank = false;
    let lineBreaks = 0;
    for (let index = 0; index < blank.length; index++) {
      const code = blank.charCodeAt(index);
      if (code === LINE_FEED) lineBreaks++;
      else if (code === CLOSE_BRACKET) isInSuperblank = false;
      else if (code === BACKSLASH || code === CARET || (code === OPEN_BRACKET && isInSuperblank)) return false;
      else if (code === OPEN_BRACKET) isInSuperblank = true;
    }
    if (!isInSuperblank) this.line += lineBreaks;
    return !isInSuperblank;
  }

  private takeOpen(): string {
    const { open } = this;
    this.open = '';
    return open;
  }

  private deliver(unit: Unit): void {
    const { blank } = this;
    this.blank = '';
    this.reader.unit(blank, unit);
  }

  /** Whether scanning `^text$` would give just this unit. */
  private isWhole(unit: Unit): boolean {
    if (unit.isPlain()) return true;
    const text = unit.text.replace(/\\./gs, '_');
    const brace = this.readsChunks ? text.indexOf('{') : -1;
    const dollar = text.indexOf('$');
    const isWhole =
      brace < 0 ? dollar < 0 : !(dollar >= 0 && dollar < brace) && text.endsWith('}') && !text.includes('}$');
    if (!isWhole || text.includes('\\')) return false;
    unit.traits |= this.grammarBit;
    return true;
  }
}
