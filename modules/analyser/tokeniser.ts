import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { EPSILON } from '../fst/alphabet.ts';
import { type Cursor, DEAD, Section } from '../fst/lookup.ts';
import { escapeText } from '../stream/escape.ts';
import { MAX_UNIT_LENGTH } from '../stream/parser.ts';
import type { Output, TextReader } from '../stream/stage.ts';
import type { Unit } from '../stream/unit.ts';
import { isSpace } from '../unicode/characters.ts';
import type { Lexicon } from './lexicon.ts';
import { SPACE, SymbolBuffer } from './symbol-buffer.ts';

/** A search that goes this far with no final state is given up, which keeps the time linear. */
const MAX_LOOKAHEAD = 2048;
/** The input ran out before the token was decided. */
const UNDECIDED = -1;

/** Finds the longest match from left to right. It holds no cursor between calls, so streams can share a lexicon. */
export class Tokeniser implements TextReader {
  private readonly lexicon: Lexicon;
  private readonly buffer: SymbolBuffer;
  private readonly output: Output;
  /** What is to be written before the next unit. */
  private blank = '';
  /** The length of the latest match. lttoolbox keeps it until the next match or space, and compounds depend on it. */
  private matchLength = 0;

  constructor(lexicon: Lexicon, ignored: ReadonlySet<number>, output: Output) {
    this.lexicon = lexicon;
    this.buffer = new SymbolBuffer(lexicon.lookup.alphabet, ignored);
    this.output = output;
  }

  text(text: string): void {
    this.buffer.append(text);
    this.writeTokens(this.buffer.settled);
    if (this.buffer.length > MAX_UNIT_LENGTH / 2) {
      const word = excerpt(this.lexicon.surfaceOf(this.buffer.symbols, 0, 50));
      throw new LexpipeError(`the word ${word} is longer than the limit of ${MAX_UNIT_LENGTH / 2} characters`);
    }
  }

  end(): void {
    this.buffer.close();
    this.writeTokens(this.buffer.length - 1);
    this.output.text(this.buffer.takeAllBlanks());
  }

  private writeTokens(limit: number): void {
    const { buffer } = this;
    const spaceIsBlank = !this.lexicon.isWordCharacter(SPACE);
    let position = 0;
    while (position < limit) {
      // No entry starts with a space, so there is nothing to look up.
      if (spaceIsBlank && buffer.symbols[position] === SPACE) {
        if (position > buffer.lookedAt) buffer.lookedAt = position;
        this.matchLength = 0;
        this.blank += buffer.takeBlank() ?? ' ';
        position++;
        continue;
      }
      const { matchLength } = this;
      const end = this.writeToken(position);
      if (end === UNDECIDED) {
        this.matchLength = matchLength;
        break;
      }
      position = end;
    }
    buffer.discard(position);
    this.output.text(this.blank);
    this.blank = '';
  }

  /** Writes the word or the character at `start`, and returns where it ends. */
  private writeToken(start: number): number {
    const { lexicon, buffer } = this;
    const { lookup, compoundOnlyLeft } = lexicon;
    const { symbols, settled } = buffer;
    let matched: Cursor = DEAD;
    /** The special sections that have matched since a standard one last did. They need no boundary after them. */
    let special = 0;
    let mayBeCompound = false;
    let cursor = lookup.start();
    let stop = start;
    if (isSpace(symbols[start])) this.matchLength = 0;
    for (;;) {
      cursor = lookup.stepToFinal(cursor, symbols, stop, Math.min(settled, stop + MAX_LOOKAHEAD + 1));
      stop = cursor === DEAD ? lookup.position - 1 : lookup.position;
      if (stop === settled) return UNDECIDED;
      const sections = cursor === DEAD ? 0 : lookup.sectionsAt(cursor);
      if (sections === 0) break;
      const standalone = compoundOnlyLeft === EPSILON ? cursor : lookup.without(cursor, compoundOnlyLeft);
      if (sections !== Section.standard || !lexicon.isWordCharacter(symbols[stop])) {
        special = sections === Section.standard ? 0 : special | strongest(sections);
        matched = cursor = standalone;
        this.matchLength = stop - start;
      } else if (standalone !== cursor) mayBeCompound = true;
    }
    if (stop > buffer.lookedAt) buffer.lookedAt = stop;

    const stopsInWord = lexicon.isWordCharacter(symbols[stop]);
    if (stop === start && !stopsInWord) return this.writeCharacter(start);
    const matchEnd = start + this.matchLength;
    const hasMatch = special !== 0 || lookup.sectionsAt(matched) !== 0;
    const unit = hasMatch ? lexicon.known(matched, symbols, start, matchEnd) : undefined;
    // Whether the search died in the word that the match ends in, rather than in a later word of a multiword.
    const stopsInSameWord = stopsInWord && this.matchLength > this.lastNonLetter(start, stop);
    if (mayBeCompound && stopsInWord && !stopsInSameWord) {
      const end = this.endOfWord(stop);
      if (end === UNDECIDED) return end;
      const compound = lexicon.compound(lexicon.surfaceOf(symbols, start, end));
      if (compound) return this.writeWord(compound, start, end);
    }
    if (unit === undefined || (special === 0 && stopsInSameWord)) return this.writeUnknown(start, stop);
    if (special & Section.preblank && !(special & Section.postblank)) this.blank += ' ';
    this.writeWord(unit, start, matchEnd);
    if (special & Section.postblank) this.blank += ' ';
    return matchEnd;
  }

  private writeCharacter(position: number): number {
    const symbol = this.buffer.symbols[position];
    const blank = isSpace(symbol) ? this.buffer.takeBlank() : undefined;
    this.blank += blank ?? escapeText(this.lexicon.lookup.alphabet.textOf(symbol));
    return position + 1;
  }

  private writeUnknown(start: number, stop: number): number {
    const end = this.endOfWord(stop) === UNDECIDED ? UNDECIDED : this.endOfWord(start);
    if (end === UNDECIDED) return end;
    if (end === start) return this.writeCharacter(start);
    const surface = this.lexicon.surfaceOf(this.buffer.symbols, start, end);
    this.output.unit(this.blank, this.lexicon.compound(surface) || this.lexicon.unknown(surface));
    this.blank = '';
    return end;
  }

  /** A multiword takes in its plain spaces. From its first superblank on, its blanks follow it instead. */
  private writeWord(unit: Unit, start: number, end: number): number {
    const { buffer } = this;
    const { symbols } = buffer;
    this.output.unit(this.blank, unit);
    this.blank = '';
    for (let position = start; position < end; position++) {
      if (symbols[position] !== SPACE) continue;
      const blank = buffer.takeBlank() ?? '';
      if (blank !== ' ' || this.blank !== '') this.blank += blank;
    }
    return end;
  }

  private endOfWord(start: number): number {
    const { buffer } = this;
    let end = start;
    while (end < buffer.settled && this.lexicon.isWordCharacter(buffer.symbols[end])) end++;
    buffer.lookedAt = Math.max(buffer.lookedAt, end);
    return end === buffer.settled ? UNDECIDED : end;
  }

  /** Counted from `start`; 0 if all are letters. */
  private lastNonLetter(start: number, end: number): number {
    let position = end - 1;
    while (position > start && this.lexicon.isLetter(this.buffer.symbols[position])) position--;
    return Math.max(position - start, 0);
  }
}

function strongest(sections: number): number {
  return sections & Section.inconditional || sections & Section.postblank || Section.preblank;
}
