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
const ORDINARY_ASCII = new Uint8Array(0x80).map((_, code) => Number(code !== SPACE && !isReserved(code)));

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
    this.isOrdinary = ORDINARY_ASCII;
    for (const code of ignored) if (code < 0x80) this.isOrdinary = this.isOrdinary.with(code, 0);
  }

  append(text: string): void {
    this.symbols = withRoomFor(this.symbols, this.length + text.length);
    const { symbols, ignored, isOrdinary } = this;
    let { length } = this;
    for (let index = 0; index < text.length; index++) {
      let symbol = text.charCodeAt(index);
      if (symbol < 0x80 && isOrdinary[symbol] === 1) {
        symbols[length++] = symbol;
        continue;
      }
      symbol = text.codePointAt(index) as number;
      if (ignored.has(symbol)) continue;
      if (symbol === SPACE || symbol === OPEN_BRACKET) {
        const end = symbol === SPACE ? index + 1 : endOfSuperblank(text, index);
        this.blanks.push(symbol === SPACE ? ' ' : text.slice(index, end));
        this.blankPositions.push(length);
        symbol = SPACE;
        index = end - 1;
      } else if (symbol === BACKSLASH) symbol = text.codePointAt(++index) as number;
      else if (isReserved(symbol)) {
        const tag = text.slice(index, text.indexOf('>', index) + 1);
        symbol = this.alphabet.symbolOf(tag) || this.refuse(text, index);
        index += tag.length - 1;
      }
      if (symbol > 0xffff) index++;
      const followsLetter = symbol >= 0x300 && isCombiningMark(symbol) && isAlphanumeric(symbols[length - 1]);
      const composed = followsLetter ? compose(symbols[length - 1], symbol, this.alphabet) : undefined;
      if (composed === undefined) symbols[length++] = symbol;
      else symbols[length - 1] = composed;
    }
    this.length = length;
    this.settled = isAlphanumeric(symbols[length - 1]) ? length - 1 : length;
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

  private refuse(text: string, index: number): never {
    const cause = `"${text[index]}" needs a backslash in ${excerpt(text.slice(index))}; the deformatter adds these`;
    throw new LexpipeError(cause, { line: this.line + countLineBreaks(text.slice(0, index)) });
  }
}
