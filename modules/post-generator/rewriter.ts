import type { Alphabet } from '../fst/alphabet.ts';
import { type Cursor, DEAD, Lookup } from '../fst/lookup.ts';
import { type LookupOptions, printMatches } from '../fst/outputs.ts';
import { SymbolReader } from '../fst/symbol-reader.ts';
import { isReserved } from '../stream/escape.ts';
import { isAlphanumeric, isSpace, isUpper } from '../unicode/characters.ts';
import { endOfBlank, joinFirst, SPACE, TILDE, type Word } from './word.ts';

/** An `opening` may start a match, or is a tilde. A `special` character is markup, or half of a surrogate pair. */
export const Character = { inert: 1, opening: 2, space: 3, bracket: 4, special: 5 } as const;

/** So much text is tried for a match before the question is left to `rewrite`. */
const MAX_TRIAL_LENGTH = 100;

/** Applies a dictionary at one place in a row of words. */
export class Rewriter {
  readonly alphabet: Alphabet;
  /** Its notes are the replacements. */
  private readonly lookup: Lookup<number[]>;
  private readonly options: LookupOptions;
  /** By UTF-16 unit: what `kindOf` has found, or 0. */
  readonly kinds = new Uint8Array(0x10000);

  constructor(file: string, options: LookupOptions) {
    this.lookup = new Lookup<number[]>(file, options.caseSensitive ? 'exact' : 'restore').validate();
    this.alphabet = this.lookup.alphabet;
    this.options = { ...options, analyses: 1 };
  }

  /** This may start a new lookup, so cursors from before it are void. */
  kindOf(code: number): number {
    const { kinds } = this;
    if (code === 0x5b) kinds[code] = Character.bracket;
    else if (isSpace(code)) kinds[code] = Character.space;
    else if (isReserved(code) || (code >= 0xd800 && code <= 0xdfff)) kinds[code] = Character.special;
    else kinds[code] = code === TILDE || this.canStartWith(code) ? Character.opening : Character.inert;
    return kinds[code];
  }

  /** `false` only if it is plain from `text` that no match starts at `start`. This is far cheaper than reading words. */
  mayMatchAt(text: string, start: number): boolean {
    const { lookup, kinds } = this;
    let cursor = lookup.start();
    for (let position = start; position < text.length && position < start + MAX_TRIAL_LENGTH; ) {
      const code = text.charCodeAt(position);
      const isInWord = kinds[code] === Character.inert || kinds[code] === Character.opening;
      const end = isInWord ? position + 1 : endOfBlank(text, position);
      if (end === position) return true;
      cursor = lookup.step(cursor, isInWord ? code : SPACE);
      if (cursor === DEAD) return false;
      if (lookup.sectionsAt(cursor) !== 0) return true;
      position = end;
    }
    return true;
  }

  /**
   * Replaces the longest match at the next symbol of the first word, joining to it the words that the match reaches
   * into, and moves on. Returns `false`, having done nothing, if that depends on words that are still to come.
   */
  rewrite(words: Word[], isLast: boolean): boolean {
    const { lookup } = this;
    let matched = DEAD;
    let matchedWords = 0;
    let length = 0;
    let cursor = lookup.start();
    for (let word = 0, left = words[0].ahead.length, read = 1; cursor !== DEAD; read++) {
      if (left > 0) cursor = lookup.step(cursor, words[word].ahead[--left]);
      else if (word + 1 < words.length) {
        cursor = lookup.step(cursor, SPACE);
        left = words[++word].ahead.length;
      } else if (isLast || lookup.step(cursor, SPACE) === DEAD) break;
      else return false;
      if (lookup.sectionsAt(cursor) === 0) continue;
      matched = cursor;
      matchedWords = word + 1;
      length = read;
    }
    const advance = matched === DEAD ? 1 : this.replace(words, matched, matchedWords, length);
    const { behind, ahead } = words[0];
    for (let left = advance; ahead.length > 0 && (left > 0 || !this.canStartWith(ahead[ahead.length - 1])); left--) {
      behind.push(ahead.pop() as number);
    }
    return true;
  }

  private canStartWith(symbol: number): boolean {
    return this.lookup.step(this.lookup.start(), symbol) !== DEAD;
  }

  /** Returns how many symbols to move on. */
  private replace(words: Word[], cursor: Cursor, wordCount: number, length: number): number {
    const { lookup } = this;
    const joined = joinFirst(words, wordCount);
    const input = joined.ahead.slice(-length).reverse();
    const whole = lookup.noteAt(cursor) ?? lookup.addNote(cursor, this.replacementOf(cursor, input));
    // A space at the end of both sides was only context, and the next word stays apart.
    const endsBeforeWord = wordCount > 1 && joined.ahead.length - length === words[wordCount - 1].ahead.length;
    const context = Number(endsBeforeWord && whole.at(-1) === SPACE);
    const word = context === 0 ? joined : joinFirst(words, wordCount - 1);
    words.splice(0, wordCount - context, word);
    word.ahead.length = Math.max(word.ahead.length - (length - context), 0);
    for (let index = whole.length - context - 1; index >= 0; index--) word.ahead.push(whole[index]);
    // The unchanged end may start another match. Like lttoolbox, this counts its place in the word as it was before.
    return Math.max(length - commonSuffixLength(input, whole, context), 1);
  }

  private replacementOf(cursor: Cursor, input: number[]): number[] {
    const { lookup } = this;
    const [first, second] = input.filter(
      (symbol) => isAlphanumeric(symbol) || lookup.letters.includes(this.alphabet.textOf(symbol)),
    );
    const capitals = { first: isUpper(first ?? 0), all: isUpper(first ?? 0) && isUpper(second ?? 0) };
    const [text] = printMatches(lookup.matchesAt(cursor), this.alphabet, capitals, this.options);
    const symbols: number[] = [];
    for (const reader = new SymbolReader(text, this.alphabet); reader.next(); ) symbols.push(reader.symbol);
    return symbols;
  }
}

/** The last `given` symbols count as the same. */
function commonSuffixLength(a: readonly number[], b: readonly number[], given: number): number {
  let length = given;
  while (length < a.length && length < b.length && a[a.length - 1 - length] === b[b.length - 1 - length]) length++;
  return length;
}
