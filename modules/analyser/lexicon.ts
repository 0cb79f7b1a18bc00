import { BoundedCache } from '../cache/bounded-cache.ts';
import { EPSILON } from '../fst/alphabet.ts';
import { type Cursor, Lookup } from '../fst/lookup.ts';
import { type LookupOptions, NO_CAPITALS, printMatches } from '../fst/outputs.ts';
import type { Match } from '../fst/paths.ts';
import { escapeText } from '../stream/escape.ts';
import { Unit } from '../stream/unit.ts';
import { isAlphanumeric, isUpper } from '../unicode/characters.ts';
import { type CompoundTags, findCompoundTags, matchCompound } from './compounds.ts';

export interface AnalyserOptions extends LookupOptions {
  readonly decomposeNouns?: boolean;
}

/** Makes the unit for a word, once the tokeniser has found where it ends. */
export class Lexicon {
  readonly lookup: Lookup<Unit>;
  /** The tag of entries that are only the start of a compound; `EPSILON` unless compounds are wanted. */
  readonly compoundOnlyLeft: number;
  private readonly compoundTags: CompoundTags | undefined;
  /** By code point. */
  private readonly letters: Uint8Array;
  private readonly asciiWordCharacters: Uint8Array;
  private readonly options: AnalyserOptions;
  private readonly compounds = new BoundedCache(20_000, (surface) => {
    const word = Int32Array.from(surface, (character) => character.codePointAt(0) ?? 0);
    const matches = this.compoundTags ? matchCompound(this.lookup, word, this.compoundTags) : [];
    return matches.length > 0 && this.unitOf(surface, matches);
  });

  constructor(file: string, options: AnalyserOptions) {
    this.options = options;
    this.lookup = new Lookup<Unit>(file, options.caseSensitive ? 'exact' : 'fold').validate();
    const letters = Array.from(this.lookup.letters, (letter) => letter.codePointAt(0) ?? 0);
    this.letters = new Uint8Array(letters.reduce((highest, letter) => Math.max(highest, letter), 0) + 1);
    for (const letter of letters) this.letters[letter] = 1;
    this.asciiWordCharacters = new Uint8Array(0x80).map((_, code) =>
      Number(isAlphanumeric(code) || this.isLetter(code)),
    );
    this.compoundTags = options.decomposeNouns ? findCompoundTags(this.lookup.alphabet) : undefined;
    this.compoundOnlyLeft = this.compoundTags?.left ?? EPSILON;
  }

  /** Whether the dictionary's alphabet lists a character. */
  isLetter(symbol: number): boolean {
    return symbol >= 0 && symbol < this.letters.length && this.letters[symbol] === 1;
  }

  isWordCharacter(symbol: number): boolean {
    return symbol >>> 7 === 0
      ? this.asciiWordCharacters[symbol] === 1
      : isAlphanumeric(symbol) || this.isLetter(symbol);
  }

  /** The word from `start` to `end`, which led to `cursor`. */
  known(cursor: Cursor, symbols: Int32Array, start: number, end: number): Unit {
    const { lookup } = this;
    return (
      lookup.noteAt(cursor) ??
      lookup.addNote(cursor, this.unitOf(this.surfaceOf(symbols, start, end), lookup.matchesAt(cursor)))
    );
  }

  /** This starts a new lookup, so cursors from before it are void. */
  compound(surface: string): Unit | false {
    return this.compoundTags !== undefined && this.compounds.get(surface);
  }

  unknown(surface: string): Unit {
    const escaped = escapeText(surface);
    return Unit.of(`${escaped}/*${escaped}`);
  }

  surfaceOf(symbols: Int32Array, start: number, end: number): string {
    let surface = '';
    for (let index = start; index < end; index++) {
      surface +=
        symbols[index] > 0 ? String.fromCodePoint(symbols[index]) : this.lookup.alphabet.textOf(symbols[index]);
    }
    return surface;
  }

  private unitOf(surface: string, matches: Match[]): Unit {
    const { compoundTags, options } = this;
    const first = isUpper(surface.charCodeAt(0));
    const all = first && surface.length > 1 && isUpper(surface.charCodeAt(surface.length - 1));
    const isShown = (symbol: number): boolean => symbol !== compoundTags?.left && symbol !== compoundTags?.right;
    const shown = compoundTags
      ? matches.map((match) => ({ ...match, symbols: match.symbols.filter(isShown) }))
      : matches;
    const capitals = options.dictionaryCase ? NO_CAPITALS : { first, all };
    const fields = printMatches(shown, this.lookup.alphabet, capitals, options);
    fields.unshift(escapeText(surface));
    return new Unit(fields.join('/'));
  }
}
