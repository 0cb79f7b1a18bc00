import { endOfSuperblank } from '../stream/blank.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import { type Alphabet, EPSILON } from './alphabet.ts';

const BACKSLASH = 0x5c;
const OPEN_ANGLE = 0x3c;
const OPEN_BRACKET = 0x5b;

/** Reads escaped text as the symbols of a dictionary: `while (reader.next()) use(reader.symbol)`. */
export class SymbolReader {
  /** `EPSILON` for a tag that the dictionary does not know. */
  symbol = EPSILON;
  /** The tag just read, with its brackets, or `''` after a character. */
  tag = '';
  /** The superblanks passed over so far. A transfer rule can leave one inside a unit. */
  superblanks = '';
  private position = 0;
  private readonly text: string;
  private readonly alphabet: Alphabet;

  constructor(text: string, alphabet: Alphabet) {
    this.text = text;
    this.alphabet = alphabet;
  }

  next(): boolean {
    const { text } = this;
    while (this.position < text.length && text.charCodeAt(this.position) === OPEN_BRACKET) {
      this.superblanks += this.takeUpTo(endOfSuperblank(text, this.position));
    }
    if (this.position >= text.length) return false;
    const code = text.charCodeAt(this.position);
    const close = code === OPEN_ANGLE ? indexOfUnescaped(text, '>', this.position) : -1;
    if (close >= 0) {
      this.tag = this.takeUpTo(close + 1);
      this.symbol = this.alphabet.symbolOf(this.tag);
      return true;
    }
    if (code === BACKSLASH) this.position++;
    this.tag = '';
    this.symbol = text.codePointAt(this.position) ?? BACKSLASH;
    this.position += this.symbol > 0xffff ? 2 : 1;
    return true;
  }

  private takeUpTo(end: number): string {
    const taken = this.text.slice(this.position, end);
    this.position = end;
    return taken;
  }
}
