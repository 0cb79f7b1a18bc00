import type { Alphabet } from '../fst/alphabet.ts';
import { type Cursor, DEAD, Lookup } from '../fst/lookup.ts';
import { type LookupOptions, printMatches } from '../fst/outputs.ts';
import { SymbolReader } from '../fst/symbol-reader.ts';
import { isAlphanumeric, isUpper } from '../unicode/characters.ts';
import { joinWords, SPACE, type Word } from './word.ts';

/** The words ran out before the match was decided. */
export const UNDECIDED = -1;

/** Applies a dictionary at one place in a row of words. */
export class Rewriter {
  readonly alphabet: Alphabet;
  /** Its notes are the replacements. */
  private readonly lookup: Lookup<number[]>;
  private readonly options: LookupOptions;

  constructor(file: string, options: LookupOptions) {
    this.lookup = new Lookup<number[]>(file, options.caseSensitive ? 'exact' : 'restore').validate();
    this.alphabet = this.lookup.alphabet;
    this.options = { ...options, analyses: 1 };
  }

  canStartWith(symbol: number): boolean {
    return this.lookup.step(this.lookup.start(), symbol) !== DEAD;
  }

  /**
   * Replaces the longest match at `start` in the first word, joining to it the words that the match reaches into.
   * Returns where to try next.
   */
  rewrite(words: Word[], start: number, isLast: boolean): number {
    const { lookup } = this;
    let matched = DEAD;
    let matchedWords = 0;
    let matchedLength = 0;
    let cursor = lookup.start();
    for (let word = 0, position = start, length = 1; cursor !== DEAD; length++) {
      if (position < words[word].symbols.length) cursor = lookup.step(cursor, words[word].symbols[position++]);
      else if (word + 1 < words.length) {
        cursor = lookup.step(cursor, SPACE);
        word++;
        position = 0;
      } else if (isLast || lookup.step(cursor, SPACE) === DEAD) break;
      else return UNDECIDED;
      if (lookup.sectionsAt(cursor) !== 0) [matched, matchedWords, matchedLength] = [cursor, word + 1, length];
    }
    if (matched === DEAD) return start + 1;

    let end = start + matchedLength;
    const joined = words.slice(0, matchedWords).reduce(joinWords);
    let replacement =
      lookup.noteAt(matched) ?? lookup.addNote(matched, this.replacementOf(matched, joined.symbols.slice(start, end)));
    // A space at the end of both sides was only context, and the next word stays apart.
    const endsBeforeWord = matchedWords > 1 && end === joined.symbols.length - words[matchedWords - 1].symbols.length;
    if (endsBeforeWord && replacement.at(-1) === SPACE) {
      replacement = replacement.slice(0, -1);
      matchedWords--;
      end--;
    }
    const word = words.slice(0, matchedWords).reduce(joinWords);
    words.splice(0, matchedWords, word);
    const unchanged = commonSuffixLength(word.symbols.slice(start, end), replacement);
    word.symbols = [...word.symbols.slice(0, start), ...replacement, ...word.symbols.slice(end)];
    // The unchanged end may start another match. Like lttoolbox, this counts its place in the word as it was before.
    return Math.max(end - unchanged, start + 1);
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

function commonSuffixLength(a: readonly number[], b: readonly number[]): number {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}
