import { countLineBreaks, excerpt, LexpipeError } from '../diagnostics/error.ts';
import { type Alphabet, EPSILON } from '../fst/alphabet.ts';
import { withRoomFor } from '../fst/growth.ts';
import { endOfSuperblank } from '../stream/blank.ts';
import { isReserved } from '../stream/escape.ts';
import { isAlphanumeric, isCombiningMark } from '../unicode/characters.ts';
import { compose } from './accents.ts';

export const SPACE = 0x20;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
/** By code: 1 for a character that is a symbol as it stands. */
const ORDINARY = new Uint8Array(0x100).map((_, code) => Number(!isReserved(code)));

/** The input that is not yet analysed, as symbols. A superblank is one space here, and its text waits in a queue. */
export class SymbolBuffer {
  symbols = new Int32Array(256);
  length = 0;
  /** How many of them are final: an accent may yet come for a letter at the end. */
  settled = 0;
  /** How far the tokeniser has looked. Only the blanks up to there are in the queue, as in lttoolbox. */
  lookedAt = 0;
  private blanks: string[] = [];
  private blankPositions: number[] = [];
  private nextBlank = 0;
  private line = 1;
  private readonly ignored: ReadonlySet<number>;
  private readonly isOrdinary: Uint8Array;
  private readonly alphabet: Alphabet;

  constructor(alphabet: Alphabet, ignored: ReadonlySet<number>) {
    this.alphabet = alphabet;
    this.ignored = ignored;
    this.isOrdinary = ORDINARY.slice();
    for (const code of ignored) this.isOrdinary[code] = 0;
  }

  append(text: string): void {
    this.symbols = withRoomFor(this.symbols, this.length + text.length);
    for (let index = this.appendOrdinary(text, 0); index < text.length; ) {
      index = this.appendOrdinary(text, this.appendSpecial(text, index));
    }
    const { length } = this;
    this.settled = length > 0 && isAlphanumeric(this.symbols[length - 1]) ? length - 1 : length;
    this.line += countLineBreaks(text);
  }

  /** Ends the input with a symbol that nothing matches. */
  close(): void {
    this.symbols = withRoomFor(this.symbols, this.length + 1);
    this.symbols[this.length++] = EPSILON;
    this.settled = this.length;
  }

  /** Forgets the symbols before `position`. */
  discard(position: number): void {
    if (position === 0) return;
    this.symbols.copyWithin(0, position, this.length);
    this.length -= position;
    this.settled -= position;
    this.lookedAt -= position;
    this.blanks = this.blanks.slice(this.nextBlank);
    this.blankPositions = this.blankPositions.slice(this.nextBlank).map((old) => old - position);
    this.nextBlank = 0;
  }

  takeBlank(): string | undefined {
    const isQueued = this.nextBlank < this.blanks.length && this.blankPositions[this.nextBlank] <= this.lookedAt;
    return isQueued ? this.blanks[this.nextBlank++] : undefined;
  }

  takeAllBlanks(): string {
    return this.blanks.splice(this.nextBlank).join('');
  }

  /** Both return where they stopped in the text. This one takes characters for as long as they need no thought. */
  private appendOrdinary(text: string, start: number): number {
    const { symbols, isOrdinary, blanks, blankPositions } = this;
    let { length } = this;
    let index = start;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= isOrdinary.length || isOrdinary[code] === 0) break;
      if (code === SPACE) {
        blanks.push(' ');
        blankPositions.push(length);
      }
      symbols[length++] = code;
    }
    this.length = length;
    return index;
  }

  private appendSpecial(text: string, start: number): number {
    const { symbols, length } = this;
    let symbol = text.codePointAt(start) as number;
    let end = start + (symbol > 0xffff ? 2 : 1);
    if (this.ignored.has(symbol)) return end;
    if (symbol === OPEN_BRACKET) {
      end = endOfSuperblank(text, start);
      this.blanks.push(text.slice(start, end));
      this.blankPositions.push(length);
      symbol = SPACE;
    } else if (symbol === BACKSLASH) {
      symbol = text.codePointAt(end) as number;
      end += symbol > 0xffff ? 2 : 1;
    } else if (isReserved(symbol)) {
      end = text.indexOf('>', start) + 1;
      symbol = this.alphabet.symbolOf(text.slice(start, end)) || this.refuse(text, start);
    }
    const followsLetter = isCombiningMark(symbol) && length > 0 && isAlphanumeric(symbols[length - 1]);
    const composed = followsLetter ? compose(symbols[length - 1], symbol, this.alphabet) : undefined;
    if (composed === undefined) symbols[this.length++] = symbol;
    else symbols[length - 1] = composed;
    return end;
  }

  private refuse(text: string, index: number): never {
    const cause = `"${text[index]}" needs a backslash in ${excerpt(text.slice(index))}; the deformatter adds these`;
    throw new LexpipeError(cause, { line: this.line + countLineBreaks(text.slice(0, index)) });
  }
}
